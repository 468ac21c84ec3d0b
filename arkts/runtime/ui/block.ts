import type { ReactNode } from 'react';
import { observeAs, type Observer } from '../state/observer';
import type { Instance } from '../structs/instance';
import type { Root } from '../window';
import type { Statement } from './statement';

/** Where statements stand. */
export interface Place {
  readonly root: Root;
  /** The struct that they are shown in. */
  readonly owner: Instance | undefined;
  /** The name of the component that they are children of. */
  readonly container: string | undefined;
  /** The controller that has opened them as a dialog. */
  readonly dialog?: object;
}

/** The block that is being built, and that a statement joins as it runs. */
let open: Block | undefined;

/**
 * Runs code that is no UI, so that a builder that it calls gives back its content in place of adding it.
 * What it reads counts for `observer`, or else for nobody.
 */
export function outsideBlocks<Result>(work: () => Result, observer?: Observer): Result {
  return within(undefined, work, observer);
}

function within<Result>(block: Block | undefined, work: () => Result, observer?: Observer): Result {
  const outer = open;
  open = block;
  try {
    return observeAs(observer, work);
  } finally {
    open = outer;
  }
}

/** The statements between a pair of braces. They run once: after that, each follows its own state. */
export class Block {
  statements: Statement[] = [];
  private placed: ReactNode[] | undefined;

  constructor(
    readonly place: Place,
    build: () => unknown,
  ) {
    try {
      within(this, build);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Once their elements are made, it lets go of the statements that have nothing more to do, which are most. */
  get elements(): ReactNode[] {
    if (this.placed) return this.placed;
    this.placed = this.statements.map((statement) => statement.element);
    this.statements = this.statements.filter((statement) => !statement.isDone);
    return this.placed;
  }

  dispose(): void {
    for (const statement of this.statements) statement.dispose();
  }
}

/** The place of a statement that runs now. */
export function placeOf(at: string): Place {
  if (!open) throw new Error(`${at}: UI can only be described in build() or in a @Builder.`);
  return open.place;
}

/** Adds a statement to the open block, and runs it. */
export function add(statement: Statement): void {
  open?.statements.push(statement);
  statement.start();
}

/** The body of a `@Builder`. Called as a statement, it runs. Called as a value, it is kept for whoever shows it. */
export function builder(body: () => void): (() => void) | undefined {
  if (!open) return body;
  body();
  return undefined;
}
