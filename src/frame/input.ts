import { Arena } from '../input/arena';
import { click, press, touch } from '../input/events';
import { hitTest } from '../input/hit-test';
import { Wheel, type WheelTurn } from '../scroll/wheel';
import type { Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { Pointer } from '../tree/recogniser';
import type { TouchType } from '../values/enums';
import type { FrameRoot } from './root';

/** The longest that a browser holds a click back, in milliseconds, in case a second tap follows. */
const CLICK_DELAY = 400;

function stillThere(nodes: readonly Node[]): readonly Node[] {
  return nodes.filter((node) => node.connected);
}

/** The way in for all of a root's input, from a browser or from a test. Each call runs a whole frame. */
export class Input {
  private readonly arenas = new Map<number, Arena>();
  private readonly wheel = new Wheel();
  private hovered: readonly Node[] = [];
  /** The contact that ended last, until its click has come. */
  private lifted: Pick<Arena, 'path' | 'clicks' | 'last'> | undefined;
  private liftTime = 0;

  constructor(private readonly root: FrameRoot) {
    root.pipeline.watch(root.page, () => this.letGo());
  }

  /** Whether a gesture has taken a pointer, so that the browser must do nothing else with it. */
  get captured(): boolean {
    return [...this.arenas.values()].some((arena) => arena.winner);
  }

  pathAt(point: Point): Node[] {
    this.root.pipeline.refresh();
    return hitTest(this.root.page, point);
  }

  /** Whether any pointer is down. */
  get pressed(): boolean {
    return this.arenas.size > 0;
  }

  down(pointer: Pointer, path: readonly Node[]): void {
    this.up(pointer, true);
    this.run(() => {
      const arena = new Arena(pointer, path);
      this.lifted = undefined;
      this.arenas.set(pointer.id, arena);
      this.touch(arena, 'Down');
      // Further fingers are reported to onTouch, but start no gesture.
      if (this.arenas.size === 1) arena.open();
      else for (const each of this.arenas.values()) each.cancelClick();
    });
  }

  move(pointer: Pointer): void {
    const arena = this.arenas.get(pointer.id);
    if (!arena) return;
    this.run(() => {
      arena.move(pointer);
      this.touch(arena, 'Move');
    });
  }

  up(pointer: Pointer, cancelled = false): void {
    const arena = this.arenas.get(pointer.id);
    if (!arena) return;
    this.run(() => {
      arena.end(pointer, cancelled);
      this.touch(arena, cancelled ? 'Cancel' : 'Up');
      this.arenas.delete(pointer.id);
      this.lifted = { path: arena.path, clicks: arena.clicks, last: arena.last };
      this.liftTime = this.root.clock.now;
    });
  }

  /** The click that follows a pointer's release, unless that was a gesture. Returns whether it stands. */
  clickAfterLift(): boolean {
    const { lifted } = this;
    this.lifted = undefined;
    if (lifted?.clicks) this.run(() => click(lifted.path, lifted.last));
    return lifted?.clicks ?? false;
  }

  /** Whether a pointer has just lifted. After a gesture, a browser may never send its click. */
  get awaitsClick(): boolean {
    return this.lifted !== undefined && this.root.clock.now - this.liftTime < CLICK_DELAY;
  }

  /** A click that no pointer made: from the keyboard, or from assistive technology. */
  click(path: readonly Node[]): void {
    this.run(() => click(path));
  }

  /** The mouse is over this path, or with an empty one, has left the window. */
  hover(path: readonly Node[], point?: Point): void {
    const before = this.hovered;
    this.hovered = path.filter((node) => node.style.enabled && (node.props.onHover ?? node.kind.hover));
    if (before.length + this.hovered.length === 0) return;
    this.run(() => {
      for (const node of before) {
        if (this.hovered.includes(node) || !node.connected) continue;
        node.kind.hover?.(node, undefined);
        this.root.call(node, 'onHover', false);
      }
      for (const node of this.hovered) {
        node.kind.hover?.(node, point);
        if (!before.includes(node)) this.root.call(node, 'onHover', true);
      }
    });
  }

  /** Returns whether anything used the wheel. */
  turnWheel(path: readonly Node[], turn: WheelTurn): boolean {
    return this.run(() => this.wheel.turn(path, turn));
  }

  /** Returns whether anything used the key. */
  press(target: Node, key: string): boolean {
    this.lifted = undefined;
    return this.run(() => press(target, key));
  }

  /** Forgets the nodes that have left the tree, as each would keep all that left with it in memory. */
  private letGo(): void {
    const { root, lifted } = this;
    root.focusTrail = stillThere(root.focusTrail);
    this.hovered = stillThere(this.hovered);
    if (lifted) this.lifted = { ...lifted, path: stillThere(lifted.path) };
    this.wheel.letGo();
  }

  private touch(arena: Arena, type: TouchType): void {
    touch(
      arena.path,
      type,
      arena.last,
      [...this.arenas.values()].map((each) => each.last),
    );
  }

  private run(work: () => unknown): boolean {
    let result: unknown;
    this.root.pipeline.run(() => (result = work()));
    return result === true;
  }
}
