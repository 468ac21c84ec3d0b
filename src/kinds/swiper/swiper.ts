import { measure } from '../../layout/measure';
import { ARROWS } from '../../scroll/keys';
import type { Box } from '../../tree/box';
import { rectAlong } from '../../tree/constraint';
import { placesChanged } from '../../tree/dirty';
import type { RectResult } from '../../tree/geometry';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { slotted } from '../../tree/slot';
import { sameValue } from '../../values/equal';
import { placeArrows } from './arrows';
import {
  CONTROL_PROPS,
  indicatorOptionsOf,
  type ControlledAttrs,
  type ControlledNode,
} from './control-props';
import type { Digits } from './digits';
import { dotMarks, dotsOf, dotTap } from './dots';
import { pin, placeIndicator } from './indicator-place';
import { Pager } from './pager';
import { PAGING } from './paging';
import { axisOfSwiper, PAGING_HANDLERS, SWIPER_PROPS } from './props';

/** The least height of the room around digits, and the thickness of that between arrows with no indicator. In vp. */
const BAND = 32;

class SwiperState extends Pager {
  hovered = false;
  /** What a digit indicator was last told to show. */
  digits: (Digits & { readonly node: Node }) | undefined;
}

type SwiperKindNode = Node<ControlledAttrs, SwiperState>;

/** Has a digit indicator's component render the current page, and places it. Returns the room that it takes. */
function placeDigits(node: SwiperKindNode, box: Box, digits: Node): RectResult {
  const { state, root } = node;
  const { lines, index } = state;
  const now = {
    node: digits,
    page: index + 1,
    total: (lines?.step === 1 ? lines.stops : lines?.items.count) ?? 0,
  };
  if (!sameValue(now, state.digits)) root.pipeline.build(digits, () => root.call(digits, 'onDigits', now));
  state.digits = now;

  const { x, y } = measure(digits, box.forChildren());
  const height = indicatorOptionsOf(node).ignoreSize ? y.outer : Math.max(y.outer, BAND * root.units.vp);
  const band = placeIndicator(node, x.outer, height);
  pin(digits, { x: band.x, y: band.y + (height - y.outer) / 2 });
  return band;
}

/** Where the indicator would be. */
function emptyBand(node: ControlledNode): RectResult {
  const { width, height } = rectAlong(axisOfSwiper(node), 0, 0, 0, BAND * node.root.units.vp);
  return placeIndicator(node, width, height);
}

function arrange(node: SwiperKindNode, box: Box): readonly Node[] {
  const pages = PAGING.arrange(node, box);
  const digits = pages.length > 0 ? slotted(node, 'digits') : undefined;
  if (!digits && !node.attrs.displayArrow) return pages;
  const band = digits ? placeDigits(node, box, digits) : (dotsOf(node)?.band ?? emptyBand(node));
  const arrows = placeArrows(node, { x: 0, y: 0, width: box.x.inner, height: box.y.inner }, band);
  return [...pages, ...(digits ? [digits] : []), ...arrows];
}

export const swiper = defineKind<ControlledAttrs, SwiperState>({
  name: 'Swiper',
  props: { ...SWIPER_PROPS, ...CONTROL_PROPS },
  ...PAGING,
  handlers: PAGING_HANDLERS,
  createState: (node) => new SwiperState(node),
  arrange,
  marks: dotMarks,
  semantics: ({ state }) => ({
    role: 'group',
    'aria-roledescription': 'carousel',
    tabindex: state.scrollable.axes.some((axis) => axis.interactive) ? 0 : undefined,
  }),
  recognisers: (node, contact) => [...PAGING.recognisers(node, contact), ...dotTap(node, contact)],
  hover(node, point) {
    const { state, attrs } = node;
    if (attrs.isHoverShow && state.hovered !== (point !== undefined)) placesChanged(node);
    state.hovered = point !== undefined;
  },
  press({ state }, key) {
    const [dimension, direction = 0] = ARROWS.get(key) ?? [];
    const axis = dimension && state.scrollable.axis(dimension);
    return axis?.interactive === true && !axis.held && state.turnBy(direction * axis.sign);
  },
});
