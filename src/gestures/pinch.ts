import type { GestureEvent } from '../input/gesture-event';
import { toVp } from '../tree/geometry';
import type { Pointer } from '../tree/recogniser';
import { clamp, EPSILON, LARGEST } from '../values/numbers';
import { boolean, exactFields, positive, type Parsed } from '../values/parser';
import { Continuous, fingerCount, type Finger } from './attempt';
import type { Recipe } from './description';
import { between, lengthOf, meanOf } from './vectors';

/** The default of `distance`: how far each finger moves toward the centre or away from it, in vp. */
const DISTANCE = 5;

/** A trackpad does not say when its fingers lift, so a pause of this many milliseconds ends the pinch. */
const PAD_PAUSE = 150;

const options = /* @__PURE__ */ exactFields({
  fingers: /* @__PURE__ */ fingerCount(2, 5),
  distance: positive,
  isFingerCountLimited: boolean,
});

class Pinch extends Continuous<Parsed<typeof options>> {
  private scale = 1;
  /** The spread at which the scale is 1. */
  private base = 0;
  private onPad = false;

  /** The mean distance of its fingers from their centre. Fingers beyond those that it needs do not count. */
  private get spread(): number {
    const points = this.fingers.slice(0, this.needed).map(({ at }) => at);
    const centre = meanOf(points);
    return points.reduce((sum, point) => sum + lengthOf(between(centre, point)), 0) / points.length;
  }

  override zoom(pointer: Pointer, factor: number): void {
    if (!this.onPad) this.anchor(pointer);
    this.onPad = true;
    this.shown = [pointer];
    this.scale = clamp(this.scale * factor, 1 / LARGEST, LARGEST);
    this.after(PAD_PAUSE, () => this.end());
    if (this.standing === 'active') this.tell('onActionUpdate');
    else this.standing = 'ready';
  }

  protected override down(): void {
    if (this.standing === 'open') this.scale = 1;
    this.rebase();
  }

  protected override move(): void {
    if (this.fingers.length < this.needed) return;
    const { spread } = this;
    // Fingers that went down on one spot have no scale until they part.
    if (this.base < EPSILON) return this.rebase();
    this.scale = Math.max(spread / this.base, 1 / LARGEST);
    this.advance(Math.abs(spread - this.base) + EPSILON >= (this.options.distance ?? DISTANCE) * this.vp);
  }

  protected override up(finger: Finger): void {
    super.up(finger);
    this.rebase();
  }

  protected override fields(): Partial<GestureEvent> {
    const { node } = this.site;
    const { x, y } = this.toLocal(meanOf(this.shown.slice(0, this.needed)));
    const fields = { scale: this.scale, pinchCenterX: toVp(node, x), pinchCenterY: toVp(node, y) };
    return this.onPad ? { ...fields, sourceTool: 'TOUCHPAD' } : fields;
  }

  /** The scale goes on from where it is when a finger comes or goes. */
  private rebase(): void {
    if (this.fingers.length >= this.needed) this.base = this.spread / this.scale;
  }
}

export const PINCH: Recipe<Parsed<typeof options>> = {
  name: 'PinchGesture',
  type: 'PINCH_GESTURE',
  options,
  needs: () => ['zoom'],
  attempt: (site, given) => new Pinch(site, given, 2),
};
