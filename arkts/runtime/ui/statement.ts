import { createElement, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Observer } from '../state/observer';
import { nextOrder, schedule, type Task } from '../state/scheduler';
import { guarded, warn } from '../window';
import { outsideBlocks, type Block, type Place } from './block';

/**
 * One statement of UI, for as long as it is on the page. It runs again by itself when state that it has read
 * changes, outside of React, which only gets the new element.
 */
export abstract class Statement extends Observer implements Task {
  readonly order = nextOrder('ui');
  /** What it shows now. */
  content: ReactNode;
  /** Set while React shows it. */
  onChange: (() => void) | undefined;
  private placed: ReactNode;
  private isDisposed = false;

  constructor(
    readonly place: Place,
    readonly at: string,
  ) {
    super();
  }

  /** Runs the user's expressions, through `read`, and builds or drops the blocks that follow from them. */
  protected abstract update(): void;

  /** With `order` as its key, unless it `changes`. */
  protected abstract render(): ReactNode;

  /** The blocks directly inside it. */
  abstract blocks(): readonly Block[];

  /** Whether what it shows can come to differ. Most statements read no state, and cost no component. */
  protected get changes(): boolean {
    return true;
  }

  get label(): string {
    return `The statement at ${this.at}`;
  }

  /** The same element for good. The structs inside are built when it is first asked for, after their parent. */
  get element(): ReactNode {
    if (this.placed === undefined) {
      this.content = this.render();
      this.placed = this.changes ? createElement(Live, { key: this.order, statement: this }) : this.content;
    }
    return this.placed;
  }

  start(): void {
    this.update();
  }

  invalidate(): void {
    if (this.isRunning) warn(`${this.label} changes state that it reads. Move the change out of the UI.`);
    // A device runs such a statement once more after its first run, and then no more.
    if (!this.isRunning || this.placed === undefined) schedule(this);
  }

  run(): void {
    if (this.isDisposed) return;
    guarded(this.place.root, () => {
      this.update();
      if (this.changes) this.show();
    });
  }

  dispose(): void {
    this.isDisposed = true;
    this.release();
    for (const block of this.blocks()) block.dispose();
  }

  protected read<Result>(expressions: () => Result): Result {
    return outsideBlocks(() => this.observe(expressions));
  }

  protected show(): void {
    this.content = this.render();
    this.onChange?.();
  }
}

function Live({ statement }: { readonly statement: Statement }): ReactElement {
  const [content, setContent] = useState(statement.content);
  useLayoutEffect(() => {
    const follow = (): void => setContent(statement.content);
    statement.onChange = follow;
    if (statement.content !== content) follow();
    return () => {
      if (statement.onChange === follow) statement.onChange = undefined;
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `content` only tells whether it missed a change
  }, [statement]);
  return content as ReactElement;
}

/** Visits statements and all inside them, in order. `visit` returns false to leave out what is inside one. */
export function walk(blocks: readonly Block[], visit: (statement: Statement) => boolean): void {
  for (const block of blocks)
    for (const statement of block.statements) if (visit(statement)) walk(statement.blocks(), visit);
}
