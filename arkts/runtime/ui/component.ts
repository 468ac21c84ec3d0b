import type { ReactNode } from 'react';
import { elementOf } from '../bridge/element';
import { propsOf, type Props, type Site } from '../bridge/props';
import { Block, type Place } from './block';
import type { Describe } from './calls';
import { Statement } from './statement';

const NO_PROPS: Props = {};

/** A built-in component with its attributes. Its children are built once, and are not touched when it runs again. */
export class ComponentStatement extends Statement implements Site {
  protected props = NO_PROPS;
  protected block: Block | undefined;

  private readsState = false;

  constructor(
    place: Place,
    at: string,
    readonly name: string,
    private readonly describe: Describe,
    private readonly body?: () => void,
  ) {
    super(place, at);
  }

  protected override get changes(): boolean {
    return this.readsState;
  }

  override get isDone(): boolean {
    return !this.changes && !this.block?.statements.length;
  }

  override start(): void {
    this.update();
    this.readsState = this.sources !== undefined;
    this.buildChildren();
  }

  protected buildChildren(): void {
    const { root, owner } = this.place;
    if (this.body) this.block ??= new Block({ root, owner, container: this.name }, this.body);
  }

  protected update(): void {
    this.props = this.read(() => propsOf(this.describe, this));
  }

  protected render(): ReactNode {
    const children = this.block?.elements;
    // React takes an element's props for its own, so only the first element gets these and not a copy.
    const props = this.content ? { ...this.props } : this.props;
    if (children?.length) props.children = children;
    return elementOf(this, props);
  }

  override forEachBlock(visit: (block: Block) => void): void {
    if (this.block) visit(this.block);
  }
}
