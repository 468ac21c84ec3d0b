import type { Dimension } from '../tree/constraint';
import { EMPTY_RECT, localFrame, rectInVp, toVp } from '../tree/geometry';
import type { NodeHandle } from '../tree/handle';
import { curve } from '../values/curves';
import { describe, describeDefault } from '../values/describe';
import { Edge, ScrollAlign } from '../values/enums';
import { hasPercent, strictLength, toPx } from '../values/length';
import {
  boolean,
  callback,
  isAbsent,
  isRecord,
  nonNegative,
  number,
  oneOf,
  positive,
  wholeNumber,
} from '../values/parser';
import type { ScrollAxis } from './axis';
import { DEFAULT_DURATION, goTo, goToEdge, timingOf } from './go-to';
import { goToItem } from './go-to-item';
import { launch } from './release';
import type { Scrollable } from './scrollable';
import type { OffsetResult, Scroller } from './scroller-types';

/** Where a relative move counts from. A hidden container is not laid out, so its last jump is still waiting. */
function baseOf(axis: ScrollAxis): number {
  return axis.owner.stale ? axis.wanted + axis.position.over : axis.position.value;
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

  /** Its one axis, if it moves at all. With two to choose from, the dimension tells which is meant. */
  function mainAxis(dimension: Dimension = 'y'): ScrollAxis[] {
    return axes().filter((each, _, all) => all.length === 1 || each.dimension === dimension);
  }

  function ignore(method: string, argument: unknown, need: string): void {
    root.warn(`${method}(${describe(argument)}) on ${node.label} does nothing: it needs ${need}.`);
  }

  function px(input: unknown): number | undefined {
    const value = strictLength(input);
    return value === undefined || hasPercent(value) ? undefined : toPx(value, root.units);
  }

  /** Parses an argument that may be left out. */
  function optional<Value>(
    method: string,
    name: string,
    input: unknown,
    parse: (input: unknown) => Value | undefined,
    fallback: Value,
  ): Value {
    const value = parse(input);
    if (value === undefined && !isAbsent(input)) {
      root.warn(
        `${method} on ${node.label} got an invalid ${name}: ${describe(input)}. It uses ${describeDefault(fallback)}.`,
      );
    }
    return value ?? fallback;
  }

  function checkAnimation(animation: Readonly<Record<string, unknown>>): void {
    optional<unknown>('scrollTo', 'curve', animation.curve, curve, 'Ease');
    optional('scrollTo', 'duration', animation.duration, (input) => nonNegative(input, []), DEFAULT_DURATION);
  }

  function toItem(method: string, place: unknown[], smooth: unknown, given: unknown, offset?: unknown): void {
    const { indexed } = content;
    const [axis] = axes();
    const [index, inner] = place.map((part) => wholeNumber(part, []));
    if (!indexed) return ignore(method, place[0], 'a List, Grid or WaterFlow');
    if (!axis || index === undefined || (place.length > 1 && inner === undefined)) return;
    const align = optional(
      method,
      'align',
      given,
      (input) => oneOf(ScrollAlign)(input, []),
      indexed.defaultAlign,
    );
    const extra = optional(method, 'extraOffset', offset, px, 0);
    goToItem(axis, indexed, { index, inner, align, extra }, smooth === true);
  }

  return {
    scrollTo(options: unknown) {
      const { xOffset, yOffset, animation } = isRecord(options) ? options : ({} as Record<string, unknown>);
      const [x, y] = [px(xOffset), px(yOffset)];
      if (x === undefined || y === undefined)
        return ignore('scrollTo', options, 'both offsets, and neither in %');
      const canOverScroll = isRecord(animation) && animation.canOverScroll === true;
      if (isRecord(animation)) checkAnimation(animation);
      for (const axis of axes())
        goTo(axis, axis.dimension === 'x' ? x : y, true, timingOf(animation), canOverScroll);
    },

    scrollBy(dx, dy) {
      for (const axis of axes()) {
        const given = axis.dimension === 'x' ? dx : dy;
        if (px(given) === undefined) ignore('scrollBy', given, 'a length that is not in %');
        // A percentage counts as 0, and so still ends a motion.
        if (strictLength(given) !== undefined) goTo(axis, baseOf(axis) + (px(given) ?? 0), false);
      }
    },

    scrollEdge(edge, options) {
      if (!oneOf(Edge)(edge, [])) return ignore('scrollEdge', edge, 'a member of Edge');
      const toEnd = edge === 'Bottom' || edge === 'End';
      if (!toEnd && edge !== 'Top' && edge !== 'Start') return;
      const speed = positive(options?.velocity, []);
      for (const axis of mainAxis(edge === 'Top' || edge === 'Bottom' ? 'y' : 'x'))
        goToEdge(axis, toEnd ? 'end' : 'start', speed);
    },

    scrollPage(options: unknown) {
      const next = isRecord(options) ? boolean(options.next) : undefined;
      if (!isRecord(options) || next === undefined)
        return ignore('scrollPage', options, '{ next: true or false }');
      for (const axis of mainAxis(options.direction === 'Horizontal' ? 'x' : 'y')) {
        goTo(
          axis,
          baseOf(axis) + (next ? 1 : -1) * axis.position.range.viewport,
          false,
          timingOf(options.animation),
        );
      }
    },

    scrollToIndex(index, smooth, align, options) {
      toItem('scrollToIndex', [index], smooth, align, options?.extraOffset);
    },

    scrollToItemInGroup(index, indexInGroup, smooth, align) {
      toItem('scrollToItemInGroup', [index, indexInGroup], smooth, align);
    },

    closeAllSwipeActions(options) {
      const onFinish = callback(options?.onFinish);
      if (!content.closeSwipeActions) return ignore('closeAllSwipeActions', options, 'a List');
      content.closeSwipeActions(() => onFinish && root.pipeline.afterPaint(() => root.guard(onFinish)));
    },

    fling(given: unknown) {
      const speed = typeof given === 'number' ? number(given) : undefined;
      if (speed === undefined && node.connected) {
        throw new TypeError(`fling(${describe(given)}) on ${node.label} needs a velocity in vp/s.`);
      }
      const velocity = -(speed ?? 0) * root.units.vp;
      if (velocity === 0) return;
      const start = root.window.reducedMotion ? -Infinity : root.clock.now;
      for (const axis of mainAxis()) launch(axis, { velocity, finger: velocity, dragged: 0 }, { start });
    },

    currentOffset() {
      // ArkUI's own type leaves out the null too: a ref that is still attached never gives it.
      if (!node.connected) return null as unknown as OffsetResult;
      root.pipeline.refresh();
      const offset = (axis: ScrollAxis | undefined): number => toVp(node, axis?.position.reported ?? 0);
      return { xOffset: offset(scrollable.axis('x')), yOffset: offset(scrollable.axis('y')) };
    },

    isAtEnd: () => node.connected && mainAxis().every((axis) => axis.position.atEnd),

    getItemRect(given) {
      root.pipeline.refresh();
      const index = wholeNumber(given, []);
      const item = node.connected && index !== undefined ? content.visibleItem?.(index) : undefined;
      return rectInVp(node, item?.placed ? localFrame(item) : EMPTY_RECT);
    },
  };
}
