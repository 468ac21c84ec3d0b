import type { Root } from '../src/tree/root';
import { describe, describeOutcome } from '../src/values/describe';
import { isAbsent, isRecord, type Parser } from '../src/values/parser';
import { useRoot } from './use-window';

type Shape = Readonly<Record<string, Parser<unknown>>>;

/** Checks options that no host node reads. Each that is invalid gets a warning, and is left out. */
export function checkOptions<Options extends object>(
  root: Root,
  owner: string,
  options: Options,
  shape: Shape,
): Options {
  const checked = { ...options } as Record<string, unknown>;
  for (const [name, parse] of Object.entries(shape)) {
    const [input, repairs] = [checked[name], []];
    checked[name] = isAbsent(input) ? undefined : parse(input, repairs);
    if (isAbsent(input) || (checked[name] !== undefined && repairs.length === 0)) continue;
    const outcome = describeOutcome(repairs, checked[name] === undefined && 'the default');
    root.warn(`${owner} got an invalid ${name}: ${describe(input)}. ${outcome}`);
  }
  return checked as Options;
}

export function useOptions<Options extends object>(owner: string, options: Options, shape: Shape): Options {
  return checkOptions(useRoot(owner), owner, options, shape);
}

export function expectOptions(caller: string, options: unknown): void {
  if (!isRecord(options))
    throw new TypeError(`${caller}() needs an object of options, but got ${describe(options)}.`);
}
