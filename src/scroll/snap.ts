import { layoutProp, type ValuesOf } from '../tree/schema';
import { ScrollSnapAlign } from '../values/enums';
import { nonNegativeLength, toPx } from '../values/length';
import { clamp, EPSILON } from '../values/numbers';
import { boolean, either, fields, listOf, oneOf } from '../values/parser';
import type { Units } from '../values/units';
import type { SnapIntent } from './content';
import type { Position } from './position';

export const SNAP_PROPS = {
  scrollSnap: layoutProp(
    fields({
      snapAlign: oneOf(ScrollSnapAlign),
      snapPagination: either(listOf(nonNegativeLength), nonNegativeLength),
      enableSnapToStart: boolean,
      enableSnapToEnd: boolean,
    }),
  ),
  enablePaging: layoutProp(boolean, false),
};

type SnapOptions = NonNullable<ValuesOf<typeof SNAP_PROPS>['scrollSnap']>;

/** The line of an item or a page that meets the same line of the viewport. */
export const SNAP_LINES = { NONE: 0, START: 0, CENTER: 0.5, END: 1 } as const;

/** A release at this many pixels per second turns a page, however short the drag. */
const PAGE_TURN_SPEED = 1200;

/** Of rising points, the nearest to `aim`, or with a `step` the first beyond it. A tie goes to the larger. */
export function choosePoint(points: readonly number[], aim: number, step: number): number | undefined {
  if (step > 0) return points.find((point) => point > aim + 0.5);
  if (step < 0) return points.filter((point) => point < aim - 0.5).at(-1);
  const nearer = (best: number, point: number): number =>
    Math.abs(point - aim) <= Math.abs(best - aim) ? point : best;
  return points.length > 0 ? points.reduce(nearer) : undefined;
}

/** The points around `aim` for pages of one length. There may be millions in all. */
function evenPoints(
  page: number,
  line: number,
  aim: number,
  { viewport, distance }: Position['range'],
): number[] {
  const first = line * (page - viewport);
  const content = distance + viewport;
  const nearest = Math.round((clamp(aim, 0, distance) - first) / page);
  const points = [-2, -1, 0, 1, 2]
    .map((step) => nearest + step)
    .filter((index) => index >= 0 && (line === 0 || (index + 1) * page <= content + EPSILON))
    .map((index) => first + index * page);
  const partial = content % page;
  if (line === 0.5 && partial > EPSILON) points.push(content - (partial + viewport) / 2);
  return points.filter((point) => point >= -EPSILON && point <= distance + EPSILON);
}

function listedPoints(
  stops: readonly number[],
  line: number,
  { viewport, distance }: Position['range'],
): number[] {
  const content = distance + viewport;
  const edges = [0, ...stops.filter((stop) => stop > 0 && stop < content).sort((a, b) => a - b), content];
  const inner = edges.slice(1).map((end, index) => {
    const start = edges[index] ?? 0;
    return start + line * (end - start - viewport);
  });
  return [0, ...inner.filter((point) => point > EPSILON && point < distance - EPSILON), distance];
}

/** The resting place that `scrollSnap` picks, or nothing where the content runs free. */
export function snapPoint(
  options: SnapOptions,
  position: Position,
  intent: SnapIntent,
  units: Units,
  from: number,
): number | undefined {
  const { snapAlign = 'NONE', snapPagination = 0 } = options;
  const { range } = position;
  const aim = from + intent.travel;
  // The edges are places to rest too, and a fling that will reach one meets its edge effect.
  if (intent.step === 0 && (aim <= EPSILON || aim >= range.distance - EPSILON)) return undefined;
  const edge = intent.step === 0 ? undefined : intent.step > 0 ? range.distance : 0;

  if (typeof snapPagination === 'number' || 'vp' in snapPagination) {
    const page = toPx(snapPagination, units, range.viewport);
    return page < 1
      ? undefined
      : (choosePoint(evenPoints(page, SNAP_LINES[snapAlign], aim, range), aim, intent.step) ?? edge);
  }
  const points = listedPoints(
    snapPagination.map((stop) => toPx(stop, units, range.viewport)),
    SNAP_LINES[snapAlign],
    range,
  );
  const freeStart = options.enableSnapToStart === false && Math.min(from, aim) < (points[1] ?? 0) - EPSILON;
  const freeEnd = options.enableSnapToEnd === false && Math.max(from, aim) > (points.at(-2) ?? 0) + EPSILON;
  return freeStart || freeEnd ? undefined : (choosePoint(points, aim, intent.step) ?? edge);
}

/** The page to rest on. A drag turns one page at most, counted from the page where it began. */
export function pagePoint(
  { range: { viewport, distance } }: Position,
  intent: SnapIntent,
  from: number,
): number | undefined {
  if (viewport < 1) return undefined;
  const around = (aim: number): number[] =>
    [-1, 0, 1, 2].map((step) => clamp((Math.floor(aim / viewport) + step) * viewport, 0, distance));
  if (intent.step !== 0) return choosePoint(around(from), from, intent.step) ?? from;

  const began = from - intent.dragged;
  const home = choosePoint(around(began), began, 0) ?? 0;
  const beside = (direction: number): number => choosePoint(around(home), home, direction) ?? home;
  if (Math.abs(intent.velocity) >= PAGE_TURN_SPEED)
    return intent.velocity * intent.dragged >= 0 ? beside(intent.velocity) : home;
  const next = beside(from - home);
  return Math.abs(from - home) >= Math.abs(next - home) / 2 ? next : home;
}
