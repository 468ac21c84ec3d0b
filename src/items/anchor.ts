import type { ScrollAxis } from '../scroll/axis';
import type { Goal, ItemGoal } from '../scroll/content';
import { SNAP_LINES } from '../scroll/snap';
import { EPSILON } from '../values/numbers';
import { FIRST_LINE, type KnownLine, type KnownLines } from './known-lines';
import type { LineWindow } from './line-window';
import { endOf, reaches, type LineKey, type Lines } from './lines';

/** A move across more lines than this skips them by their mean length, and measures none of them. */
export const LONGEST_WALK = 200;

/** Where a layout starts from. */
export interface Anchor {
  /** The offset that its places are counted from. A jump to an item only learns it afterwards. */
  readonly offset: number | undefined;
  /** How far the content's coordinates have moved, because items came or went before the viewport. */
  readonly correction: number;
}

const UNKNOWN_OFFSET: Anchor = { offset: undefined, correction: 0 };

/** Opens a window on the one line from which a layout fills the viewport. */
export function anchorWindow(
  window: LineWindow,
  last: KnownLines,
  { wanted, position, source }: ScrollAxis,
  goal: Goal | undefined,
): Anchor {
  if (goal && 'edge' in goal) {
    window.openAtEdge(goal.edge);
    return UNKNOWN_OFFSET;
  }
  if (goal && 'index' in goal && openAtItem(window, goal)) return UNKNOWN_OFFSET;
  // Before the first layout the range is empty, so that counts as being at the end too.
  if (window.lines.fromEnd && !(goal && 'offset' in goal) && position.room(Infinity) <= EPSILON) {
    window.openAtEdge('end');
    return UNKNOWN_OFFSET;
  }

  // A thumb crosses many lines in each frame, and nobody could tell where exactly it has taken them.
  const walk = source === 'SCROLL_BAR' ? Math.ceil(window.viewport / window.pitch) : LONGEST_WALK;
  const absolute = goal && 'absolute' in goal && goal.absolute;
  const fromStart = absolute && (wanted < position.offset - wanted || last.outdatedBy(window.lines));
  if (last.known.length > 0 && !fromStart) return resume(window, last, wanted, walk);
  window.openAtEdge('start');
  const correction = absolute ? window.first.start - position.zero : 0;
  window.first.start -= wanted + correction;
  window.travel(walk);
  return { offset: wanted + correction, correction };
}

/** A line of the last layout, and its number now. */
interface Found {
  readonly before: KnownLine;
  readonly line: number;
  /** Its item has another index. */
  readonly moved: boolean;
}

/** Goes on from the line of the last layout that is first in view at the new offset, or that the lines hold on to. */
export function resume(window: LineWindow, last: KnownLines, offset: number, walk = LONGEST_WALK): Anchor {
  const { lines, viewport } = window;
  const ahead = last.known.filter((each) => reaches(each, offset));
  const first = findAgain(ahead.length > 0 ? ahead : last.known.slice(-1), lines, last);
  if (!first) {
    window.openAtEdge('end');
    return UNKNOWN_OFFSET;
  }

  let correction = first.moved ? Math.round((first.line - first.before.line) * window.pitch) : 0;
  window.open(first.line, first.before.start - offset);
  if (lines.holds) {
    const place = offset + lines.holds * viewport;
    const upToPlace = ahead.filter(({ start }) => start <= place + EPSILON).reverse();
    const held = upToPlace.length > 0 ? findAgain(upToPlace, lines, last) : undefined;
    const pushed = held ? pushBy(held, first, place, lines) : 0;
    window.first.start -= pushed;
    correction += pushed;
  }
  window.travel(walk);
  return { offset: offset + correction, correction };
}

function findAgain(candidates: readonly KnownLine[], lines: Lines, last: KnownLines): Found | undefined {
  const survivor = follow(candidates, lines, lines.count - last.lineCount);
  const before = survivor?.before ?? candidates[0] ?? FIRST_LINE;
  const key = survivor?.key ?? before.key;
  const [line] = lines.rangeOf(key) ?? lines.rangeOf({ index: key.index, inner: Infinity }) ?? [];
  const moved = key.index !== before.key.index || key.inner !== before.key.inner;
  return line === undefined ? undefined : { before, line, moved };
}

/**
 * How far the first line in view has to give way for the held one to stay where it is. A line that the viewport's
 * end cuts is held by its start, so that a message which is still being written does not move under its reader.
 */
function pushBy(held: Found, first: Found, place: number, lines: Lines): number {
  const { before } = held;
  if (held.line < first.line || held.line - first.line > LONGEST_WALK) return 0;
  const share = lines.holds === 1 && endOf(before) > place + EPSILON ? 0 : (lines.holds ?? 0);
  let distance = share * ((lines.lengthOf(held.line) ?? before.length) - before.length);
  for (let line = first.line; line < held.line; line++)
    distance += (lines.lengthOf(line) ?? before.length) + lines.gapAfter(line);
  const pushed = distance - (before.start - first.before.start);
  return Math.abs(pushed) > EPSILON ? pushed : 0;
}

/**
 * The first of some lines whose item is still there, with its new key. An item that has moved away from its
 * neighbours, by more than the `growth` in lines explains, is passed over: the viewport stays with the neighbours.
 */
function follow(
  candidates: readonly KnownLine[],
  lines: Lines,
  growth: number,
): { readonly before: KnownLine; readonly key: LineKey } | undefined {
  const survivors = candidates.flatMap((before) => {
    const key = before.node?.connected ? lines.keyOfNode?.(before.node) : undefined;
    const range = key && lines.rangeOf(key);
    return key && range ? [{ before, key, shift: range[0] - before.line }] : [];
  });
  const staysWithOthers = ({ shift }: { shift: number }, at: number): boolean =>
    survivors.some((other, index) => index > at && Math.abs(other.shift - shift) <= Math.abs(growth));
  return survivors.find(staysWithOthers) ?? survivors[0];
}

/** Returns false if there is no such item. */
function openAtItem(window: LineWindow, goal: ItemGoal): boolean {
  const { lines, viewport } = window;
  const range = lines.rangeOf(goal);
  if (!range) return false;
  const [first, last] = range;
  const [before, after] = lines.insetsFor(goal);
  const walkable = last - first <= LONGEST_WALK;
  const middle = Math.floor((first + last) / 2);
  window.open({ START: first, CENTER: walkable ? first : middle, END: last }[goal.align], 0);

  let { length } = window.first;
  if (goal.align === 'CENTER' && walkable) {
    for (let line = first; line < last; line++) length += lines.gapAfter(line) + window.lengthOf(line + 1);
  }
  const inset = { START: before, CENTER: 0, END: -after }[goal.align];
  window.first.start = SNAP_LINES[goal.align] * (viewport - length) + inset - goal.extra;
  window.travel(LONGEST_WALK);
  return true;
}
