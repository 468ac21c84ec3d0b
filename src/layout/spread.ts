import type { FlexAlign } from '../values/enums';
import { sum } from '../values/numbers';
import { justify } from './yoga';

export function isSpaced(mode: FlexAlign): boolean {
  return mode === 'SpaceBetween' || mode === 'SpaceAround' || mode === 'SpaceEvenly';
}

/** The length of boxes in a line with a gap between neighbours. */
export function runLength(sizes: readonly number[], gap: number): number {
  return sum(sizes, (size) => size) + gap * Math.max(0, sizes.length - 1);
}

/** Where each of a line's boxes starts. Boxes that overflow start at 0 in every mode. */
export function spread(room: number, sizes: readonly number[], gap: number, mode: FlexAlign): number[] {
  const free = mode === 'Start' || sizes.length === 0 ? 0 : room - runLength(sizes, gap);
  const { lead, between } = free > 0 ? justify(free, sizes.length, mode) : { lead: 0, between: 0 };
  let next = lead;
  return sizes.map((size) => {
    const start = next;
    next += size + gap + between;
    return start;
  });
}
