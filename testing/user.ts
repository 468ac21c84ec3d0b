import type { Input } from '../src/frame/input';
import type { FrameRoot } from '../src/frame/root';
import { LONG_PRESS_TIME } from '../src/gestures/long-press';
import { isEnabled } from '../src/input/events';
import { focusOnPress } from '../src/input/focusable';
import { SLOP } from '../src/scroll/drag';
import { type Point } from '../src/tree/geometry';
import { isPainted, paintedFrame, visibleFrame } from '../src/tree/painted';
import type { Node } from '../src/tree/node';
import type { Pointer } from '../src/tree/recogniser';
import { describe } from '../src/values/describe';
import type { MouseAction } from '../src/values/enums';
import { nonNegative, number, positive, type Parser } from '../src/values/parser';
import { act } from './act';
import { Keyboard } from './keyboard';
import { unwrap, type TestNode } from './test-node';

/** A distance in vp. Positive is to the right and down. */
export interface Travel {
  readonly dx?: number;
  readonly dy?: number;
}

/** A pointer that is down, for gestures that take several steps or some time. */
export interface Gesture {
  moveBy(travel: Travel): void;
  /** Moves to the centre of a component. */
  moveTo(node: TestNode): void;
  /** Lifts it at rest. */
  up(): void;
  /** The system takes it away. */
  cancel(): void;
}

export interface PointerOptions {
  /** Default: `'touch'`. */
  readonly type?: 'touch' | 'pen' | 'mouse';
  /** Where it goes down, in vp from the component's corner. Default: the centre. */
  readonly at?: { readonly x: number; readonly y: number };
  /** Ctrl is held. Default: false. */
  readonly ctrlKey?: boolean;
}

/** Input, through the same hit test and recognisers as in a browser. Only `longPress` moves the clock. */
export interface User {
  /** Taps the component's centre. Whatever is on top there gets the tap. */
  click(node: TestNode): void;
  /** Taps the component's centre twice. */
  doubleClick(node: TestNode): void;
  /** Rests a finger on the component's centre while the clock moves by `duration`, 500 ms by default. */
  longPress(node: TestNode, options?: { readonly duration?: number }): void;
  /** Moves two fingers on either side of the component's centre until they are `scale` times as far apart. */
  pinch(node: TestNode, options: { readonly scale: number }): void;
  /** Turns two fingers about the component's centre, by `angle` degrees clockwise. */
  rotate(node: TestNode, options: { readonly angle: number }): void;
  /** Moves a finger from the component's centre, and lifts it at rest. A negative `dy` scrolls toward the end. */
  drag(node: TestNode, travel: Travel): void;
  /** Flicks a finger, which travels just far enough to be a drag and lifts at this speed in vp/s. */
  fling(node: TestNode, velocity: { readonly vx?: number; readonly vy?: number }): void;
  /** Turns a wheel over the component. A positive `dy` scrolls toward the end. */
  wheel(node: TestNode, travel: Travel): void;
  /** Puts a pointer down, and leaves it there. */
  pointerDown(node: TestNode, options?: PointerOptions): Gesture;
  /** Moves the mouse over the component, or with null, out of the window. */
  hover(node: TestNode | null): void;
  /**
   * Presses a key and lets it go. It is named as in `KeyboardEvent.key` or as `'Space'`, after any of `Shift+`, `Ctrl+`,
   * `Alt+` and `Meta+`. Tab moves the focus. Other keys go to the focused component, or else to one that scrolls.
   */
  press(key: string): void;
  /** Presses and releases the right mouse button. */
  rightClick(node: TestNode, options?: Pick<PointerOptions, 'at'>): void;
  /** The system's Back: it closes the top overlay, or else pops a page. Returns whether anything used it. */
  back(): boolean;
  /** Replaces the text of a TextInput, a TextArea or a Search, as typing would. */
  enterText(node: TestNode, text: string): void;
  /** Tells an Image that its picture has loaded with this size in pixels, or with null, that it has failed. */
  loadImage(node: TestNode, size: { readonly width: number; readonly height: number } | null): void;
}

/** A pause after which a finger counts as at rest, in milliseconds. */
const REST = 1000;

/** Two fingers take turns to move, so they go in steps of vp that are too short to be taken for a pan. */
const STEP = 4;
const MOST_STEPS = 500;

/** Two fingers go down this share of the component's width from its centre, but no further than this many vp. */
const GRIP = { share: 0.45, most: 100 };

function checked(name: string, value: unknown, parse: Parser<number>, expected: string): number {
  const parsed = typeof value === 'number' ? parse(value, []) : undefined;
  if (parsed === undefined)
    throw new TypeError(`Expected ${name} to be ${expected}, but got ${describe(value)}.`);
  return parsed;
}

export function createUser(root: FrameRoot, input: Input, advance: (ms: number) => void): User {
  const keyboard = new Keyboard(root, input);
  let pointers = 0;

  function nodeOf(target: TestNode): Node {
    const node = unwrap(target);
    if (node?.root !== root)
      throw new TypeError(`Expected a component from this view's queries, but got ${describe(target)}.`);
    return node;
  }

  function px(vp: number | undefined = 0): number {
    if (number(vp) === undefined) throw new TypeError(`Expected a number of vp, but got ${describe(vp)}.`);
    return vp * root.units.vp;
  }

  /** The centre of what can be seen of the component, which is where a user would aim. */
  function aimAt(target: TestNode, at?: PointerOptions['at']): Point {
    const node = nodeOf(target);
    root.pipeline.refresh();
    if (!isPainted(node)) throw new Error(`${node.label} is not laid out, so nothing can point at it.`);
    const [whole, seen] = [paintedFrame(node), visibleFrame(node)];
    if (at) return { x: whole.x + px(at.x), y: whole.y + px(at.y) };
    const { x, y, width, height } = seen.width * seen.height > 0 ? seen : whole;
    return { x: x + width / 2, y: y + height / 2 };
  }

  function focusBy(path: readonly Node[]): void {
    const taker = focusOnPress(path);
    keyboard.pointedAt([]);
    if (taker !== 'stays') act(() => root.pipeline.run(() => root.focus.moveTo(taker, true)));
  }

  /** A pointer with a time of its own, from which the recognisers work out its speed. */
  function putDown(
    target: TestNode,
    { type = 'touch', at, ctrlKey }: PointerOptions = {},
    start = aimAt(target, at),
  ): {
    move(by: Point, after: number): void;
    lift(after: number, cancelled?: boolean): void;
    readonly place: () => Point;
  } {
    let pointer: Pointer = { ...start, id: ++pointers, type, time: 0, modified: ctrlKey };
    const path = input.pathAt(pointer);
    const tellMouse = (action: MouseAction): void => {
      if (type === 'mouse') act(() => input.mouse(path, pointer, action, 'Left'));
    };
    act(() => input.down(pointer, path));
    tellMouse('Press');
    // As in a browser, a mouse moves the focus when it goes down, and a finger only by a tap.
    if (type === 'mouse') focusBy(path);
    else keyboard.pointedAt(path);
    return {
      place: () => pointer,
      move({ x, y }, after) {
        pointer = { ...pointer, x: pointer.x + x, y: pointer.y + y, time: pointer.time + after };
        act(() => input.move(pointer));
        tellMouse('Move');
      },
      lift(after, cancelled = false) {
        tellMouse('Release');
        act(() => input.up({ ...pointer, time: pointer.time + after }, cancelled));
        if (type !== 'mouse' && input.tapped) focusBy(path);
        act(() => input.clickAfterLift());
      },
    };
  }

  function pointerDown(target: TestNode, options?: PointerOptions): Gesture {
    const finger = putDown(target, options);
    return {
      moveBy: ({ dx, dy }) => finger.move({ x: px(dx), y: px(dy) }, REST),
      moveTo(node) {
        const [from, to] = [finger.place(), aimAt(node)];
        finger.move({ x: to.x - from.x, y: to.y - from.y }, REST);
      },
      up: () => finger.lift(REST),
      cancel: () => finger.lift(REST, true),
    };
  }

  /** Moves two opposite fingers. `way` has the place of one from the centre, in its first distances, from 0 to 1. */
  function twoFingers(target: TestNode, length: number, way: (progress: number) => Point): void {
    const centre = aimAt(target);
    const radius = Math.min(GRIP.share * visibleFrame(nodeOf(target)).width, px(GRIP.most));
    const placeOf = (side: number, progress: number): Point => {
      const { x, y } = way(progress);
      return { x: centre.x + side * radius * x, y: centre.y + side * radius * y };
    };
    const fingers = [-1, 1].map((side) => ({ side, ...putDown(target, {}, placeOf(side, 0)) }));
    const steps = Math.min(Math.ceil((length * radius) / px(STEP)), MOST_STEPS);
    for (let step = 1; step <= steps; step++) {
      for (const { side, place, move } of fingers) {
        const [from, to] = [place(), placeOf(side, step / steps)];
        move({ x: to.x - from.x, y: to.y - from.y }, REST);
      }
    }
    for (const { lift } of fingers) lift(REST);
  }

  return {
    pointerDown,
    back() {
      let used = false;
      act(() => void (used = input.back()));
      return used;
    },
    rightClick(node, options) {
      const point = aimAt(node, options?.at);
      for (const action of ['Press', 'Release'] as const)
        act(() => input.mouse(input.pathAt(point), point, action, 'Right'));
    },
    doubleClick(node) {
      const point = aimAt(node);
      for (let tap = 0; tap < 2; tap++) putDown(node, {}, point).lift(REST);
    },
    longPress(node, { duration = LONG_PRESS_TIME } = {}) {
      const ms = checked('duration', duration, nonNegative, 'milliseconds');
      const finger = putDown(node);
      advance(ms);
      finger.lift(ms);
    },
    pinch(node, options) {
      const growth = checked('scale', options?.scale, positive, 'a number above 0') - 1;
      twoFingers(node, Math.abs(growth), (progress) => ({ x: 1 + growth * progress, y: 0 }));
    },
    rotate(node, options) {
      const turn = (checked('angle', options?.angle, number, 'a number of degrees') * Math.PI) / 180;
      twoFingers(node, Math.abs(turn), (progress) => ({
        x: Math.cos(turn * progress),
        y: Math.sin(turn * progress),
      }));
    },
    click: (node) => pointerDown(node).up(),
    drag(node, travel) {
      const gesture = pointerDown(node);
      gesture.moveBy(travel);
      gesture.up();
    },
    fling(node, { vx, vy }) {
      const [x, y] = [px(vx), px(vy)];
      const speed = Math.max(Math.abs(x), Math.abs(y));
      const seconds = speed === 0 ? 0 : Math.ceil(SLOP.touch * root.units.vp) / speed;
      const finger = putDown(node);
      finger.move({ x: x * seconds, y: y * seconds }, seconds * 1000);
      finger.lift(0);
    },
    wheel(node, { dx, dy }) {
      const path = input.pathAt(aimAt(node));
      if (!root.focus.node) keyboard.pointedAt(path);
      act(() => input.turnWheel(path, { x: px(dx), y: px(dy), notched: false, time: root.clock.now }));
    },
    hover(node) {
      const point = node ? aimAt(node) : undefined;
      const path = point ? input.pathAt(point) : [];
      act(() => input.hover(path, point));
      if (point) act(() => input.mouse(path, point, 'Move', 'None'));
    },
    press: (key) => keyboard.press(key),
    enterText(target, text) {
      const node = nodeOf(target);
      const field = node.kind.field?.(node);
      if (!field) throw new TypeError(`Expected a <TextInput>, but got ${node.label}.`);
      if (!isEnabled(node)) return;
      keyboard.pointedAt([]);
      act(() => root.pipeline.run(() => root.focus.moveTo(node)));
      act(() => root.pipeline.run(() => field.enter(text)));
    },
    loadImage(target, size) {
      const node = nodeOf(target);
      const picture = node.kind.picture?.(node);
      if (!picture) throw new TypeError(`Expected an <Image>, but got ${node.label}.`);
      act(() => root.pipeline.run(() => picture.loaded(size ?? undefined)));
    },
  };
}
