import { isRecord } from '../src/values/parser';
import type { DataOperation } from './data-source';

export const RELOAD: readonly DataOperation[] = [{ type: 'reload' }];

function isIndex(value: unknown): boolean {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}

function isOperation(input: unknown): input is DataOperation {
  if (!isRecord(input)) return false;
  const { type, index, count = 1 } = input;
  if (type === 'add' || type === 'delete' || type === 'change') return isIndex(index) && isIndex(count);
  if (type === 'move') return isRecord(index) && isIndex(index.from) && isIndex(index.to);
  if (type === 'exchange') return isRecord(index) && isIndex(index.start) && isIndex(index.end);
  return type === 'reload';
}

/** The operations that a source has told of, or nothing if one is malformed. A reload voids the others. */
export function readBatch(input: unknown): readonly DataOperation[] | undefined {
  if (!Array.isArray(input) || !input.every(isOperation)) return undefined;
  return input.some(({ type }) => type === 'reload') ? RELOAD : [...input];
}

/** Where the item at an index is after a batch, or nothing if the batch deleted it. */
export function indexAfter(index: number, operations: readonly DataOperation[]): number | undefined {
  let base = index;
  let shift = 0;
  for (const operation of operations) {
    if (operation.type === 'add') {
      if (operation.index <= index) shift += operation.count ?? 1;
    } else if (operation.type === 'delete') {
      const count = operation.count ?? 1;
      if (index >= operation.index + count) shift -= count;
      else if (index >= operation.index) return undefined;
    } else if (operation.type === 'exchange') {
      const { start, end } = operation.index;
      if (index === start || index === end) base = start + end - index;
    } else if (operation.type === 'move') {
      const { from, to } = operation.index;
      if (index === from) base = to;
      else shift += Number(to <= index && index < from) - Number(from < index && index <= to);
    }
  }
  return base + shift;
}

/** The first index that a batch touches. */
export function firstTouched(operations: readonly DataOperation[]): number {
  const indexes = operations.flatMap((operation) => {
    if (operation.type === 'reload') return 0;
    return typeof operation.index === 'object' ? Object.values(operation.index) : operation.index;
  });
  return indexes.reduce((a, b) => Math.min(a, b), Infinity);
}
