import { isValidElement } from 'react';
import { choose } from './trees';

const cyclic: Record<string, unknown> = {};
cyclic.top = cyclic.width = cyclic;

/** Values that no type allows, and numbers at the edge of what is allowed. */
export const JUNK: readonly unknown[] = [
  NaN,
  Infinity,
  -Infinity,
  1e308,
  -1e308,
  1e9,
  -1e9,
  1e-9,
  5e-324,
  -0,
  -1,
  0.5,
  1e9,
  1e-300,
  null,
  true,
  10n,
  Symbol('junk'),
  {},
  [],
  [NaN],
  [[]],
  cyclic,
  Object.create(null),
  new Date(0),
  () => NaN,
  '',
  ' ',
  'junk',
  'NaN',
  '1e999',
  '1e9%',
  '-1e9%',
  '1e9lpx',
  '1e-9px',
  'calc(',
  'calc(1vp / 0)',
  'calc(1% - 1e9vp)',
  '__proto__',
  'constructor',
  '0fr 0fr',
  '999999999fr 0.000001fr',
  'repeat(auto-fill, 0.000001px)',
  'repeat(999999999, 1fr)',
];

/** The value with junk in place of all of it, or of one part. */
export function spoil(value: unknown, seed: number): unknown {
  // Junk in place of an element is a fault of structure, which throws.
  if (isValidElement(value)) return value;
  if (typeof value !== 'object' || value === null || Object.keys(value).length === 0 || seed % 5 === 0)
    return choose(JUNK, Math.floor(seed / 5));
  const [key, part] = choose(Object.entries(value), seed);
  const spoilt = { [key]: spoil(part, (seed * 31 + 7) % 9973) };
  return Object.assign(Array.isArray(value) ? [] : {}, value, spoilt);
}
