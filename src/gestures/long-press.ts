import { CLICK_SLOP } from '../input/arena';
import type { GestureEvent } from '../input/gesture-event';
import { boolean, exactFields, positive, type Parsed } from '../values/parser';
import { Attempt, fingerCount, type Finger } from './attempt';
import type { Recipe } from './description';
import { between, lengthOf } from './vectors';

/** The default of `duration`. */
export const LONG_PRESS_TIME = 500;

const options = /* @__PURE__ */ exactFields({
  fingers: /* @__PURE__ */ fingerCount(1, 10),
  repeat: boolean,
  duration: positive,
  isFingerCountLimited: boolean,
});

class LongPress extends Attempt<Parsed<typeof options>> {
  private repeats = false;

  private get duration(): number {
    return this.options.duration ?? LONG_PRESS_TIME;
  }

  win(): void {
    this.begin();
    this.act();
  }

  protected override down(): void {
    if (this.standing === 'open' && this.fingers.length === this.needed)
      this.after(this.duration, () => (this.standing = 'ready'));
  }

  protected override move({ from, at }: Finger): void {
    if (lengthOf(between(from, at)) > CLICK_SLOP * this.vp) this.lose();
  }

  protected up(): void {
    if (this.standing === 'active' ? !this.touched : this.fingers.length < this.needed) this.end();
  }

  protected override fields(): Partial<GestureEvent> {
    return { repeat: this.repeats };
  }

  private act(): void {
    const again = (): void => {
      this.repeats = true;
      this.act();
    };
    if (this.options.repeat) this.after(this.duration, again, true);
    if (this.complete) this.tell('onAction');
  }
}

export const LONG_PRESS: Recipe<Parsed<typeof options>> = {
  name: 'LongPressGesture',
  type: 'LONG_PRESS_GESTURE',
  options,
  needs: ({ fingers = 1 }) => (fingers > 1 ? ['press', 'zoom'] : ['press']),
  attempt: (site, given) => new LongPress(site, given),
};
