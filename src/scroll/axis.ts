import { roundEdge } from '../layout/rounding';
import type { Dimension } from '../tree/constraint';
import type { Root } from '../tree/root';
import type { EdgeEffect, NestedScrollMode, ScrollSource } from '../values/enums';
import { EPSILON } from '../values/numbers';
import { ScrollBarState } from './bar';
import type { Goal } from './content';
import { EdgeGlow } from './glow';
import { Position, type Range } from './position';
import type { Scrollable } from './scrollable';
import { scrollableOf } from './scrollable-of';
import { Streak } from './streak';

/** Receives the part of a move that met an edge. */
export type Blocked = (left: number) => void;

/** Something that drives an axis by the clock. Times are milliseconds from its start. */
export interface Motion {
  readonly source: ScrollSource;
  readonly duration: number;
  /** Its steps are shared out by the nested modes. */
  readonly shared?: boolean;
  /** It moves nothing, and only holds the run open, so it needs no frames. */
  readonly still?: boolean;
  /** Pixels per second. */
  velocity(time: number): number;
  /** The offset at which it will rest, if it has chosen one. */
  target?(): number;
  step(time: number): void;
  /** Default: the axis comes to rest. */
  end?(): void;
}

/** One axis of a scrolling container: its position, the moves that change it, and what is driving it. */
export class ScrollAxis {
  readonly position = new Position();
  readonly bar = new ScrollBarState(this);
  readonly glow = new EdgeGlow(this);
  readonly streak = new Streak();
  /** The axes whose gestures or motions hold this one in a run: itself, and those nested in it. */
  readonly drivers = new Set<ScrollAxis>();
  goal: Goal | undefined;
  motion: Motion | undefined;
  /** The cause of the last move. */
  source: ScrollSource = 'SCROLLER';
  /** A finger or a mouse button is down on it, so it must not start to move by itself. */
  held = false;
  /** How often it has been given a goal. A handler that gives it one replaces the step under way. */
  jumps = 0;

  private driven: readonly ScrollAxis[] = [];
  private motionStart = 0;
  private stopTicking: (() => void) | undefined;
  private onExcess: Blocked | undefined;

  constructor(
    readonly owner: Scrollable,
    readonly dimension: Dimension,
  ) {}

  get root(): Root {
    return this.owner.node.root;
  }

  get reversed(): boolean {
    return this.owner.content.reversed?.() ?? (this.dimension === 'x' && this.owner.node.rtl);
  }

  /** Turns a distance to the right or down into one toward the end, and back. */
  get sign(): 1 | -1 {
    return this.reversed ? -1 : 1;
  }

  /** How far the children are moved on screen, in whole pixels. */
  get shift(): number {
    return -this.sign * roundEdge(this.position.value - this.position.origin) + 0;
  }

  /** False once its container has unmounted, or has changed direction. */
  get live(): boolean {
    return this.owner.node.connected && this.owner.axes.includes(this);
  }

  get overflows(): boolean {
    return this.position.range.distance > EPSILON;
  }

  /** Whether it takes gestures. */
  get interactive(): boolean {
    const { content } = this.owner;
    const { enableScrollInteraction, edgeEffectOptions, edgeEffect } = content.options();
    const always = edgeEffectOptions?.alwaysEnabled ?? content.alwaysEnabled ?? false;
    // Short content with no effect to show and nothing to tell would only swallow the gesture.
    const responds = edgeEffect !== 'None' || this.nested || this.owner.events.intercepts;
    return enableScrollInteraction && (this.overflows || (always && responds));
  }

  get effect(): EdgeEffect {
    return this.interactive ? this.owner.content.options().edgeEffect : 'None';
  }

  /** The nearest axis around it that runs the same way. */
  get parent(): ScrollAxis | undefined {
    for (let at = this.owner.node.container; at; at = at.container) {
      const axis = scrollableOf(at)?.axis(this.dimension);
      if (axis) return axis;
    }
    return undefined;
  }

  /** Itself, and the axes around it with which it shares gestures. */
  get chain(): ScrollAxis[] {
    return [this, ...((this.nested ? this.parent?.chain : undefined) ?? [])];
  }

  /** The velocity of its motion, in pixels per second. */
  get velocity(): number {
    return this.motion?.velocity(this.root.clock.now - this.motionStart) ?? 0;
  }

  /** The offset that the next layout should show, unless the goal is an edge or an item. */
  get wanted(): number {
    return this.goal && 'offset' in this.goal ? this.goal.offset : this.position.offset;
  }

  modeFor(delta: number): NestedScrollMode {
    const { content } = this.owner;
    const { nestedScroll } = content.options();
    const mode = (delta > 0 ? nestedScroll?.scrollForward : nestedScroll?.scrollBackward) ?? 'SELF_ONLY';
    return mode === 'PARENT_FIRST' && content.paired && content.snaps?.() ? 'SELF_ONLY' : mode;
  }

  /** Where a child that starts at this place in the content goes in the container. */
  slotFor(start: number, outer: number): number {
    const slot = start - this.position.origin;
    return this.reversed ? this.position.range.viewport - slot - outer : slot;
  }

  /**
   * Moves up to the edge. A move toward an edge that is not laid out is taken on trust, so `blocked` may hear
   * of it only after the next layout.
   */
  move(delta: number, source: ScrollSource, blocked?: Blocked): void {
    const { position } = this;
    const allowed = position.room(delta);
    const left = delta - allowed;
    if (allowed !== 0) {
      const asked = this.owner.events.willScroll(this, allowed, source);
      if (asked === undefined) return;
      const step = position.room(this.owner.content.permit?.(this, asked) ?? asked);
      this.beginStep(source, undefined, blocked);
      position.offset += step;
      this.owner.events.tookStep(this, step);
    }
    // A handler may have kept it from the edge.
    if (Math.abs(left) > EPSILON && position.room(left) === 0) blocked?.(left);
  }

  setOver(over: number, source: ScrollSource): void {
    const { position } = this;
    const before = position.over;
    if (over === before) return;
    const asked = this.owner.events.willScroll(this, over - before, source);
    if (asked === undefined) return;
    // A spring has to come home, whatever the handler says, and no handler may pull past the other edge.
    const replaced = source !== 'EDGE_EFFECT' && asked !== over - before;
    const side = Math.sign(before || over);
    this.beginStep(source);
    position.over = replaced ? side * Math.max(0, side * (before + asked)) : over;
    this.owner.events.tookStep(this, position.over - before);
  }

  /** Goes somewhere at the next layout. */
  aim(goal: Goal, source: ScrollSource): void {
    this.beginStep(source, goal);
    this.position.over = 0;
    this.jumps++;
  }

  /** Takes the result of a layout. `correction` is how far the content's coordinates have moved under it. */
  fit(range: Range, wanted = this.wanted, correction = 0): void {
    const { position, goal, onExcess } = this;
    const resized = range.viewport !== position.range.viewport || range.distance !== position.range.distance;
    const excess = position.fit(range, wanted);
    position.corrected += correction;
    if (goal && 'offset' in goal) this.goal = { ...goal, offset: goal.offset + correction };
    this.onExcess = undefined;
    if (onExcess && Math.abs(excess) > EPSILON) this.root.pipeline.afterLayout(() => onExcess(excess));
    const animated = this.source === 'SCROLLER_ANIMATION';
    this.owner.laidOut(this, resized || animated || goal !== undefined);
  }

  /** Starts a run, or takes over the one under way. Default: in all the axes that it shares gestures with. */
  engage(axes: readonly ScrollAxis[] = this.chain): void {
    const before = this.driven;
    const rivals = new Set(axes.flatMap((axis) => [...axis.drivers].filter((driver) => driver !== this)));
    this.stopMotion();
    this.driven = axes;
    for (const axis of axes) axis.drivers.add(this);
    for (const rival of rivals) rival.interrupt();
    // Handlers run last, as they may start or end runs themselves.
    for (const axis of axes) axis.owner.driversChanged(axis);
    this.leave(before.filter((axis) => !this.driven.includes(axis)));
  }

  /** Ends its gesture or motion for another's sake. If that leaves it on its own, it looks for a resting place. */
  interrupt(): void {
    this.rest();
    this.owner.settle(this);
  }

  /** Ends its own gesture or motion where it is. */
  rest(): void {
    const { driven } = this;
    this.stopMotion();
    this.driven = [];
    this.leave(driven);
  }

  /** Runs a motion, as part of the run under way if there is one. It may have started before now. */
  play(motion: Motion, start = this.root.clock.now): void {
    const { clock } = this.root;
    const tick = (now: number): void => {
      const time = Math.min(now - start, motion.duration);
      motion.step(time);
      if (this.motion !== motion || time < motion.duration) return;
      if (motion.end) motion.end();
      else this.rest();
    };
    // A bounce or a snap prolongs the run that led to it, but starts none in the axes around it.
    const prolongs = this.driven.length > 0 && motion.source !== 'SCROLLER_ANIMATION';
    this.engage(motion.shared ? this.chain : prolongs ? this.driven : [this]);
    // A handler of onScrollStart may have stopped the run, or started a motion of its own.
    if (this.motion || !this.drivers.has(this)) return;
    this.motion = motion;
    this.motionStart = start;
    this.stopTicking = motion.still
      ? clock.at(start + motion.duration, () => tick(Infinity))
      : clock.everyFrame(tick);
    if (start < clock.now || motion.duration === 0) tick(clock.now);
  }

  private get nested(): boolean {
    return this.modeFor(1) !== 'SELF_ONLY' || this.modeFor(-1) !== 'SELF_ONLY';
  }

  private beginStep(source: ScrollSource, goal?: Goal, onExcess?: Blocked): void {
    this.source = source;
    this.goal = goal;
    this.onExcess = onExcess;
    this.owner.moves(this);
  }

  private stopMotion(): void {
    this.stopTicking?.();
    this.motion = this.stopTicking = undefined;
  }

  private leave(axes: readonly ScrollAxis[]): void {
    for (const axis of axes) {
      axis.drivers.delete(this);
      if (axis !== this) axis.owner.settle(axis);
      axis.owner.driversChanged(axis);
    }
  }
}
