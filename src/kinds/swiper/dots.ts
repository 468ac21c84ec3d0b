import { boxOf } from '../../layout/measure';
import { across, rectAlong } from '../../tree/constraint';
import { contains, windowFrame, type RectResult } from '../../tree/geometry';
import type { Mark } from '../../tree/kind';
import type { Contact, Recogniser } from '../../tree/recogniser';
import { toPx, type Length } from '../../values/length';
import { clamp, EPSILON } from '../../values/numbers';
import { THEME } from '../../values/theme';
import { indicatorOptionsOf, type ControlledNode } from './control-props';
import { changeIndex } from './controller';
import { placeIndicator } from './indicator-place';

// In vp.
const DOT = 6;
const GAP = 8;
const PADDING = 12;
/** How thick the band is in which the dots take a tap. */
const TARGET = 24;

/** A device keeps room for the dots to grow by this factor. */
const ZOOM = 4 / 3;

/** A page's dot, and the part of the Swiper that a tap on it may land in. Both are from the frame's corner. */
interface Dot {
  readonly index: number;
  readonly shape: RectResult;
  readonly target: RectResult;
}

interface Dots {
  /** The room that they take, from the Swiper's inner corner. */
  readonly band: RectResult;
  readonly dots: readonly Dot[];
}

/** The dots of a Swiper that has any. If they do not all fit, those around the current one are shown. */
export function dotsOf(node: ControlledNode): Dots | undefined {
  const { lines, index: page } = node.state;
  const { indicator } = node.attrs;
  if (!lines || !(indicator === true || (indicator && indicator.type === 'dot'))) return undefined;
  const { axis, stops, step } = lines;
  const options = indicatorOptionsOf(node);
  const box = boxOf(node);
  const px = (value: Length): number => toPx(value, node.root.units);
  const stock = px(options.size ?? DOT);
  const sized = (value: Length | undefined, times = 1): number =>
    value === undefined ? times * stock : px(value);
  const plain = [sized(options.itemWidth), sized(options.itemHeight)] as const;
  const selected = [sized(options.selectedItemWidth, 2), sized(options.selectedItemHeight)] as const;
  const [gap, padding] = [px(options.space ?? GAP), px(PADDING)];
  const pitch = plain[0] + gap;

  const fitting = 1 + Math.floor((box[axis].inner - 2 * padding - selected[0]) / pitch + EPSILON);
  const count = Math.min(stops, fitting, options.maxDisplayCount ?? Infinity);
  if (!(count >= 2)) return undefined;
  const current = Math.floor(page / step);
  const first = clamp(current - Math.floor(count / 2), 0, stops - count);
  const length = (count - 1) * pitch + selected[0] + 2 * padding;
  const tallest = Math.max(plain[1], selected[1]);
  const thickness = options.ignoreSize ? tallest : ZOOM * tallest + 2 * padding;
  const size = rectAlong(axis, 0, 0, length, thickness);
  const band = placeIndicator(node, size.width, size.height);

  const middle = box[across(axis)].inset.start + band[across(axis)] + thickness / 2;
  const around = (centre: number, width: number, height: number): RectResult => {
    const main = box[axis].inset.start + band[axis] + (axis === 'x' && node.rtl ? length - centre : centre);
    return rectAlong(axis, main - width / 2, middle - height / 2, width, height);
  };
  const dots = Array.from({ length: count }, (_, at) => {
    const stop = first + at;
    const [width, height] = stop === current ? selected : plain;
    const centre = padding + at * pitch + (stop > current ? selected[0] - plain[0] : 0) + width / 2;
    const continues = (at === 0 && stop > 0) || (at === count - 1 && stop < stops - 1);
    const scale = continues && options.maxDisplayCount ? 0.5 : 1;
    return {
      index: stop * step,
      shape: around(centre, scale * width, scale * height),
      target: around(centre, width + gap, Math.max(height, px(TARGET))),
    };
  });
  return { band, dots };
}

function capsule(shape: RectResult, color: Mark['color'], part: string): Mark {
  return { ...shape, radius: Math.min(shape.width, shape.height) / 2, color, part };
}

export function dotMarks(node: ControlledNode): Mark[] {
  const { band, dots = [] } = dotsOf(node) ?? {};
  if (!band) return [];
  const { color = THEME.compDivider, selectedColor = THEME.brand, mask } = indicatorOptionsOf(node);
  const { x, y } = boxOf(node);
  const shade = { ...band, x: band.x + x.inset.start, y: band.y + y.inset.start };
  return [
    ...(mask ? [capsule(shade, THEME.compBackgroundSecondary, 'indicator-mask')] : []),
    ...dots.map(({ index, shape }) =>
      capsule(shape, index === node.state.index ? selectedColor : color, 'indicator'),
    ),
  ];
}

/** A tap on another page's dot turns to it. It never claims the contact, so a swipe may start on the dots too. */
export function dotTap(node: ControlledNode, contact: Contact): Recogniser[] {
  const frame = windowFrame(node);
  const point = { x: contact.down.x - frame.x, y: contact.down.y - frame.y };
  const dot = dotsOf(node)?.dots.find(({ target }) => contains(target, point));
  if (!dot || dot.index === node.state.index || !node.attrs.indicatorInteractive) return [];
  const drop = (beaten: boolean): void => {
    if (beaten || !contact.clicks) return;
    contact.cancelClick();
    changeIndex(node, dot.index, true);
  };
  return [{ wants: () => false, move: () => undefined, end: () => undefined, drop }];
}
