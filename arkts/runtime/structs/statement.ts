import { createElement, Fragment, type ReactNode } from 'react';

import type { LocalStorage } from '../storage/local-storage';
import { outsideBlocks, type Block, type Place } from '../ui/block';
import { Parameters, type Getters } from '../ui/calls';
import { Statement, walk } from '../ui/statement';
import type { Definition } from './definition';
import { Instance } from './instance';
import { View } from './view';

/** What a call gives a struct. */
export interface Use {
  readonly definition: Definition;
  getters(): Getters;
  /** The statements in braces after the call. */
  readonly closure?: (() => void) | undefined;
  readonly storage?: LocalStorage | undefined;
  readonly reuseId?: unknown;
  readonly isPage?: boolean;
}

/** A call of a struct. When it runs again it only passes values on: the struct's own statements follow those. */
export class StructStatement extends Statement {
  view: View | undefined;

  constructor(
    place: Place,
    at: string,
    private readonly use: Use,
  ) {
    super(place, at);
  }

  protected override get changes(): boolean {
    return false;
  }

  override start(): void {
    const { definition, storage, isPage } = this.use;
    const reused = this.pool()?.pop();
    const { root, owner: parent } = this.place;
    const view = reused ?? new View(new Instance(definition, { root, parent, at: this.at, isPage, storage }));
    this.view = view;
    if (reused) this.reuse(view);
    else this.read(() => view.instance.initialize(this.getters()));
  }

  protected update(): void {
    this.read(() => this.view?.instance.receive(this.use.getters()));
  }

  protected render(): ReactNode {
    const elements = this.view?.elements(this.place) ?? [];
    return elements.length === 1 ? elements[0] : createElement(Fragment, { key: this.order }, elements);
  }

  override forEachBlock(visit: (block: Block) => void): void {
    if (this.view?.block) visit(this.view.block);
  }

  override dispose(): void {
    const { view } = this;
    this.view = undefined;
    super.dispose();
    const pool = view?.block && this.pool();
    if (!view || !pool) return view?.dispose();
    // A V2 struct hears of nothing while it waits.
    if (this.use.definition.decorators.ReusableV2) view.instance.dispose();
    tellAll(view, 'aboutToRecycle', () => []);
    pool.push(view);
  }

  private getters(): Getters {
    const { getters, closure } = this.use;
    if (!closure && !this.place.dialog) return getters();
    return { ...getters(), ...this.closureGetter(), ...this.dialogGetter() };
  }

  /** Of a dialog's variables that hold controllers, the last gets its own. */
  private dialogGetter(): Getters | undefined {
    const { decorators, variables } = this.use.definition;
    const { dialog } = this.place;
    const slot = dialog && decorators.CustomDialog && variables.filter(({ isDialog }) => isDialog).at(-1);
    return slot && { [slot.name]: () => dialog };
  }

  private closureGetter(): Getters | undefined {
    const { definition, closure } = this.use;
    if (!closure) return undefined;
    const slot = definition.variables.filter(({ decorators }) => decorators.BuilderParam).at(-1);
    if (!slot)
      throw new Error(
        `${definition.name} (${this.at}) has braces after it, but no @BuilderParam to take them.`,
      );
    return { [slot.name]: () => closure };
  }

  private pool(): View[] | undefined {
    const { definition, reuseId } = this.use;
    const { owner } = this.place;
    const isReusable = definition.decorators.Reusable ?? definition.decorators.ReusableV2;
    return isReusable && owner?.pool.of(definition, reuseId);
  }

  /** A V1 struct keeps its state, and is told the parameters. A V2 struct starts afresh. */
  private reuse(view: View): void {
    const isV2 = this.use.definition.decorators.ReusableV2 !== undefined;
    if (isV2) {
      this.read(() => view.instance.reset(this.getters()));
      walk(view.block, (statement) => (statement.sources && statement.invalidate(), true));
    } else this.update();
    tellAll(view, 'aboutToReuse', (statement = this) =>
      isV2 ? [] : [outsideBlocks(() => new Parameters(statement.use.getters()).byValue())],
    );
  }
}

/** Calls a lifecycle method of a struct, and of all that are inside it. */
function tellAll(view: View, method: string, argsOf: (statement?: StructStatement) => unknown[]): void {
  view.instance.tell(method, ...argsOf());
  walk(view.block, (statement) => {
    if (statement instanceof StructStatement) statement.view?.instance.tell(method, ...argsOf(statement));
    return true;
  });
}
