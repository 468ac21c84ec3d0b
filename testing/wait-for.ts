import { describe } from '../src/values/describe';
import { act, isThenable, mounted } from './act';
import { pause } from './runner';

export interface WaitOptions {
  /** The milliseconds after which it gives up. Default: 1000. */
  readonly timeout?: number;
  /** The milliseconds between tries. Default: 50. */
  readonly interval?: number;
}

type Try<Result> = { readonly value: Result } | { readonly error: unknown };

/** React does not let two calls of `act` overlap, so all who wait at one time share this. */
let passing: Promise<number> | undefined;

/** Lets time pass, for the runner's timers and then for every view. Gives how much did. */
function pass(ms: number): Promise<number> {
  return (passing ??= act(() => pause(ms))
    .then(() => {
      for (const view of [...mounted]) view.advance(ms);
      return ms;
    })
    .finally(() => (passing = undefined)));
}

function check(attempt: unknown, timeout: unknown, interval: unknown): void {
  if (typeof attempt !== 'function')
    throw new TypeError(`waitFor() needs a function, but got ${describe(attempt)}.`);
  if (typeof timeout !== 'number' || !(timeout >= 0))
    throw new TypeError(`waitFor() needs a timeout of 0 ms or more, but got ${describe(timeout)}.`);
  if (typeof interval !== 'number' || !(interval > 0))
    throw new TypeError(`waitFor() needs an interval above 0 ms, but got ${describe(interval)}.`);
}

/**
 * Calls `attempt` until it stops throwing or rejecting, and gives its result, or after the timeout its last error.
 * Between tries time passes inside `act`: for real or fake timers, and by as much on the clock of every view.
 */
export async function waitFor<Result>(
  attempt: () => Result | PromiseLike<Result>,
  { timeout = 1000, interval = 50 }: WaitOptions = {},
): Promise<Result> {
  check(attempt, timeout, interval);
  let last: Try<Result> | undefined;
  let pending = false;
  const settle = (outcome: Try<Result>): void => {
    last = outcome;
    pending = false;
  };
  function tryAgain(): void {
    if (pending || (last && 'value' in last)) return;
    try {
      const result = attempt();
      if (!isThenable(result)) return settle({ value: result });
      pending = true;
      result.then(
        (value) => settle({ value }),
        (error: unknown) => settle({ error }),
      );
    } catch (error) {
      settle({ error });
    }
  }

  for (let waited = 0, tries = 0; ; tries++) {
    tryAgain();
    // What waits only for promises needs no time, so the first step takes none. Nor does one after the timeout.
    const late = tries > 0 && waited >= timeout;
    if (late && pending) await pass(0);
    if (last && 'value' in last) return last.value;
    if (late)
      throw last
        ? last.error
        : new Error(`waitFor() gave up after ${timeout} ms: its function has not settled.`);
    waited += await pass(tries === 0 ? 0 : Math.min(interval, timeout - waited));
  }
}
