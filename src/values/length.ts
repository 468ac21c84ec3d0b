import { evaluateCalc } from './calc';
import { clamp, LARGEST } from './numbers';
import { isRecord, number, where, type Parser } from './parser';
import { NO_AMOUNTS, UNIT_NAMES, type Amounts, type Unit, type Units } from './units';

/** A parsed length. A bare number is vp, which keeps the common case free of allocation. */
export type Length = number | Amounts;

const LEADING_NUMBER = /^\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/i;

/** A device reads a word in place of an expression as 0, though it takes a malformed expression as not set. */
const CALC_OF_A_WORD = /^calc\([a-z]+\)$/i;

/** Nested percentages multiply, so resolved lengths need a ceiling of their own. */
export const LARGEST_PX = LARGEST * 1000;

function amountOf(value: number, unit: Unit): Length {
  return unit === 'vp' ? value : { ...NO_AMOUNTS, [unit]: value };
}

function read(input: unknown, bareUnit: Unit, repairs: string[], strict = false): Length | undefined {
  if (typeof input === 'number') return Math.abs(input) <= LARGEST ? amountOf(input, bareUnit) : undefined;
  if (typeof input !== 'string') return undefined;
  if (input.startsWith('calc(')) return evaluateCalc(input, repairs);
  const match = LEADING_NUMBER.exec(input);
  const value = number(match?.[1]);
  if (!match || value === undefined) return undefined;
  const suffix = input.slice(match[0].length);
  const unit = suffix === '' ? bareUnit : UNIT_NAMES.get(suffix);
  if (unit) return amountOf(value, unit);
  if (strict) return undefined;
  repairs.push(`${value}${bareUnit}`);
  return amountOf(value, bareUnit);
}

/** Rejects an unknown suffix, as ArkUI does for width and height. */
export function strictLength(input: unknown, repairs: string[] = []): Length | undefined {
  if (typeof input !== 'string' || !CALC_OF_A_WORD.test(input)) return read(input, 'vp', repairs, true);
  repairs.push('0');
  return 0;
}

/** Reads an unknown suffix as vp, as ArkUI does for spacing. */
export const length: Parser<Length> = (input, repairs) => read(input, 'vp', repairs);

export function hasPercent(value: Length | string | undefined): boolean {
  return isRecord(value) && value.percent !== 0;
}

/** Whether a length can be 0 or more. The sign of a mixed calc() is only known once it is resolved. */
export function mayBePositive(value: Length): boolean {
  if (typeof value === 'number') return value >= 0;
  const parts = [value.vp, value.px, value.fp, value.lpx, value.percent];
  return parts.some((part) => part > 0) || parts.every((part) => part === 0);
}

export const nonNegativeLength = where(length, mayBePositive);
export const absoluteLength = where(nonNegativeLength, (value) => !hasPercent(value));

/** A size of text, in which a bare number is fp. */
export const fontLength = where<Length>(
  (input, repairs) => read(input, 'fp', repairs),
  (value) => !hasPercent(value),
);

/** A length in physical pixels. `reference` is what 100% stands for. */
export function toPx(value: Length, units: Units, reference = 0): number {
  if (typeof value === 'number') return value * units.vp;
  const absolute = value.vp * units.vp + value.px + value.fp * units.fp + value.lpx * units.lpx;
  const px = value.percent === 0 ? absolute : absolute + (value.percent * reference) / 100;
  return clamp(px, -LARGEST_PX, LARGEST_PX);
}

/** Like `toPx`, but a missing or negative length counts as not set. */
export function toSize(value: Length | string | undefined, units: Units, reference = 0): number | undefined {
  if (value === undefined || typeof value === 'string') return undefined;
  const px = toPx(value, units, reference);
  return px >= 0 ? px : undefined;
}
