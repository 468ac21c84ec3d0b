import type { FlexAlign } from '../values/enums';
import { sum } from '../values/numbers';
import { justify, type Justified } from './yoga';

export function isSpaced(mode: FlexAlign): boolean {
  return mode === 'SpaceBetween' || mode === 'SpaceAround' || mode === 'SpaceEvenly';
}

/** The length of boxes in a line with a gap between neighbours. */
export function runLength(sizes: readonly number[], gap: number): number {
  return sum(sizes, (size) => size) + gap * Math.max(0, sizes.length - 1);
}

const PACKED: Justified = { lead: 0, between: 0 };

/** Where the free room of a line goes. Boxes that overflow start at 0 in every mode. */
export function spacing(free: number, count: number, mode: FlexAlign): Justified {
  return free > 0 && count > 0 && mode !== 'Start' ? justify(free, count, mode) : PACKED;
}

/** Where each of a line's boxes starts. */
export function spread(room: number, sizes: readonly number[], gap: number, mode: FlexAlign): number[] {
  const { lead, between } = spacing(room - runLength(sizes, gap), sizes.length, mode);
  let next = lead;
  return sizes.map((size) => {
    const start = next;
    next += size + gap + between;
    return start;
  });
}
