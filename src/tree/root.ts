import type { MeasureText } from '../text/font';
import type { Units } from '../values/units';
import type { Clock } from './clock';
import type { MotionOwner } from './flight';
import type { Node } from './node';
import type { StateOwner } from './states';
import type { Twins } from './twins';
import type { Window } from './window';

export type Task = () => unknown;

/** The places in a frame at which a step or a kind can have work done. `src/frame` puts them in order. */
export interface Schedule {
  /** Runs input or a tick of the clock, and then the rest of its frame. */
  run(work: () => void): void;
  /** Makes the geometry as complete as it can be now, for code that is about to read it. */
  refresh(): void;
  /** Runs a node's task ahead of every layout of a frame, until it is given none. */
  watch(node: Node, task: Task | undefined): void;
  /** Queues a node's request to React for more or other children. It replaces or, with none, withdraws the last. */
  build(node: Node, task: Task | undefined): void;
  /** Notes the items that a node asks for. Returns whether building has come round to the same ones in this frame. */
  circles(node: Node, indexes: readonly number[]): boolean;
  /** Takes the state that the app has just set into this frame, however long React meant to wait. */
  catchUp(): void;
  /** Queues a task for when every item is built and laid out. It may change the layout again. */
  afterLayout(task: Task): void;
  /** Queues a task that tells the app about the frame. A task that is queued twice runs once. */
  afterPaint(task: Task): void;
}

/** The keyboard focus of a window. */
export interface FocusOwner {
  readonly node: Node | undefined;
  /** Whether the user is at work in a container: typing in it, or there by the keyboard. */
  occupies(container: Node): boolean;
  /** The field that is being typed in and the containers around it. They stay mounted when it scrolls away. */
  readonly kept: readonly Node[];
  /** Scrolls to a node, and focuses it or else the first component in it that can take the focus. */
  request(node: Node): void;
  /** A node with `defaultFocus` has been mounted. */
  offer(node: Node): void;
  /** Takes the focus away, if it is on the node or inside it. */
  release(node: Node): void;
}

/** What a node can ask of the window that it is in. */
export interface Root {
  readonly page: Node;
  readonly window: Window;
  readonly units: Units;
  /** The window's text measurer. If it throws, that is reported and the width is estimated. */
  readonly measureText: MeasureText | undefined;
  readonly clock: Clock;
  readonly pipeline: Schedule;
  readonly focus: FocusOwner;
  readonly motion: MotionOwner;
  readonly states: StateOwner;
  readonly twins: Twins;
  /** The nodes whose content has changed, and whose containers wait to hear whether their size has. */
  readonly doubted: Set<Node>;
  /** Solver runs so far. */
  measured: number;

  /** A node with handlers has entered the tree, left it, or has other props. */
  track(node: Node): void;
  scheduleLayout(node: Node): void;
  repaint(node: Node): void;
  /** Like `repaint`, where only the place or the matrix of the node's flight has changed. */
  glide(node: Node): void;

  /** Calls one of a node's handlers now, and returns its result. If it throws, that is reported. */
  call(node: Node, name: string, ...args: unknown[]): unknown;
  /** Calls one of a node's handlers after the next paint. */
  emit(node: Node, name: string, ...args: unknown[]): void;
  /** Runs a user's code. If it throws, that is reported and the result is `undefined`. */
  guard<Result>(run: () => Result): Result | undefined;
  /** Like `guard`, for a callback that an error can name as that of a node. */
  invoke<Result>(node: Node, name: string, run: () => Result): Result | undefined;
  /** Warns once for each message, and only in development. */
  readonly warn: (message: string) => void;
}
