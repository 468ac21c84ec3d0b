import type { Mark } from '../../../tree/kind';
import type { Node } from '../../../tree/node';
import { clamp } from '../../../values/numbers';
import { THEME } from '../../../values/theme';
import { rectAlong, type Dimension } from '../../constraint';

// In vp.
const DOT = 6;
const SELECTED = 12;
const GAP = 8;
const THICKNESS = 32;
const PADDING = 12;

/** A Swiper's dots, along its far edge. If they do not all fit, those around the current one are shown. */
export function indicatorMarks(node: Node, axis: Dimension, stops: number, current: number): Mark[] {
  const { vp } = node.root.units;
  const [length, breadth] =
    axis === 'x' ? [node.width / vp, node.height / vp] : [node.height / vp, node.width / vp];
  const count = Math.min(stops, Math.floor((length - 2 * PADDING - (SELECTED - DOT) + GAP) / (DOT + GAP)));
  if (count < 2) return [];
  const selected = current - clamp(current - Math.floor(count / 2), 0, stops - count);
  const start = (length - (count * (DOT + GAP) - GAP + SELECTED - DOT)) / 2;
  const side = axis === 'y' && node.rtl ? (THICKNESS - DOT) / 2 : breadth - (THICKNESS + DOT) / 2;

  return Array.from({ length: count }, (_, dot) => {
    const size = dot === selected ? SELECTED : DOT;
    const at = start + dot * (DOT + GAP) + (dot > selected ? SELECTED - DOT : 0);
    const main = axis === 'x' && node.rtl ? length - at - size : at;
    const color = dot === selected ? THEME.accent : THEME.divider;
    return {
      ...rectAlong(axis, main * vp, side * vp, size * vp, DOT * vp),
      radius: (DOT * vp) / 2,
      color,
      part: 'indicator',
    };
  });
}
