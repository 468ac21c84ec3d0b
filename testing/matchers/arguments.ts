import { describe } from '../../src/values/describe';

/** A rectangle as it is printed, to two decimals, matches the one that it was printed from. */
const DEFAULT_TOLERANCE = 0.01;

/** Absorbs the error of floating-point sums, so that a tolerance of 0 can be met. */
const NOISE = 1e-9;

/**
 * Reads an object of numbers, or one number as its `shorthand` member. A misspelt name throws, since
 * a matcher that ignored it would pass without having checked.
 */
export function numbersOf<Name extends string>(
  matcher: string,
  input: unknown,
  names: readonly Name[],
  shorthand?: Name,
): Partial<Record<Name, number>> {
  const given =
    shorthand && typeof input === 'number' ? { [shorthand]: input } : input === undefined ? {} : input;
  const isObject = typeof given === 'object' && given !== null;
  const entries = Object.entries(isObject ? given : {}).filter(([, value]) => value !== undefined);
  if (isObject && entries.every(([name, value]) => names.includes(name as Name) && Number.isFinite(value)))
    return Object.fromEntries(entries) as Partial<Record<Name, number>>;
  throw new TypeError(
    `${matcher} needs ${shorthand ? 'a number or ' : ''}an object with numbers for any of ${names.join(', ')}, ` +
      `but got ${describe(input)}.`,
  );
}

/** How far apart two lengths may be and still count as the same, in vp. */
export class Tolerance {
  private readonly limit: number;
  /** Words to follow what was expected. */
  readonly note: string;

  /** `input` is a number or `{ tolerance }`. */
  constructor(matcher: string, input: unknown) {
    const { tolerance } = numbersOf(matcher, input, ['tolerance'], 'tolerance');
    if (tolerance !== undefined && tolerance < 0)
      throw new TypeError(`${matcher} needs a tolerance of 0 or more, but got ${tolerance}.`);
    this.limit = (tolerance ?? DEFAULT_TOLERANCE) + NOISE;
    this.note = tolerance === undefined ? '' : ` (±${tolerance})`;
  }

  same(a: number, b: number): boolean {
    return Math.abs(a - b) <= this.limit;
  }

  atLeast(value: number, least: number): boolean {
    return value >= least - this.limit;
  }
}
