import { canFocus, inDocumentOrder, isTabStop, nextTabStop, takesFocus } from '../input/focusable';
import { reveal } from '../scroll/jump';
import { placesChanged } from '../tree/dirty';
import { isLaidOut } from '../tree/geometry';
import type { Reach } from '../tree/kind';
import { ancestry, NO_NODES, type Node } from '../tree/node';
import type { FocusOwner } from '../tree/root';
import type { FrameRoot } from './root';

/** Whether the user may be in the middle of an edit there. */
function edits(node: Node | undefined): boolean {
  return (node?.kind.field ?? node?.kind.embed) !== undefined;
}

function reachOf(node: Node): Reach | undefined {
  return ancestry(node).find((at) => at.kind.reach)?.kind.reach;
}

function isWithinReach(node: Node): boolean {
  return reachOf(node)?.covers(node) ?? isLaidOut(node);
}

function staysFocused(node: Node | undefined): boolean {
  return node !== undefined && (canFocus(node) || (edits(node) && takesFocus(node) && isWithinReach(node)));
}

/** Which node has the keyboard focus. It is the same with a browser and without, and the painter follows it. */
export class Focus implements FocusOwner {
  kept = NO_NODES;
  /** The focused node and the containers around it. As on a device, all of them hear of the focus. */
  private chain = NO_NODES;
  private byPointer = false;
  private hadDefault = false;

  constructor(private readonly root: FrameRoot) {}

  get node(): Node | undefined {
    return this.chain[0];
  }

  /** Whether the focus is on a node or inside it. */
  holds(node: Node): boolean {
    return this.chain.includes(node);
  }

  occupies(container: Node): boolean {
    return this.chain.includes(container) && (!this.byPointer || edits(this.node));
  }

  /** Moves the focus, and scrolls nothing. */
  moveTo(node: Node | undefined, byPointer = false): void {
    const { root, chain: before } = this;
    if (node === this.node) return;
    const chain = (this.chain = node ? ancestry(node) : NO_NODES);
    this.byPointer = byPointer;
    this.keep(edits(node) ? chain : NO_NODES);
    root.pipeline.afterPaint(this.show);
    for (const each of [before[0], node]) each?.kind.focusChanged?.(each);
    for (const left of before) if (!chain.includes(left)) root.emit(left, 'onBlur');
    for (const entered of [...chain].reverse()) if (!before.includes(entered)) root.emit(entered, 'onFocus');
  }

  request(node: Node): void {
    const attempt = (): boolean => {
      this.scrollTo(node);
      const taker = canFocus(node) ? node : inDocumentOrder(node).find(isTabStop);
      if (taker && taker !== node) this.scrollTo(taker);
      if (taker) this.moveTo(taker);
      return taker !== undefined;
    };
    // The handler that asks may also have set the state which shows the node or enables it.
    if (!attempt()) this.root.pipeline.afterLayout(attempt);
    // The page may have taken the browser's focus without the engine hearing of it.
    else this.root.pipeline.afterPaint(this.show);
  }

  offer(node: Node): void {
    // An item that is built again by scrolling is no new page.
    if (this.hadDefault && ancestry(node).some((at) => at.kind.lazy)) return;
    this.root.pipeline.afterLayout(() => {
      if (staysFocused(this.node) || !takesFocus(node) || !isWithinReach(node)) return;
      this.hadDefault = true;
      this.request(node);
    });
  }

  release(node: Node): void {
    if (this.chain.includes(node)) this.moveTo(undefined);
  }

  /** Scrolls every container around a node until it is in view. */
  scrollTo(node: Node): void {
    this.root.pipeline.refresh();
    reachOf(node)?.bringBack(node);
    reveal(node);
  }

  /** Takes a step of the Tab key if it leads to an item that has no place yet. Returns whether it does. */
  stepIntoItems(direction: 1 | -1): boolean {
    const { node, kept } = this;
    if (!node) return false;
    this.keep(this.chain);
    const stop = reachOf(node)?.seekStop(node, direction);
    this.keep(kept);
    if (stop) this.moveTo(stop);
    return stop !== undefined;
  }

  /** Takes a step of the Tab key if it would leave a modal layer: to the other end of that. Returns whether it does. */
  wrap(direction: 1 | -1): boolean {
    const layer = this.chain.find((at) => at.kind.modal?.(at));
    if (!layer || nextTabStop(layer, this.node, direction)) return false;
    const stop = nextTabStop(layer, undefined, direction);
    if (stop) this.request(stop);
    return true;
  }

  /** After a layout. If the focus cannot stay where it is, it goes to a scrolling container, so that keys still work. */
  review(): void {
    const { node } = this;
    if (!node || staysFocused(node)) return;
    this.moveTo(
      this.chain.find((at) => at.scrollable && canFocus(at)),
      this.byPointer,
    );
  }

  private keep(nodes: readonly Node[]): void {
    const before = this.kept;
    this.kept = nodes;
    for (const { placed, container } of before) {
      if (placed || !container?.connected) continue;
      placesChanged(container);
      this.root.repaint(container);
    }
  }

  private readonly show = (): void => this.root.painter?.focus(this.node);
}
