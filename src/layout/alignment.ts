import type { Alignment, HorizontalAlign, ItemAlign, VerticalAlign } from '../values/enums';

/** The share of the free room that goes ahead of something aligned so. */
export function leadOf(align: ItemAlign | HorizontalAlign | VerticalAlign): number {
  if (align === 'Center') return 0.5;
  return align === 'End' || align === 'Bottom' ? 1 : 0;
}

export function horizontalLead(alignment: Alignment, rtl: boolean): number {
  if (alignment.endsWith('Start')) return rtl ? 1 : 0;
  if (alignment.endsWith('End')) return rtl ? 0 : 1;
  return 0.5;
}

export function verticalLead(alignment: Alignment): number {
  if (alignment.startsWith('Top')) return 0;
  return alignment.startsWith('Bottom') ? 1 : 0.5;
}
