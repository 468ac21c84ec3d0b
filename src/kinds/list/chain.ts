import type { ScrollAxis } from '../../scroll/axis';
import { placesChanged } from '../../tree/dirty';
import type { Node } from '../../tree/node';
import { clamp } from '../../values/numbers';
import { springAt, type SpringState } from '../../values/spring';
import type { Placement } from './placement';

const SPRING = { mass: 1, stiffness: 228, damping: 30 };
const AT_REST: SpringState = { position: 0, velocity: 0 };

/** The share of each step by which an item falls behind its neighbour. */
const SLACK = 0.3;

/** A gap stays between 0.75 and 2 times its size at rest. */
const MOST_SQUEEZE = 0.25;
const MOST_STRETCH = 1;

/** Items further than this from the leader move together, so that no blank opens at the viewport's edge. */
const LINKS = 6;

/** `chainAnimation`: the item under the finger leads, and the others follow it on springs. */
export class Chain {
  leader: Node | undefined;
  private lag = AT_REST;
  private seen = { time: 0, offset: NaN };
  private stopTicking: (() => void) | undefined;

  constructor(private readonly list: Node) {}

  /** Shifts the items by the lag that the scrolling so far has built up. */
  apply(placements: readonly Placement[], axis: ScrollAxis, gap: number): readonly Placement[] {
    const { clock, window } = this.list.root;
    const offset = axis.position.value - axis.position.corrected;
    const byHand = ['DRAG', 'FLING', 'EDGE_EFFECT'].includes(axis.source) && !window.reducedMotion;
    const step = byHand ? offset - this.seen.offset || 0 : 0;
    const { position, velocity } = springAt(SPRING, this.lag, (clock.now - this.seen.time) / 1000);
    this.seen = { time: clock.now, offset };
    this.lag = {
      position: clamp(position + SLACK * step, -MOST_STRETCH * gap, MOST_STRETCH * gap),
      velocity,
    };
    if (Math.abs(this.lag.position) < 0.02) {
      this.stop();
      return placements;
    }

    this.stopTicking ??= clock.everyFrame(() => placesChanged(this.list));
    const lag = this.lag.position;
    // A leader that has scrolled away leads from the edge that it left by.
    const found = placements.findIndex(({ child }) => child === this.leader);
    const leader = found >= 0 ? found : lag > 0 ? 0 : placements.length - 1;
    return placements.map((placement, at) => {
      const trailing = (at - leader) * lag > 0;
      const each = trailing ? lag : clamp(lag, -MOST_SQUEEZE * gap, MOST_SQUEEZE * gap);
      return {
        ...placement,
        main: placement.main + axis.sign * each * Math.min(LINKS, Math.abs(at - leader)),
      };
    });
  }

  stop(): void {
    this.lag = AT_REST;
    this.stopTicking?.();
    this.stopTicking = undefined;
  }
}
