import { measure } from '../../layout/measure';
import { across, Limits, rectAlong } from '../../tree/constraint';
import type { RectResult } from '../../tree/geometry';
import { defineKind, type Mark } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { slotOf, slotted } from '../../tree/slot';
import { TRANSPARENT, type Paint } from '../../values/color';
import { toPx } from '../../values/length';
import { clamp } from '../../values/numbers';
import type { ControlledNode } from './control-props';
import { pin } from './indicator-place';
import { THEME } from '../../values/theme';
import { axisOfSwiper } from './props';

/** The stock arrows beside the indicator, and at the ends of the Swiper. Sizes are in vp. */
const SMALL = { backgroundSize: 24, arrowSize: 18, backgroundColor: TRANSPARENT };
const BIG = { backgroundSize: 32, arrowSize: 24, backgroundColor: THEME.compBackgroundSecondary };

/** The distance of a big arrow from the end of the Swiper, in vp. */
const MARGIN = 8;

interface Appearance {
  readonly atEnds: boolean;
  /** In pixels. */
  readonly size: number;
  readonly arrowSize: number;
  readonly color: Paint;
  readonly background: Paint;
}

function appearanceOf({ attrs: { displayArrow }, root: { units } }: ControlledNode): Appearance {
  const style = typeof displayArrow === 'object' ? displayArrow : {};
  const stock = style.isSidebarMiddle ? BIG : SMALL;
  const size = toPx(style.backgroundSize ?? stock.backgroundSize, units);
  const arrowSize = style.showBackground ? 0.75 * size : toPx(style.arrowSize ?? stock.arrowSize, units);
  return {
    atEnds: style.isSidebarMiddle === true,
    size: Math.max(size, arrowSize),
    arrowSize,
    color: style.arrowColor ?? THEME.iconPrimary,
    background: style.showBackground ? (style.backgroundColor ?? stock.backgroundColor) : TRANSPARENT,
  };
}

/** An arrow is made only by the Swiper component, in one of its slots. */
function swiperOf(arrow: Node): ControlledNode {
  return arrow.container as ControlledNode;
}

function turnOf(arrow: Node): 1 | -1 {
  return slotOf(arrow) === 'next' ? 1 : -1;
}

/** 1 if it points right or down, and else −1. */
function headingOf(arrow: Node): number {
  return turnOf(arrow) * (swiperOf(arrow).state.scrollable.axes[0]?.sign ?? 1);
}

/** Two bars that meet at a right angle. */
function chevron(arrow: Node): Mark[] {
  const { arrowSize, color } = appearanceOf(swiperOf(arrow));
  const axis = axisOfSwiper(swiperOf(arrow));
  const [reach, stroke] = [arrowSize / 4, arrowSize / 12];
  const length = reach * Math.SQRT2 + stroke;
  return [-1, 1].map((side) => ({
    ...rectAlong(axis, (arrow.width - length) / 2, (arrow.width + side * reach - stroke) / 2, length, stroke),
    radius: stroke / 2,
    rotate: (axis === 'x' ? -45 : 45) * side * headingOf(arrow),
    color,
    part: 'arrow',
  }));
}

export const swiperArrow = defineKind({
  name: 'Swiper.Arrow',
  props: {},
  button: true,
  look: (arrow) => ({ backgroundColor: appearanceOf(swiperOf(arrow)).background, capsule: true }),
  marks: chevron,
  activate: (arrow) => void swiperOf(arrow).state.turnBy(turnOf(arrow)),
});

/** Places the arrows that have a page to turn to, and returns them. `band` is the room of the indicator. */
export function placeArrows(node: ControlledNode, inner: RectResult, band: RectResult): Node[] {
  const { lines, line, hovered } = node.state;
  if (!lines || !node.attrs.displayArrow || (node.attrs.isHoverShow && !hovered)) return [];
  const { atEnds, size } = appearanceOf(node);
  const { axis } = lines;
  const [long, thick] = axis === 'x' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const area = atEnds ? inner : band;
  const outside = atEnds ? -size - MARGIN * node.root.units.vp : 0;

  return [line > 0 && slotted(node, 'previous'), line < lines.lastStop && slotted(node, 'next')].flatMap(
    (arrow) => {
      if (!arrow) return [];
      const main = headingOf(arrow) > 0 ? area[axis] + area[long] + outside : area[axis] - size - outside;
      const cross = area[across(axis)] + (area[thick] - size) / 2;
      measure(arrow, { x: Limits.exactly(size), y: Limits.exactly(size) });
      node.root.repaint(arrow);
      return pin(
        arrow,
        rectAlong(axis, clamp(main, 0, inner[long] - size), clamp(cross, 0, inner[thick] - size), size, size),
      );
    },
  );
}
