import type { GestureEvent } from '../input/gesture-event';
import { EPSILON } from '../values/numbers';
import { boolean, exactFields, positive, where, type Parsed } from '../values/parser';
import { Continuous, fingerCount, type Finger } from './attempt';
import type { Recipe } from './description';
import { between, headingOf } from './vectors';

const options = /* @__PURE__ */ exactFields({
  fingers: /* @__PURE__ */ fingerCount(2, 5),
  angle: /* @__PURE__ */ where(positive, (angle) => angle <= 360),
  isFingerCountLimited: boolean,
});

/** The same turn, from −180 to 180 degrees. */
function wrap(degrees: number): number {
  return Math.abs(degrees) <= 180 + EPSILON ? degrees : degrees - 360 * Math.round(degrees / 360);
}

class Rotation extends Continuous<Parsed<typeof options>> {
  /** How far the line between its first two fingers has turned. */
  private turned = 0;

  protected override down(): void {
    if (this.standing === 'open') this.turned = 0;
  }

  protected override move(finger: Finger): void {
    const [first, second] = this.fingers;
    const other = finger === first ? second : finger === second ? first : undefined;
    if (!other || this.fingers.length < this.needed) return;
    this.turned += wrap(
      headingOf(between(other.at, finger.at)) - headingOf(between(other.at, finger.before)),
    );
    this.advance(Math.abs(this.turned) + EPSILON >= (this.options.angle ?? 1));
  }

  protected override fields(): Partial<GestureEvent> {
    return { angle: wrap(this.turned) };
  }
}

export const ROTATION: Recipe<Parsed<typeof options>> = {
  name: 'RotationGesture',
  type: 'ROTATION_GESTURE',
  options,
  needs: () => ['zoom'],
  attempt: (site, given) => new Rotation(site, given, 2),
};
