import type { ReactNode } from 'react';
import { elementOf } from '../bridge/element';
import { Interaction } from '../bridge/interaction';
import { propsOf, type Props, type Site } from '../bridge/props';
import { Block, type Place } from './block';
import { record, type Describe } from './calls';
import { Statement } from './statement';

/** A built-in component with its attributes. Its children are built once, and are not touched when it runs again. */
export class ComponentStatement extends Statement implements Site {
  protected props: Props = {};
  private block: Block | undefined;
  private children: ReactNode[] | undefined;
  private states: Interaction | undefined;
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

  get interaction(): Interaction {
    return (this.states ??= new Interaction());
  }

  protected override get changes(): boolean {
    return this.readsState;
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
    this.props = this.read(() => propsOf(record(this.describe), this));
  }

  protected render(): ReactNode {
    return elementOf(this, this.props, (this.children ??= this.block?.elements));
  }

  blocks(): readonly Block[] {
    return this.block ? [this.block] : [];
  }
}
