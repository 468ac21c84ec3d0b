import type { Dimension } from '../tree/constraint';
import { placesChanged } from '../tree/dirty';
import type { Point } from '../tree/geometry';
import type { Mark } from '../tree/kind';
import type { Node, Scrolling } from '../tree/node';
import { ScrollAxis } from './axis';
import type { ScrollContent } from './content';
import { ScrollEvents } from './events';
import { settle } from './release';

/** The scrolling side of a container: an axis for each way that it moves, and the events that they share. */
export class Scrollable implements Scrolling {
  readonly events = new ScrollEvents(this);
  /** The ScrollBar components that show its position. */
  readonly followers = new Set<Node>();
  axes: readonly ScrollAxis[] = [];
  /** It has moved since it was last laid out. */
  stale = false;
  private overflowed = false;
  /** The axes of a snapping Scroll that have to look for a resting place, once nothing drives them. */
  private readonly displaced = new Set<ScrollAxis>();

  constructor(
    readonly node: Node,
    readonly content: ScrollContent,
  ) {
    node.scrollable = this;
  }

  get shift(): Point {
    return { x: this.axis('x')?.shift ?? 0, y: this.axis('y')?.shift ?? 0 };
  }

  axis(dimension: Dimension): ScrollAxis | undefined {
    return this.axes.find((axis) => axis.dimension === dimension);
  }

  /** Sets the ways in which it moves. A change starts again from offset 0. Returns whether there was one. */
  configure(...dimensions: Dimension[]): boolean {
    if (dimensions.join() === this.axes.map((axis) => axis.dimension).join()) return false;
    this.dispose();
    this.axes = dimensions.map((dimension) => new ScrollAxis(this, dimension));
    this.overflowed = false;
    this.repaint();
    return true;
  }

  rescale(factor: number): void {
    for (const axis of this.axes) {
      for (const driver of [...axis.drivers]) driver.rest();
      axis.position.offset *= factor;
      axis.position.zero *= factor;
      axis.position.over = 0;
    }
    this.content.rescale?.(factor);
  }

  /** An axis is about to take a step. */
  moves(axis: ScrollAxis): void {
    this.stale = true;
    this.node.root.motion.scrolls(this.node);
    this.events.noteStep(axis);
    placesChanged(this.node);
  }

  /** `displaced` says that something other than a gesture or a motion may have left it between resting places. */
  laidOut(axis: ScrollAxis, displaced: boolean): void {
    this.stale = false;
    this.events.watch(axis);
    this.events.schedule();
    const overflows = this.axes.some((each) => each.overflows);
    if (overflows && (!this.overflowed || axis.goal)) axis.bar.wake();
    this.overflowed = overflows;
    for (const follower of this.followers) placesChanged(follower);
    if (displaced) this.displace(axis);
  }

  /** Notes that an axis, or its resting places, may have moved. Only a Scroll snaps by itself. */
  displace(axis: ScrollAxis): void {
    if (!this.content.paired || !this.content.snaps?.()) return;
    this.displaced.add(axis);
    this.node.root.pipeline.afterPaint(this.settleDisplaced);
  }

  /** Sends an axis that nothing is driving to a place where it may rest. */
  settle(axis: ScrollAxis): void {
    if (axis.drivers.size > 0 || axis.held) return;
    this.displaced.delete(axis);
    if (axis.live) settle(axis);
  }

  driversChanged(axis: ScrollAxis): void {
    if (!axis.live) return;
    axis.bar.wake();
    this.repaint();
    if (this.displaced.has(axis)) this.displace(axis);
    this.events.setRunning(this.axes.some((each) => each.drivers.size > 0));
  }

  repaint(): void {
    for (const node of [this.node, ...this.followers]) node.root.repaint(node);
  }

  marks(): Mark[] {
    return this.axes.flatMap((axis) => [...axis.glow.marks(), ...axis.bar.marks()]);
  }

  dispose(): void {
    for (const axis of this.axes) {
      axis.rest();
      axis.drivers.clear();
      axis.bar.dispose();
      axis.glow.dispose();
    }
    this.displaced.clear();
    this.events.setRunning(false);
  }

  private readonly settleDisplaced = (): void => {
    // A jump that awaits its layout will ask again.
    if (!this.stale) for (const axis of [...this.displaced]) this.settle(axis);
  };
}
