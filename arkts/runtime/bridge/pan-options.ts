import { isRecord } from '../../../src/values/parser';
import { enumNamed } from './enums';

const WAYS = ['Left', 'Right', 'Up', 'Down'];

function bitsOf(way: string): number {
  return Number(enumNamed('PanDirection')[way]);
}

/** A device's PanDirection is a set of bits, which code may combine. JSX takes an array. */
export function panDirection(bits: unknown): unknown {
  return typeof bits === 'number' ? WAYS.filter((way) => bits & bitsOf(way)) : bits;
}

/** JSX's options for a pan. Each pan reads them as it begins, so a change needs no new build. */
export class PanGestureOptions {
  fingers: unknown;
  distance: unknown;
  direction: unknown;

  constructor(options?: unknown) {
    if (isRecord(options)) Object.assign(this, options, { direction: panDirection(options.direction) });
  }

  setFingers(fingers: unknown): void {
    this.fingers = fingers;
  }

  setDistance(distance: unknown): void {
    this.distance = distance;
  }

  setDirection(direction: unknown): void {
    this.direction = panDirection(direction);
  }

  getDirection(): number {
    const ways = Array.isArray(this.direction) ? (this.direction as string[]) : WAYS;
    return ways.reduce((bits, way) => bits | bitsOf(way), 0);
  }
}
