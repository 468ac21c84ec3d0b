import type { ScrollAxis } from '../scroll/axis';
import type { Goal, ItemGoal } from '../scroll/content';
import { SNAP_LINES } from '../scroll/snap';
import { EPSILON, sum } from '../values/numbers';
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

/**
 * Goes on from the line of the last layout that is first in view at the new offset. Lines that stack from the end
 * go on from the last whose end is in view, so that one which grows pushes those before it away.
 */
export function resume(window: LineWindow, last: KnownLines, offset: number, walk = LONGEST_WALK): Anchor {
  const { lines } = window;
  const ahead = last.known.filter((each) => reaches(each, offset));
  const ended = lines.fromEnd
    ? ahead.filter((each) => endOf(each) <= offset + window.viewport + EPSILON).reverse()
    : [];
  const candidates = ended.length > 0 ? ended : ahead.length > 0 ? ahead : last.known.slice(-1);
  const survivor = follow(candidates, lines, lines.count - last.lineCount);
  const before = survivor?.before ?? candidates[0] ?? FIRST_LINE;
  const key = survivor?.key ?? before.key;
  const [line] = lines.rangeOf(key) ?? lines.rangeOf({ index: key.index, inner: Infinity }) ?? [];
  if (line === undefined) {
    window.openAtEdge('end');
    return UNKNOWN_OFFSET;
  }

  const moved = key.index !== before.key.index || key.inner !== before.key.inner;
  let correction = moved ? Math.round((line - before.line) * window.pitch) : 0;
  window.open(line, before.start - offset);
  if (ended.length > 0) {
    window.first.start += before.length - window.first.length;
    correction += sum(ended, (each) =>
      each.line > before.line ? 0 : growthOf(each, line - before.line, lines),
    );
  }
  window.travel(walk);
  return { offset: offset + correction, correction };
}

/** How much longer a line has become, if its number has changed by `shift`. */
function growthOf({ line, length }: KnownLine, shift: number, lines: Lines): number {
  return line + shift < 0 ? 0 : (lines.lengthOf(line + shift) ?? length) - length;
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
