import type { Node } from '../tree/node';

/** Rounds of events that may follow one change before a handler is taken to be feeding itself. */
const MAX_ROUNDS = 100;

/** React's own limit, which comes first where the handler's state lives in the tree around a Surface. */
const MAX_NESTED_UPDATES = 50;

/** React's error at that limit, from its development build and from its production build. */
const NESTED_UPDATES = /^Maximum update depth exceeded|^Minified React error #185;/;

function stopped(who: string, times: number, options?: ErrorOptions): Error {
  return new Error(
    `${who} changed the layout ${times} times in a row and was stopped. Make it settle.`,
    options,
  );
}

/** What a handler threw, with the handler's name if that was React refusing one more update. */
export function blame(error: unknown, node: Node, name: string): unknown {
  const looped = error instanceof Error && NESTED_UPDATES.test(error.message);
  return looped ? stopped(`${name} of ${node.label}`, MAX_NESTED_UPDATES, { cause: error }) : error;
}

/** Counts the rounds of events in one frame, to stop a handler that sets itself off and to name it. */
export class Runaway {
  private rounds = 0;
  private readonly suspects = new Set<string>();

  /** No further round will be allowed. */
  get spent(): boolean {
    return this.rounds >= MAX_ROUNDS;
  }

  /** Counts a round, and returns an error if it is one too many. */
  count(): Error | undefined {
    if (++this.rounds <= MAX_ROUNDS) return undefined;
    return stopped([...this.suspects].slice(0, 3).join(', ') || 'A handler', MAX_ROUNDS);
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
