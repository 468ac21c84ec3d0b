import type { Node } from '../../tree/node';

/** Tells the app when the current page has changed. The page that it starts on is no change. */
export class PageEvents {
  /** The page that onChange last told of, until the `index` prop answers. */
  changedTo: number | undefined;
  private selected: number | undefined;
  private rested: number | undefined;

  /** `owner` gives the node that has the handlers. */
  constructor(private readonly owner: () => Node) {}

  startAt(index: number): void {
    this.selected ??= index;
    this.rested ??= index;
  }

  select(index: number): void {
    if (this.selected === undefined || this.selected === index) return;
    this.selected = index;
    this.call('onSelected', index);
  }

  /** Returns whether it is another page than it last rested on. */
  rest(index: number): boolean {
    if (this.rested === undefined || this.rested === index) return false;
    this.rested = index;
    this.changedTo = index === this.owner().props.index ? undefined : index;
    this.call('onChange', index);
    return true;
  }

  private call(name: string, index: number): void {
    const node = this.owner();
    if (node.connected) node.root.call(node, name, index);
  }
}
