import type { Extent } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import { toPx, toSize } from '../../values/length';
import { clamp, EPSILON } from '../../values/numbers';
import { MAX_TRACKS } from '../../values/template';
import type { Units } from '../../values/units';
import type { ListAttrs, Spacing } from './props';

/** The columns of a vertical List, or the rows of a horizontal one. Lengths are in pixels. */
export interface Lanes {
  readonly count: number;
  readonly width: number;
  readonly gutter: number;
  /** What an item gets across its lane. */
  readonly limits: Limits;
}

/** Divides the cross size of a List, or of one of its groups, into lanes. */
export function lanesOf({ lanes, laneGutter }: ListAttrs, cross: Extent, units: Units): Lanes {
  const room = cross.ideal === undefined ? cross.size - cross.inset.sum : cross.room;
  const gutter = Math.max(0, toPx(laneGutter, units, room));
  const range = typeof lanes === 'number' ? undefined : lanes;
  const least = cross.ideal === undefined ? 0 : Math.min(room, toSize(range?.minLength, units, room) ?? 0);
  const fitting = least > 0 ? Math.floor((room + gutter) / (least + gutter) + EPSILON) : 1;
  const count = typeof lanes === 'number' ? lanes : clamp(fitting, 1, MAX_TRACKS);
  const width = Math.max(0, (room + gutter) / count - gutter);
  if (cross.ideal === undefined) return { count, width, gutter, limits: cross.forChildren() };

  const most = Math.min(width, Math.max(least, toSize(range?.maxLength, units, room) || Infinity));
  return { count, width, gutter, limits: Limits.within(most).bound(Math.min(least, most), most) };
}

/** The thickness of the divider. One that would fill the viewport is not drawn. */
export function strokeOf({ divider }: Spacing, units: Units, viewport: number): number {
  const stroke = Math.round(toSize(divider?.strokeWidth, units) ?? 0);
  return stroke < viewport ? stroke : 0;
}

/** The gap between lines, in which the divider lies. */
export function gapOf(spacing: Spacing, units: Units, viewport: number): number {
  const space = toSize(spacing.space, units, viewport < Infinity ? viewport : 0) ?? 0;
  return Math.max(space < viewport ? space : 0, strokeOf(spacing, units, viewport));
}
