import { CLICK_SLOP } from '../input/arena';
import { respondsAt } from '../input/response-region';
import type { Point } from '../tree/geometry';
import type { Pointer } from '../tree/recogniser';
import { boolean, exactFields, positiveInteger, type Parsed } from '../values/parser';
import { Attempt, fingerCount, type Finger } from './attempt';
import type { Recipe } from './description';
import { between, lengthOf, meanOf } from './vectors';

/** The milliseconds that may pass before the next tap, and between the fingers of one. */
const TAP_GAP = 300;

/** How far apart two taps may be, in vp. */
const TAP_REACH = 60;

const options = /* @__PURE__ */ exactFields({
  count: positiveInteger,
  fingers: /* @__PURE__ */ fingerCount(1, 10),
  distanceThreshold: (input) => (typeof input === 'number' && input > 0 ? input : undefined),
  isFingerCountLimited: boolean,
});

class Tap extends Attempt<Parsed<typeof options>> {
  private taps = 0;
  private lastPlace: Point | undefined;
  /** The fingers of this tap that have lifted, once all have been down. */
  private lifted: Pointer[] | undefined;

  win(): void {
    this.stop();
    this.tell('onAction');
  }

  protected override down(): void {
    if (this.lifted) return;
    if (!this.complete) return this.after(TAP_GAP, () => this.lose());
    this.clearTimer();
    this.lifted = [];
    const place = meanOf(this.shown);
    if (this.lastPlace && lengthOf(between(this.lastPlace, place)) > TAP_REACH * this.vp) this.lose();
    this.lastPlace = place;
  }

  protected override move({ from, at }: Finger): void {
    const { node } = this.site;
    // While it is pending it holds up a scroll, so a finger that drags has to end it.
    const limit = this.options.distanceThreshold ?? (this.taps > 0 ? CLICK_SLOP : undefined);
    const within = (point: Point): boolean => respondsAt(node, this.toLocal(point));
    // A finger may have gone down on a Span, or on a child that overflows.
    const strays =
      limit === undefined && within(from)
        ? !within(at)
        : lengthOf(between(from, at)) > (limit ?? CLICK_SLOP) * this.vp;
    if (strays) this.lose();
  }

  protected up({ at }: Finger): void {
    const { lifted } = this;
    if (!lifted) return this.lose();
    lifted.push(at);
    if (!this.touched) {
      [this.shown, this.lifted] = [lifted, undefined];
      this.taps++;
    }
    this.standing = this.taps === (this.options.count ?? 1) ? 'ready' : 'pending';
    if (this.standing === 'ready') this.clearTimer();
    else this.after(TAP_GAP, () => this.lose());
  }
}

export const TAP: Recipe<Parsed<typeof options>> = {
  name: 'TapGesture',
  type: 'TAP_GESTURE',
  options,
  needs: ({ count = 1, fingers = 1 }) => (fingers > 1 ? ['zoom'] : count > 1 ? ['press'] : []),
  attempt: (site, given) => new Tap(site, given),
};
