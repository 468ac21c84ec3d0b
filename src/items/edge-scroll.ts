import { boxOf } from '../layout/measure';
import type { Motion, ScrollAxis } from '../scroll/axis';
import { scrollableOf } from '../scroll/scrollable-of';
import { windowFrame, type Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import { clamp } from '../values/numbers';

/** How near to an edge a pointer makes the content scroll, in vp, and how fast it does at the edge, in vp/s. */
const ZONE = 48;
const TOP_SPEED = 1000;

function speedAt(axis: ScrollAxis, point: Point): number {
  const { dimension, root, owner, position } = axis;
  const { viewport } = position.range;
  const zone = Math.max(1, Math.min(ZONE * root.units.vp, viewport / 4));
  const at = point[dimension] - windowFrame(owner.node)[dimension] - boxOf(owner.node)[dimension].inset.start;
  const depth = clamp((at - viewport + zone) / zone, 0, 1) - clamp((zone - at) / zone, 0, 1);
  return axis.sign * depth * TOP_SPEED * root.units.vp;
}

/** Scrolls a container while a pointer that is busy with its items stays near one of its edges. */
export class EdgeScroll {
  private running: { readonly axis: ScrollAxis; readonly motion: Motion } | undefined;
  private speed = 0;

  /** `scrolled` runs when other items have come under the pointer. */
  constructor(private readonly scrolled: () => void) {}

  follow(container: Node | undefined, point: Point): void {
    const axis = scrollableOf(container)?.axes[0];
    this.speed = axis ? speedAt(axis, point) : 0;
    if (!axis || axis.position.room(this.speed) === 0) return this.stop();
    if (this.running?.axis === axis && axis.motion === this.running.motion) return;

    this.stop();
    let before = 0;
    const motion: Motion = {
      source: 'SCROLLER_ANIMATION',
      duration: Infinity,
      velocity: () => this.speed,
      step: (time) => {
        axis.move((this.speed * (time - before)) / 1000, motion.source, () => this.stop());
        before = time;
        axis.root.pipeline.afterPaint(this.scrolled);
      },
    };
    this.running = { axis, motion };
    axis.play(motion);
  }

  stop(): void {
    const { running } = this;
    this.running = undefined;
    if (running && running.axis.motion === running.motion) running.axis.rest();
  }
}
