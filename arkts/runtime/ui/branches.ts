import type { ReactNode } from 'react';
import { add, placeOf, Block, type Place } from './block';
import { Statement } from './statement';

type Body = () => unknown;

/** Shows the body that `choose` gives. One that is left loses its state. */
export class Choice extends Statement {
  private body: Body | undefined;
  private block: Block | undefined;

  constructor(
    place: Place,
    at: string,
    private readonly choose: () => Body | undefined,
  ) {
    super(place, at);
  }

  protected update(): void {
    const body = this.read(this.choose);
    if (body === this.body) return;
    this.block?.dispose();
    this.body = this.block = undefined;
    this.block = body && new Block(this.place, body);
    this.body = body;
  }

  protected render(): ReactNode {
    return this.block?.elements ?? null;
  }

  override forEachBlock(visit: (block: Block) => void): void {
    if (this.block) visit(this.block);
  }
}

/** `if` and `else`. */
export function branches(at: string, cases: readonly (readonly [holds: () => unknown, body: Body])[]): void {
  add(new Choice(placeOf(at), at, () => cases.find(([holds]) => holds())?.[1]));
}
