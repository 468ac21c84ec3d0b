import { itemsOf } from '../../items/items';
import type { Box } from '../../tree/box';
import { across } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { sameValue } from '../../values/equal';
import { toPx } from '../../values/length';
import { sum } from '../../values/numbers';
import { leftOf, rightOf } from '../../values/sides';
import { SINGLE_TRACK, type Template } from '../../values/template';
import { gapPx, resolveTracks, type Tracks } from '../grid/tracks';
import type { Run } from './masonry';
import { axisOfFlow, type FlowAttrs } from './props';

/** A run of items with its lanes, in pixels. A WaterFlow without `sections` is one. */
export interface Section extends Run {
  readonly tracks: Tracks;
  /** The room before its first lane. */
  readonly side: number;
  readonly lengthAt: ((index: number) => unknown) | undefined;
}

type Options = NonNullable<FlowAttrs['sections']>[number];

function equalTracks(count = 1): Template {
  return { mode: 'plain', tracks: Array.from({ length: count }, () => ({ value: 1, unit: 'fr' })) };
}

function resolve(
  node: Node<FlowAttrs>,
  box: Box,
  options: Options,
  template: Template,
  first: number,
): Section {
  const { attrs, root, rtl } = node;
  const axis = axisOfFlow(node);
  const { columnsGap = attrs.columnsGap, rowsGap = attrs.rowsGap, margin = {} } = options;
  const [mainGap, crossGap] = axis === 'y' ? [rowsGap, columnsGap] : [columnsGap, rowsGap];
  // Each pair starts where the items do. A percentage is of the width on every side.
  const [top = 0, bottom = 0, left = 0, right = 0] = [
    margin.top,
    margin.bottom,
    leftOf(margin, rtl),
    rightOf(margin, rtl),
  ].map((each) => toPx(each ?? 0, root.units, box.x.forChildren().ref));
  const ends = { x: rtl ? [right, left] : [left, right], y: [top, bottom] };
  const [before = 0, after = 0] = attrs.layoutDirection.endsWith('Reverse')
    ? [...ends[axis]].reverse()
    : ends[axis];
  const [side = 0, otherSide = 0] = ends[across(axis)];
  const tracks = resolveTracks(
    node,
    template,
    Math.max(0, box[across(axis)].inner - side - otherSide),
    crossGap,
  );
  return {
    first,
    laneCount: tracks.count,
    gap: gapPx(node, mainGap, box[axis].forChildren().ref),
    before: Math.max(0, before),
    after: Math.max(0, after),
    side,
    tracks,
    lengthAt: options.onGetItemMainSizeByIndex,
  };
}

/** The sections that have items. The last takes all that remain. */
export function sectionsOf(node: Node<FlowAttrs>, box: Box): readonly [Section, ...Section[]] {
  const { sections = [], columnsTemplate, rowsTemplate } = node.attrs;
  const resolved: Section[] = [];
  let first = 0;
  for (const options of sections) {
    if (options.itemsCount)
      resolved.push(resolve(node, box, options, equalTracks(options.crossCount), first));
    first += options.itemsCount ?? 0;
  }
  const template = (axisOfFlow(node) === 'y' ? columnsTemplate : rowsTemplate) ?? SINGLE_TRACK;
  const [head = resolve(node, box, {}, template, 0), ...rest] = resolved;
  return [head, ...rest];
}

/** A callback is another function in each render, so only whether there is one counts. */
function shapeOf({ tracks, lengthAt, ...lengths }: Section): unknown {
  return { ...lengths, sizes: tracks.sizes, trackGap: tracks.gap, told: lengthAt !== undefined };
}

/** The first item whose place may differ between two lists of sections. */
export function firstMoved(before: readonly Section[], now: readonly Section[]): number {
  for (let at = 0; at < Math.max(before.length, now.length); at++) {
    const [a, b] = [before[at], now[at]];
    if (!a || !b || !sameValue(shapeOf(a), shapeOf(b)))
      return Math.min(a?.first ?? Infinity, b?.first ?? Infinity);
  }
  return Infinity;
}

/** A device shows nothing if the sections do not count the items. */
export function checkSections(node: Node<FlowAttrs>): void {
  const { sections = [] } = node.attrs;
  const [counted, { count }] = [sum(sections, ({ itemsCount = 0 }) => itemsCount), itemsOf(node)];
  if (counted === 0 || count === 0 || counted === count) return;
  node.root.warn(
    `The sections of ${node.label} count ${counted} items, but it has ${count}. The last section ends with the items.`,
  );
}
