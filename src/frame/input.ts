import { Arena } from '../input/arena';
import { goBack } from '../input/back';
import { click, mouse, touch } from '../input/events';
import { hitTest } from '../input/hit-test';
import { press, tellKey, type Stroke } from '../input/keys';
import { gestureOn, type Referee } from '../input/referee';
import { Wheel, type WheelTurn } from '../scroll/wheel';
import { isLaidOut, type Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import type { Pointer } from '../tree/recogniser';
import type { KeyType, MouseAction, MouseButton, TouchType } from '../values/enums';
import { Hover } from './hover';
import type { FrameRoot } from './root';

/** The longest that a browser holds a click back, in milliseconds, in case a second tap follows. */
const CLICK_DELAY = 400;

/** The way in for all of a root's input, from a browser or from a test. Each call runs a whole frame. */
export class Input {
  private readonly arenas = new Map<number, Arena>();
  private readonly wheel = new Wheel();
  private readonly hovering: Hover;
  /** It comes with the first gesture of the app's that a pointer meets. */
  private referee: Referee | undefined;
  /** The contact that ended last, until its click has come. */
  private lifted: Pick<Arena, 'path' | 'clicks' | 'last'> | undefined;
  private liftTime = 0;

  constructor(private readonly root: FrameRoot) {
    this.hovering = new Hover(root);
    root.pipeline.watch(root.page, () => this.review());
  }

  /** Whether a gesture has taken a pointer, so that the browser must do nothing else with it. */
  get captured(): boolean {
    return [...this.arenas.values()].some((arena) => arena.winner ?? arena.taken);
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
      const arena = new Arena(pointer, path, !this.pressed, this.refereeOn(path));
      this.lifted = undefined;
      this.arenas.set(pointer.id, arena);
      this.touch(arena, 'Down');
      if (this.arenas.size > 1) for (const each of this.arenas.values()) each.cancelClick();
      arena.open();
      this.root.states.presses.down(arena);
    });
  }

  move(pointer: Pointer): void {
    const arena = this.arenas.get(pointer.id);
    if (!arena) return;
    this.run(() => {
      arena.move(pointer);
      this.root.states.presses.move(arena);
      this.touch(arena, 'Move');
    });
  }

  up(pointer: Pointer, cancelled = false): void {
    const arena = this.arenas.get(pointer.id);
    if (!arena) return;
    this.run(() => {
      arena.end(pointer, cancelled);
      this.root.states.presses.up(arena, cancelled);
      this.touch(arena, cancelled ? 'Cancel' : 'Up');
      this.arenas.delete(pointer.id);
      this.lifted = { path: arena.clickPath, clicks: arena.clicks, last: arena.last };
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

  /** Whether the pointer that has just lifted made a click, and no gesture. */
  get tapped(): boolean {
    return this.lifted?.clicks ?? false;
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
    const work = this.hovering.moveTo(path, point);
    if (work) this.run(work);
  }

  /** Tells `onMouse`. While a button is held, that is on the path where it went down. */
  mouse(path: readonly Node[], point: Point, action: MouseAction, button: MouseButton): void {
    const held = [...this.arenas.values()].find((arena) => arena.down.type === 'mouse');
    const hearers = (held?.path ?? path).filter((node) => node.props.onMouse);
    if (hearers.length > 0) this.run(() => mouse(hearers, point, action, button));
  }

  /** Returns whether anything used the wheel. */
  turnWheel(path: readonly Node[], turn: WheelTurn): boolean {
    return this.run(() => this.wheel.turn(path, turn));
  }

  /** One step of a pinch on a trackpad, which multiplies the scale. Returns whether a gesture took it. */
  zoom(path: readonly Node[], point: Point, factor: number): boolean {
    const referee = this.refereeOn(path);
    const pointer: Pointer = { ...point, id: -1, type: 'mouse', time: this.root.clock.now };
    return referee !== undefined && !this.pressed && this.run(() => referee.zoom(path, pointer, factor));
  }

  /** Tells `onKeyEvent` of a key. Returns whether that consumed it, so that it must not be pressed. */
  tellKey(target: Node, type: KeyType, stroke: Stroke): boolean {
    this.lifted = undefined;
    return this.run(() => tellKey(target, type, stroke));
  }

  /** Does what a key stands for. Returns whether anything used it. A plain step of the Tab key is left to the caller. */
  press(target: Node, stroke: Stroke): boolean {
    const { focus, page } = this.root;
    const tabs = stroke.key === 'Tab' && !stroke.ctrlKey && !stroke.altKey && !stroke.metaKey;
    // From a field that has been scrolled away, Tab goes on to that field's neighbour.
    if (tabs && !isLaidOut(target)) this.run(() => focus.scrollTo(target));
    const direction = stroke.shiftKey ? -1 : 1;
    if (tabs) return this.run(() => focus.stepIntoItems(direction) || focus.wrap(direction));
    return this.run(() => press(target, stroke) || (stroke.key === 'Escape' && goBack(page, 'Escape')));
  }

  /** The system's Back. Returns whether anything used it. */
  back(): boolean {
    this.root.pipeline.refresh();
    return this.run(() => goBack(this.root.page, 'Back'));
  }

  /** Forgets the nodes that have left the tree, as each would keep all that left with it in memory. */
  private review(): void {
    const { lifted } = this;
    if (lifted) this.lifted = { ...lifted, path: lifted.path.filter((node) => node.connected) };
    this.hovering.review(!this.captured);
    this.wheel.letGo();
    this.referee?.review();
  }

  /** None if the app has bound no gesture on the path. */
  private refereeOn(path: readonly Node[]): Referee | undefined {
    const gesture = gestureOn(path);
    return gesture && (this.referee ??= gesture.createReferee(this.root));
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
