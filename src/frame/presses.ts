import type { Arena } from '../input/arena';
import { isEnabled } from '../input/events';
import { respondsAt } from '../input/response-region';
import { ancestry, type Node } from '../tree/node';
import { fromWindow } from '../tree/painted';

/** Where a finger may be about to scroll, a pressed style waits for this many milliseconds. */
const DELAY = 300;

/** If the finger lifts sooner, the style shows for this long. */
const FLASH = 64;

interface Press {
  readonly node: Node;
  /** None once the pointer has lifted. */
  readonly arena: Arena | undefined;
  waits: boolean;
  cancelTimer?: () => void;
}

function showsPress(node: Node): boolean {
  return (Boolean(node.props.stateStyles) || node.kind.look?.(node).stateEffect === true) && isEnabled(node);
}

function mayScroll(node: Node, { down }: Arena): boolean {
  return down.type !== 'mouse' && ancestry(node).some((at) => at !== node && at.scrollable);
}

/** The nodes that are pressed. A press ends when its pointer lifts, leaves the node or begins to scroll. */
export class Presses {
  private all: readonly Press[] = [];

  /** Whether a pointer is down on the node. */
  holds(node: Node): boolean {
    return this.all.some((press) => press.node === node && press.arena);
  }

  /** Whether it is time for the node's pressed style. */
  shows(node: Node): boolean {
    return this.all.some((press) => press.node === node && !press.waits);
  }

  down(arena: Arena): void {
    // A finger that stops a fling presses nothing.
    if (arena.winner) return;
    for (const node of arena.path.filter(showsPress)) {
      const press: Press = { node, arena, waits: Boolean(node.props.stateStyles) && mayScroll(node, arena) };
      this.add(press, press.waits ? DELAY : undefined, () => (press.waits = false));
    }
  }

  move(arena: Arena): void {
    const strays = (node: Node): boolean => !respondsAt(node, fromWindow(node, arena.last));
    this.remove((press) => press.arena === arena && (arena.winner !== undefined || strays(press.node)));
  }

  up(arena: Arena, cancelled: boolean): void {
    const unseen = cancelled ? [] : this.all.filter((press) => press.arena === arena && press.waits);
    this.remove((press) => press.arena === arena);
    for (const { node } of unseen) {
      const flash: Press = { node, arena: undefined, waits: false };
      this.add(flash, FLASH, () => this.remove((press) => press === flash));
    }
  }

  /** Lets go of the nodes that have been unmounted or disabled. */
  review(): void {
    if (this.all.length > 0) this.remove(({ node }) => !node.connected || !isEnabled(node));
  }

  private add(press: Press, delay: number | undefined, then: () => void): void {
    const { root } = press.node;
    if (delay !== undefined) press.cancelTimer = root.clock.at(root.clock.now + delay, then);
    this.all = [...this.all, press];
    root.repaint(press.node);
  }

  private remove(ends: (press: Press) => boolean): void {
    const ended = this.all.filter(ends);
    this.all = this.all.filter((press) => !ended.includes(press));
    for (const { node, cancelTimer } of ended) {
      cancelTimer?.();
      if (node.connected) node.root.repaint(node);
    }
  }
}
