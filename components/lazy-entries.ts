import { sameValue } from '../src/values/equal';
import { indexAfter } from './data-operations';
import type { DataOperation } from './data-source';

/** An item that is mounted. */
export interface Entry {
  readonly index: number;
  readonly key: string;
  /** Its source has said that it changed in place, so if its key has gone, it has not moved far. */
  readonly changed?: boolean;
}

/** The mounted items that a batch leaves, at their new indexes. */
export function afterBatch(entries: readonly Entry[], operations: readonly DataOperation[]): Entry[] {
  const changes = new Set(operations.flatMap((each) => (each.type === 'change' ? each.index : [])));
  const moved = new Map<number, Entry>();
  for (const { key, changed = false, index: before } of entries) {
    const index = indexAfter(before, operations);
    if (index !== undefined && index >= 0)
      moved.set(index, { index, key, changed: changed || changes.has(before) });
  }
  return [...moved.values()].sort((a, b) => a.index - b.index);
}

/** How far beyond the mounted items, and beyond the change in their number, a moved key is looked for. */
const SEARCH_REACH = 1000;

/**
 * Finds the mounted items again after the data has changed, so that each keeps its state at its new index.
 * An item that has gone, or has moved very far, is left out. Returns `entries` itself if nothing has changed.
 */
export function relocate(
  entries: readonly Entry[],
  count: number,
  growth: number,
  keyAt: ((index: number) => string) | undefined,
): readonly Entry[] {
  const holds = (index: number, key: string): boolean =>
    index >= 0 && index < count && (!keyAt || keyAt(index) === key);
  if (entries.every(({ index, key }) => holds(index, key))) return entries;
  if (!keyAt) return entries.filter(({ index }) => index < count);

  const found = new Map<number, string>();
  const lost = new Set<string>();
  let lastShift = 0;
  for (const { index, key } of entries) {
    const shift = [0, lastShift, growth].find((each) => holds(index + each, key));
    if (shift === undefined) lost.add(key);
    else found.set(index + (lastShift = shift), key);
  }

  const mayBeFar = entries.some(({ key, changed }) => lost.has(key) && !changed);
  const reach = mayBeFar ? SEARCH_REACH + Math.abs(growth) : 0;
  const end = Math.min(count, (entries.at(-1)?.index ?? 0) + reach + 1);
  for (let index = Math.max(0, (entries[0]?.index ?? 0) - reach); index < end && lost.size > 0; index++) {
    const key = keyAt(index);
    if (lost.delete(key)) found.set(index, key);
  }
  return [...found].map(([index, key]) => ({ index, key })).sort((a, b) => a.index - b.index);
}

/** The first index at which two arrays differ. Equal objects that were made again do not count. */
export function firstDifference(before: readonly unknown[], after: readonly unknown[]): number {
  const shared = Math.min(before.length, after.length);
  let index = 0;
  while (index < shared && sameValue(before[index], after[index])) index++;
  return index;
}
