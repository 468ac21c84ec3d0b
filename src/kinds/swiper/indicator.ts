import { rectAlong } from '../../tree/constraint';
import { contains, windowFrame, type RectResult } from '../../tree/geometry';
import type { Mark } from '../../tree/kind';
import type { Contact, Recogniser } from '../../tree/recogniser';
import { clamp } from '../../values/numbers';
import { THEME } from '../../values/theme';
import { changeIndex } from './controller';
import type { SwiperNode } from './pager';

// In vp.
const DOT = 6;
const SELECTED = 12;
const GAP = 8;
const THICKNESS = 32;
const PADDING = 12;
/** How thick the band is in which the dots take a tap. */
const TARGET = 24;

/** A page's dot, and the part of the Swiper that a tap on it may land in. Both are from the frame's corner. */
interface Dot {
  readonly index: number;
  readonly shape: RectResult;
  readonly target: RectResult;
}

/** The dots along the far edge. If they do not all fit, those around the current one are shown. */
function dotsOf(node: SwiperNode): Dot[] {
  const { lines, index: current } = node.state;
  if (!node.attrs.indicator || !lines) return [];
  const { axis, stops } = lines;
  const { vp } = node.root.units;
  const [length, breadth] =
    axis === 'x' ? [node.width / vp, node.height / vp] : [node.height / vp, node.width / vp];
  const count = Math.min(stops, Math.floor((length - 2 * PADDING - (SELECTED - DOT) + GAP) / (DOT + GAP)));
  if (count < 2) return [];
  const first = clamp(current - Math.floor(count / 2), 0, stops - count);
  const start = (length - (count * (DOT + GAP) - GAP + SELECTED - DOT)) / 2;
  const middle = axis === 'y' && node.rtl ? THICKNESS / 2 : breadth - THICKNESS / 2;

  const rect = (at: number, size: number, thickness: number): RectResult => {
    const main = axis === 'x' && node.rtl ? length - at - size : at;
    return rectAlong(axis, main * vp, (middle - thickness / 2) * vp, size * vp, thickness * vp);
  };
  return Array.from({ length: count }, (_, dot) => {
    const index = first + dot;
    const size = index === current ? SELECTED : DOT;
    const at = start + dot * (DOT + GAP) + (index > current ? SELECTED - DOT : 0);
    return { index, shape: rect(at, size, DOT), target: rect(at - GAP / 2, size + GAP, TARGET) };
  });
}

export function indicatorMarks(node: SwiperNode): Mark[] {
  return dotsOf(node).map(({ index, shape }) => ({
    ...shape,
    radius: (DOT * node.root.units.vp) / 2,
    color: index === node.state.index ? THEME.accent : THEME.divider,
    part: 'indicator',
  }));
}

/** A tap on another page's dot turns to it. It never claims the contact, so a swipe may start on the dots too. */
export function indicatorTap(node: SwiperNode, contact: Contact): Recogniser[] {
  const frame = windowFrame(node);
  const point = { x: contact.down.x - frame.x, y: contact.down.y - frame.y };
  const dot = dotsOf(node).find(({ target }) => contains(target, point));
  if (!dot || dot.index === node.state.index || !node.attrs.indicatorInteractive) return [];
  const drop = (): void => {
    if (!contact.clicks) return;
    contact.cancelClick();
    changeIndex(node, dot.index, true);
  };
  return [{ wants: () => false, move: () => undefined, end: () => undefined, drop }];
}
