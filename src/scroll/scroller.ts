import { EMPTY_RECT, localFrame, rectInVp, toVp } from '../tree/geometry';
import type { NodeHandle } from '../tree/handle';
import { curve, curves } from '../values/curves';
import { describe } from '../values/describe';
import { Edge, ScrollAlign } from '../values/enums';
import { hasPercent, strictLength, toPx } from '../values/length';
import { clamp } from '../values/numbers';
import {
  boolean,
  isAbsent,
  isRecord,
  nonNegative,
  number,
  oneOf,
  positive,
  wholeNumber,
} from '../values/parser';
import { animateTo, DEFAULT_TIMING } from './animate';
import type { ScrollAxis } from './axis';
import type { Destination, Goal, IndexedContent, ItemGoal, Timing } from './content';
import { distanceToShow, jump } from './jump';
import { bounce, launch, settleOrRest } from './release';
import type { Scrollable } from './scrollable';
import type { OffsetResult, Scroller } from './scroller-types';
import { SNAP_LINES } from './snap';

/** The timing that an `animation` option asks for, or nothing for a jump. */
function timingOf(animation: unknown): Timing | undefined {
  if (!isRecord(animation)) return animation === true ? DEFAULT_TIMING : undefined;
  const duration = nonNegative(animation.duration, []);
  const easing = curve(animation.curve);
  if (duration === 0) return undefined;
  if (isAbsent(animation.duration) && !easing && isAbsent(animation.canOverScroll)) return DEFAULT_TIMING;
  return { curve: easing ?? curves.initCurve('Ease'), duration: duration ?? 1000 };
}

function animate(axis: ScrollAxis, destination: Destination, timing: Timing, canOverScroll = false): void {
  const springs = canOverScroll && axis.owner.content.options().edgeEffect === 'Spring';
  const atEdge = springs ? (velocity: number) => bounce(axis, velocity) : undefined;
  const started = animateTo(axis, destination, {
    source: 'SCROLLER_ANIMATION',
    timing,
    velocity: axis.velocity,
    atEdge,
  });
  if (!started && axis.motion) settleOrRest(axis);
}

function goTo(
  axis: ScrollAxis,
  offset: number,
  absolute: boolean,
  timing?: Timing,
  canOverScroll?: boolean,
): void {
  const { position } = axis;
  if (!timing) {
    jump(axis, { offset, absolute });
    return;
  }
  const base = position.corrected;
  animate(
    axis,
    { offset: () => (absolute ? offset : offset + position.corrected - base) },
    timing,
    canOverScroll,
  );
}

/** The offset at which an item lies on its line of the viewport, before the edges are considered. */
function offsetFor(axis: ScrollAxis, indexed: IndexedContent, goal: ItemGoal): number | undefined {
  const span = indexed.spanOf(goal.index, goal.inner);
  if (!span) return undefined;
  const [before, after] = goal.align === 'CENTER' ? [0, 0] : indexed.insetsFor(goal.index, goal.inner);
  const [start, end] = [span[0] - before, span[1] + after];
  return start + SNAP_LINES[goal.align] * (end - start - axis.position.range.viewport) + goal.extra;
}

/** The alignment that shows an item with the least scrolling, or nothing if it is in view. */
function nearestAlign(
  axis: ScrollAxis,
  indexed: IndexedContent,
  index: number,
  inner?: number,
): ItemGoal['align'] | undefined {
  const span = indexed.spanOf(index, inner);
  if (!span) return 'END';
  const { value, range } = axis.position;
  const [before, after] = indexed.insetsFor(index, inner);
  const start = span[0] - before - value;
  const distance = distanceToShow(start, span[1] + after - value, range.viewport);
  if (distance === 0) return undefined;
  return distance === start ? 'START' : 'END';
}

/** The Scroller of a container. Its arguments come from JavaScript, so none of them is trusted. */
export function createScroller(scrollable: Scrollable): Omit<Scroller, keyof NodeHandle> {
  const { node, content } = scrollable;
  const { root } = node;

  /** The axes, with their geometry up to date. There are none once the component has unmounted. */
  function axes(): readonly ScrollAxis[] {
    if (!node.connected) return [];
    root.pipeline.refresh();
    return scrollable.axes;
  }

  function mainAxis(): ScrollAxis[] {
    return axes().slice(-1);
  }

  function ignore(method: string, argument: unknown, need: string): void {
    root.warn(`${method}(${describe(argument)}) on ${node.label} does nothing: it needs ${need}.`);
  }

  function px(input: unknown): number | undefined {
    const value = strictLength(input);
    return value === undefined || hasPercent(value) ? undefined : toPx(value, root.units);
  }

  function toItem(method: string, place: unknown[], smooth: unknown, given: unknown, extra: number): void {
    const { indexed } = content;
    const [axis] = axes();
    const [index, inner] = place.map((part) => wholeNumber(part, []));
    if (!indexed) return ignore(method, place[0], 'a List, Grid or WaterFlow');
    if (!axis || index === undefined || (place.length > 1 && inner === undefined)) return;
    const asked = oneOf(ScrollAlign)(given, []) ?? indexed.defaultAlign;
    const align = asked === 'AUTO' ? nearestAlign(axis, indexed, index, inner) : asked;
    if (!align) return;

    const goal: ItemGoal = { index, inner, align, extra };
    if (smooth !== true || offsetFor(axis, indexed, goal) === undefined) return jump(axis, goal);
    const { position } = axis;
    const offset = (): number =>
      clamp(offsetFor(axis, indexed, goal) ?? position.offset, 0, position.range.distance);
    animate(axis, { offset, goal }, DEFAULT_TIMING);
  }

  return {
    scrollTo(options: unknown) {
      const { xOffset, yOffset, animation } = isRecord(options) ? options : ({} as Record<string, unknown>);
      const [x, y] = [px(xOffset), px(yOffset)];
      if (x === undefined || y === undefined)
        return ignore('scrollTo', options, 'both offsets, and neither in %');
      const canOverScroll = isRecord(animation) && animation.canOverScroll === true;
      for (const axis of axes())
        goTo(axis, axis.dimension === 'x' ? x : y, true, timingOf(animation), canOverScroll);
    },

    scrollBy(dx, dy) {
      for (const axis of axes())
        goTo(axis, axis.position.value + (px(axis.dimension === 'x' ? dx : dy) ?? 0), false);
    },

    scrollEdge(edge, options) {
      if (!oneOf(Edge)(edge, [])) return ignore('scrollEdge', edge, 'a member of Edge');
      const toEnd = edge === 'Bottom' || edge === 'End';
      if (!toEnd && edge !== 'Top' && edge !== 'Start') return;
      const goal: Goal = { edge: toEnd ? 'end' : 'start' };
      const speed = positive(options?.velocity, []);
      // With two axes to choose from, the edge's name tells which is meant.
      const dimension = edge === 'Top' || edge === 'Bottom' ? 'y' : 'x';
      for (const axis of axes().filter((each, _, all) => all.length === 1 || each.dimension === dimension)) {
        const offset = (): number => (toEnd ? axis.position.range.distance : 0);
        const duration = speed && (1000 * Math.abs(offset() - axis.position.value)) / (speed * root.units.vp);
        if (duration) animate(axis, { offset, goal }, { curve: curves.initCurve('Linear'), duration });
        else if (content.paired && offset() !== axis.position.value)
          animate(axis, { offset }, DEFAULT_TIMING);
        else jump(axis, goal);
      }
    },

    scrollPage(options: unknown) {
      const next = isRecord(options) ? boolean(options.next) : undefined;
      if (!isRecord(options) || next === undefined)
        return ignore('scrollPage', options, '{ next: true or false }');
      for (const axis of mainAxis()) {
        const { value, range } = axis.position;
        goTo(axis, value + (next ? 1 : -1) * range.viewport, false, timingOf(options.animation));
      }
    },

    scrollToIndex(index, smooth, align, options) {
      toItem('scrollToIndex', [index], smooth, align, px(options?.extraOffset) ?? 0);
    },

    scrollToItemInGroup(index, indexInGroup, smooth, align) {
      toItem('scrollToItemInGroup', [index, indexInGroup], smooth, align, 0);
    },

    fling(given: unknown) {
      const speed = typeof given === 'number' ? number(given) : undefined;
      if (speed === undefined && node.connected) {
        throw new TypeError(`fling(${describe(given)}) on ${node.label} needs a velocity in vp/s.`);
      }
      const velocity = -(speed ?? 0) * root.units.vp;
      if (velocity !== 0)
        for (const axis of mainAxis()) launch(axis, { velocity, finger: velocity, dragged: 0 });
    },

    currentOffset() {
      // ArkUI's own type leaves out the null too: a ref that is still attached never gives it.
      if (!node.connected) return null as unknown as OffsetResult;
      root.pipeline.refresh();
      const offset = (axis: ScrollAxis | undefined): number => toVp(node, axis?.position.value ?? 0);
      return { xOffset: offset(scrollable.axis('x')), yOffset: offset(scrollable.axis('y')) };
    },

    isAtEnd: () => node.connected && mainAxis().every((axis) => axis.position.atEnd),

    getItemRect(index) {
      root.pipeline.refresh();
      const item = node.connected ? content.visibleItem?.(index) : undefined;
      return rectInVp(node, item?.placed ? localFrame(item) : EMPTY_RECT);
    },
  };
}
