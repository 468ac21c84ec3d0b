import type { Node } from '../tree/node';

/** Rounds that may follow one change before they are suspected of being a loop, and before they are stopped. */
const SUSPECT_ROUNDS = 10;
const MAX_ROUNDS = 100;

/** React's own limit, which comes first where the handler's state lives in the tree around a Surface. */
const MAX_NESTED_UPDATES = 50;

/** React's error at that limit, from its development build and from its production build. */
const NESTED_UPDATES = /^Maximum update depth exceeded|^Minified React error #185;/;

function loopError(who: string, times: number, options?: ErrorOptions): Error {
  return new Error(
    `${who} changed the layout ${times} times in a row and was stopped. Make it settle.`,
    options,
  );
}

/** What a handler threw, with the handler's name if that was React refusing one more update. */
export function blame(error: unknown, node: Node, name: string): unknown {
  const looped = error instanceof Error && NESTED_UPDATES.test(error.message);
  return looped ? loopError(`${name} of ${node.label}`, MAX_NESTED_UPDATES, { cause: error }) : error;
}

/**
 * Counts the rounds in which the app has had its say since the last outside cause, to stop a handler that sets
 * itself off and to name it. While it is `suspected`, events wait until React has nothing left to do. Effects that
 * were driving the changes then run to their end, and any further round can only be the work of a handler.
 */
export class Runaway {
  private rounds = 0;
  private readonly suspects = new Set<string>();

  constructor(private readonly report: (error: Error) => void) {}

  get counting(): boolean {
    return this.rounds > 0;
  }

  get suspected(): boolean {
    return this.rounds >= SUSPECT_ROUNDS;
  }

  get stopped(): boolean {
    return this.rounds > MAX_ROUNDS;
  }

  /** Counts a round, and returns whether it is allowed. The first that is not is reported. */
  count(): boolean {
    if (this.rounds++ === MAX_ROUNDS)
      this.report(loopError([...this.suspects].slice(0, 3).join(', ') || 'A handler', MAX_ROUNDS));
    return !this.stopped;
  }

  /** Remembers the handlers of the last rounds before the limit. */
  note(node: Node, name: string): void {
    if (this.rounds > MAX_ROUNDS / 2) this.suspects.add(`${name} of ${node.label}`);
  }

  reset(): void {
    this.rounds = 0;
    this.suspects.clear();
  }
}
