import { Component, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { Observer } from '../state/observer';
import { nextOrder, schedule, type Task } from '../state/scheduler';
import { guarded, warn } from '../window';
import { outsideBlocks, type Block, type Place } from './block';

/**
 * One statement of UI, for as long as it is on the page. It runs again by itself when state that it has read
 * changes, outside of React, which only gets the new element.
 */
export abstract class Statement extends Observer implements Task {
  // V8 is slow to define a field in a class with many subclasses, and quick to assign one.
  declare readonly place: Place;
  declare readonly at: string;
  declare readonly order: number;
  /** What it shows now. */
  declare content: ReactNode;
  /** Set while React shows it. */
  declare live: Live | undefined;
  declare private placed: ReactNode;
  declare private isDisposed: boolean;

  constructor(place: Place, at: string) {
    super();
    this.place = place;
    this.at = at;
    this.order = nextOrder('ui');
    this.content = this.live = this.placed = undefined;
    this.isDisposed = false;
  }

  /** Runs the user's expressions, through `read`, and builds or drops the blocks that follow from them. */
  protected abstract update(): void;

  /** With `order` as its key, unless it `changes`. */
  protected abstract render(): ReactNode;

  /** Visits the blocks directly inside it. */
  forEachBlock?(visit: (block: Block) => void): void;

  /** Whether what it shows can come to differ. Most statements read no state, and cost no component. */
  protected get changes(): boolean {
    return true;
  }

  /** Neither it nor anything inside it will run again, or needs to hear of its end. */
  get isDone(): boolean {
    return false;
  }

  get label(): string {
    return `The statement at ${this.at}`;
  }

  /** The same element for good. The structs inside are built when it is first asked for, after their parent. */
  get element(): ReactNode {
    if (this.placed === undefined) {
      this.content = this.render();
      this.placed = this.changes ? jsx(Live, { statement: this }, this.order) : this.content;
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
    this.forEachBlock?.(dispose);
  }

  protected read<Result>(expressions: () => Result): Result {
    return outsideBlocks(expressions, this);
  }

  protected show(): void {
    this.content = this.render();
    this.live?.forceUpdate();
  }
}

function dispose(block: Block): void {
  block.dispose();
}

/** Shows what a statement shows. A page has thousands, and a class takes half the memory of the two hooks that it would need. */
class Live extends Component<{ readonly statement: Statement }> {
  private shown: ReactNode;

  override componentDidMount(): void {
    const { statement } = this.props;
    statement.live = this;
    // It may have changed since the render, or while Activity hid this.
    if (statement.content !== this.shown) this.forceUpdate();
  }

  override componentWillUnmount(): void {
    const { statement } = this.props;
    if (statement.live === this) statement.live = undefined;
  }

  override render(): ReactNode {
    const content = (this.shown = this.props.statement.content);
    // React goes through the children of each sibling of a change. One more level makes that one child, and not all.
    return Array.isArray(content) ? [content] : content;
  }
}

/** Visits the statements of a block and all inside them, in order. `visit` returns whether to go into one. */
export function walk(block: Block | undefined, visit: (statement: Statement) => boolean): void {
  for (const statement of block?.statements ?? [])
    if (visit(statement)) statement.forEachBlock?.((inner) => walk(inner, visit));
}
