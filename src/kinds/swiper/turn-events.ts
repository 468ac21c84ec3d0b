import type { ScrollAxis } from '../../scroll/axis';
import { toVp } from '../../tree/geometry';
import type { Node } from '../../tree/node';
import { EPSILON } from '../../values/numbers';
import type { Pager } from './pager';

/** Where the pages of a Swiper or a Tabs are during a turn. Positive values point right or down. */
export interface SwiperAnimationEvent {
  /** How far the current page is from the start of the viewport, in vp. */
  readonly currentOffset: number;
  /** The same for the page that it is turning to. */
  readonly targetOffset: number;
  /** The speed at which the finger lifted, in vp/s. */
  readonly velocity: number;
}

/** Tells the app how the pages move: under a finger, and then by themselves. */
export class TurnEvents {
  /** The calls that a turn has made due since the last report. */
  private readonly due: (readonly [name: string, ...args: unknown[]])[] = [];
  /** An animation has started, and has not ended. */
  private running = false;
  /** Where the pages were when it last looked. */
  private offset = 0;

  /** `owner` gives the node that has the handlers. */
  constructor(
    private readonly pager: Pager,
    private readonly owner: () => Node,
  ) {}

  /** The pager is about to leave its line for this one, or to go back to it. `finger` points toward the end. */
  begin(axis: ScrollAxis, line: number, finger: number): void {
    const { pager } = this;
    this.noteDrag(axis);
    if (Math.abs(pager.offsetOf(line, axis) - axis.position.value) <= EPSILON) return;
    this.noteEnd(axis);
    this.noteStart(axis, line, finger);
  }

  /** Runs after a layout, ahead of the events that tell of another page. */
  reportStart(): void {
    const [axis] = this.pager.scrollable.axes;
    if (!axis) return;
    this.noteDrag(axis);
    // A spring from past the first or the last page heads for no line.
    if (!this.running && axis.motion?.source === 'EDGE_EFFECT') this.noteStart(axis, this.pager.line, 0);
    this.flush();
  }

  /** Runs after those events. */
  reportEnd(): void {
    const [axis] = this.pager.scrollable.axes;
    if (axis && !axis.motion) this.noteEnd(axis);
    this.flush();
  }

  private noteDrag(axis: ScrollAxis): void {
    const { offset } = this;
    this.offset = axis.position.value - axis.position.corrected;
    if (axis.source !== 'DRAG' || axis.drivers.size === 0 || Math.abs(offset - this.offset) <= EPSILON)
      return;
    this.noteEnd(axis);
    this.due.push(['onGestureSwipe', this.pager.index, this.eventOf(axis)]);
  }

  private noteStart(axis: ScrollAxis, line: number, finger: number): void {
    const { pager } = this;
    const event = {
      ...this.eventOf(axis),
      targetOffset: this.placeOf(line, axis),
      velocity: toVp(axis.owner.node, -finger * axis.sign),
    };
    this.running = true;
    this.due.push(['onAnimationStart', pager.index, pager.lines?.indexOf(line), event]);
  }

  private noteEnd(axis: ScrollAxis): void {
    if (this.running) this.due.push(['onAnimationEnd', this.pager.index, this.eventOf(axis)]);
    this.running = false;
  }

  private eventOf(axis: ScrollAxis): SwiperAnimationEvent {
    return { currentOffset: this.placeOf(this.pager.line, axis), targetOffset: 0, velocity: 0 };
  }

  private placeOf(line: number, axis: ScrollAxis): number {
    const { pager } = this;
    const inset = pager.lines?.insetsFor()[0] ?? 0;
    return toVp(axis.owner.node, (inset + pager.offsetOf(line, axis) - axis.position.value) * axis.sign);
  }

  private flush(): void {
    const node = this.owner();
    for (const call of this.due.splice(0)) if (node.connected) node.root.call(node, ...call);
  }
}
