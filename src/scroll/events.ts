import { toVp } from '../tree/geometry';
import type { Node } from '../tree/node';
import { describe } from '../values/describe';
import type { ScrollSource, ScrollState } from '../values/enums';
import { EPSILON } from '../values/numbers';
import { isAbsent, isRecord, number } from '../values/parser';
import type { ScrollAxis } from './axis';
import type { Scrollable } from './scrollable';

const STATES: Readonly<Record<ScrollSource, ScrollState>> = {
  DRAG: 'Scroll',
  OTHER_USER_INPUT: 'Scroll',
  SCROLL_BAR: 'Scroll',
  FLING: 'Fling',
  EDGE_EFFECT: 'Fling',
  SCROLL_BAR_FLING: 'Fling',
  SCROLLER_ANIMATION: 'Fling',
  SCROLLER: 'Idle',
};

/** What was last reported of an axis. The sides are −1 before an edge, 0 on it and 1 after it. */
interface Reported {
  readonly offset: number;
  readonly start: number;
  readonly end: number;
  /** Where the end was. */
  readonly max: number;
}

function sideOf(value: number, edge: number): number {
  return Math.abs(value - edge) <= EPSILON ? 0 : Math.sign(value - edge);
}

/** Arriving at an edge or crossing it counts. Leaving it does not. */
function reaches(before: number, after: number): boolean {
  return before !== after && before !== 0;
}

/** Calls a scrolling container's handlers, in ArkUI's order and units. */
export class ScrollEvents {
  private readonly reported = new WeakMap<ScrollAxis, Reported>();
  /** How much of a run the app has been told. `stopping` awaits a layout, and `closing` is being told now. */
  private phase: 'idle' | 'started' | 'stopping' | 'closing' = 'idle';
  private running = false;
  private stepped = false;
  /** The handlers of a step that are under way. */
  private readonly calling = new Set<string>();

  constructor(private readonly owner: Scrollable) {}

  /** Whether the app wants a say in each step of a gesture. */
  get intercepts(): boolean {
    const { onScrollFrameBegin, onScrollBegin } = this.node.props;
    return typeof onScrollFrameBegin === 'function' || typeof onScrollBegin === 'function';
  }

  /** Returns the part of a raw step that the app leaves to the container: none, if it has jumped instead. */
  frameBegin(axis: ScrollAxis, delta: number, source: ScrollSource): number {
    if (!this.intercepts) return delta;
    const { jumps } = axis;
    const result = this.callOnce('onScrollFrameBegin', toVp(this.node, delta), STATES[source]);
    const left = this.answer(result, 'offsetRemain', delta);
    const older = this.callOnce('onScrollBegin', ...this.pair(axis, left));
    return axis.jumps === jumps ? this.answer(older, `d${axis.dimension}Remain`, left) : 0;
  }

  /** Returns the step that the app wants in place of this one, or nothing if it has jumped instead. */
  willScroll(axis: ScrollAxis, delta: number, source: ScrollSource): number | undefined {
    const { jumps } = axis;
    const { paired } = this.owner.content;
    const step = paired ? this.pair(axis, delta) : [toVp(this.node, delta)];
    const result = this.callOnce('onWillScroll', ...step, STATES[source], source);
    if (axis.jumps !== jumps) return undefined;
    return this.answer(result, paired ? `${axis.dimension}Offset` : 'offsetRemain', delta);
  }

  /** A Scroll tells of a step as soon as it is taken, so that the handler reads the new offset. */
  tookStep(axis: ScrollAxis, step: number): void {
    if (this.owner.content.paired) this.callOnce('onScroll', ...this.pair(axis, step));
  }

  setRunning(running: boolean): void {
    this.running = running;
    if (running) {
      if (this.phase === 'stopping') this.report();
      this.start();
    } else if (this.phase === 'started') {
      this.phase = 'stopping';
      this.schedule();
    }
  }

  /** Called ahead of each step. One that comes before the first report is counted from where the axis is now. */
  noteStep(axis: ScrollAxis): void {
    const before = this.reported.get(axis);
    if (before && Number.isNaN(before.offset))
      this.reported.set(axis, { ...before, offset: toVp(this.node, axis.position.reported) });
    this.stepped = true;
  }

  /** Reports after the next paint, once however often it is asked. */
  schedule(): void {
    this.node.root.pipeline.afterPaint(this.afterPaint);
  }

  /** Starts to report an axis, from where its first layout put it. */
  watch(axis: ScrollAxis): void {
    if (!this.reported.has(axis)) this.reported.set(axis, { offset: NaN, start: 1, end: 0, max: 0 });
  }

  private get node(): Node {
    return this.owner.node;
  }

  private readonly afterPaint = (): void => {
    // A goal that a handler has set since the paint still awaits its layout, which will ask again.
    if (this.owner.stale && this.phase !== 'stopping') return;
    if (!this.owner.stale) for (const axis of this.owner.axes) axis.goal = undefined;
    this.report();
  };

  private report(): void {
    const { axes, content } = this.owner;
    const stopping = this.phase === 'stopping';
    const moved = { x: 0, y: 0 };
    const edges: string[] = [];
    const reached = new Set<string>();
    for (const axis of axes) {
      const before = this.reported.get(axis);
      if (!before) continue;
      const { value, reported, range } = axis.position;
      const now = {
        offset: toVp(this.node, reported),
        start: sideOf(value, range.min),
        end: sideOf(value, range.max),
        max: range.max,
      };
      this.reported.set(axis, now);
      moved[axis.dimension] = now.offset - before.offset || 0;
      // Content that arrives during an overscroll moves the end away, which is no arrival.
      const outgrown = before.end > 0 && now.max > before.max;
      const [start, end] = [reaches(before.start, now.start), reaches(before.end, now.end) && !outgrown];
      if (start) reached.add('onReachStart');
      if (end) reached.add('onReachEnd');
      if (start && this.stepped) edges.push(axis.dimension === 'x' ? 'Start' : 'Top');
      if (end && this.stepped) edges.push(axis.dimension === 'x' ? 'End' : 'Bottom');
    }
    const source = axes.find((axis) => moved[axis.dimension] !== 0)?.source;
    const state = source && this.stepped ? STATES[source] : 'Idle';
    this.stepped = false;

    content.beforeReport?.();
    for (const edge of edges) this.call('onScrollEdge', edge);
    if (source) this.didScroll(moved.x, moved.y, state);
    if (content.report?.()) reached.add('onReachEnd');
    for (const name of reached) this.call(name);
    if (stopping) this.stop();
  }

  private start(): void {
    if (!this.running || this.phase !== 'idle') return;
    this.phase = 'started';
    this.call('onScrollStart');
  }

  /** Any of these handlers may begin another run, whose start has to follow this stop. */
  private stop(): void {
    if (this.phase !== 'stopping') return;
    this.phase = 'closing';
    this.call('onScrollEnd');
    this.didScroll(0, 0, 'Idle');
    this.phase = 'idle';
    this.call('onScrollStop');
    this.start();
  }

  private didScroll(x: number, y: number, state: ScrollState): void {
    if (this.owner.content.paired) {
      this.call('onDidScroll', x, y, state);
    } else {
      this.call('onScroll', x + y, state);
      this.call('onDidScroll', x + y, state);
    }
  }

  private pair(axis: ScrollAxis, delta: number): [x: number, y: number] {
    const vp = toVp(this.node, delta);
    return axis.dimension === 'x' ? [vp, 0] : [0, vp];
  }

  /** A length from a handler's result, in pixels. Handing back what it was given changes nothing. */
  private answer(result: unknown, field: string, given: number): number {
    const input = isRecord(result) ? result[field] : undefined;
    const vp = number(input);
    if (vp === undefined && !isAbsent(input)) {
      this.node.root.warn(
        `A handler of ${this.node.label} returned an invalid ${field}: ${describe(input)}. The step stays as it is.`,
      );
    }
    return vp === undefined || vp === toVp(this.node, given) ? given : vp * this.node.root.units.vp;
  }

  /** A handler is not told of the steps that it causes itself, or it would never return. */
  private callOnce(name: string, ...args: unknown[]): unknown {
    if (this.calling.has(name)) return undefined;
    this.calling.add(name);
    try {
      return this.call(name, ...args);
    } finally {
      this.calling.delete(name);
    }
  }

  private call(name: string, ...args: unknown[]): unknown {
    return this.node.connected ? this.node.root.call(this.node, name, ...args) : undefined;
  }
}
