import { hasPercent, length, toPx, type Length } from './length';
import { EPSILON } from './numbers';
import { either, exactFields, listOf, mapped, where, type Parser } from './parser';
import type { Units } from './units';

const BREAKPOINTS = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'] as const;

/** A class of widths, from the narrowest to the widest. */
export type Breakpoint = (typeof BREAKPOINTS)[number];

export type Responsive<Value> = { readonly [Name in Breakpoint]?: Value };

export const DEFAULT_THRESHOLDS: readonly Length[] = [320, 600, 840];

export const thresholds = where(
  listOf(where(length, (value) => !hasPercent(value))),
  (values) => values.length < BREAKPOINTS.length,
);

/** One value for every breakpoint, or an object with some of them. */
export function responsive<Value>(parse: Parser<Value>): Parser<Responsive<Value>> {
  return either<Responsive<Value>, Responsive<Value>>(
    mapped(parse, (xs) => ({ xs })),
    exactFields({ xs: parse, sm: parse, md: parse, lg: parse, xl: parse, xxl: parse }),
  );
}

/** A width equal to a threshold belongs to the larger breakpoint. The list ends where it falls, counting from 0. */
export function breakpointOf(widthPx: number, limits: readonly Length[], units: Units): Breakpoint {
  let passed = 0;
  let previous = 0;
  for (const limit of limits) {
    const px = toPx(limit, units);
    if (px < previous || px > widthPx + EPSILON) break;
    previous = px;
    passed++;
  }
  return BREAKPOINTS[passed] ?? 'xxl';
}

/** The value at a breakpoint, or else at the nearest smaller one that is set. */
export function valueAt<Value>(
  values: Responsive<Value> | undefined,
  breakpoint: Breakpoint,
): Value | undefined {
  let found: Value | undefined;
  for (const name of BREAKPOINTS) {
    found = values?.[name] ?? found;
    if (name === breakpoint) break;
  }
  return found;
}
