import { boxOf } from '../../layout/measure';
import { across, rectAlong } from '../../tree/constraint';
import type { Mark } from '../../tree/kind';
import { toPx } from '../../values/length';
import { THEME } from '../../values/theme';
import { isBarFirst, stackingAxis, type TabsNode } from './props';

/** The thickness of the divider, in pixels. */
export function dividerOf({ attrs, root }: TabsNode): number {
  return toPx(attrs.divider?.strokeWidth ?? 0, root.units);
}

/** The line along the side of the bar that faces the pages. */
export function dividerMarks(node: TabsNode): Mark[] {
  const [bar] = node.shown;
  const thickness = dividerOf(node);
  if (!bar || thickness === 0) return [];
  const { color = THEME.compDivider, startMargin = 0, endMargin = 0 } = node.attrs.divider ?? {};
  const axis = stackingAxis(node);
  const { inner, inset } = boxOf(node)[across(axis)];
  const [start, end] = [toPx(startMargin, node.root.units), toPx(endMargin, node.root.units)];
  const main = isBarFirst(node) ? bar[axis] + (axis === 'x' ? bar.width : bar.height) : bar[axis] - thickness;
  const cross = inset.start + (axis === 'y' && node.rtl ? end : start);
  return [
    { ...rectAlong(axis, main, cross, thickness, Math.max(0, inner - start - end)), color, part: 'divider' },
  ];
}
