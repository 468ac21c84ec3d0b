import { panFields, type GestureEvent } from '../input/gesture-event';
import { SLOP } from '../scroll/drag';
import type { Need } from '../tree/bound-gesture';
import type { Point } from '../tree/geometry';
import { PanDirection } from '../values/gesture-enums';
import { EPSILON } from '../values/numbers';
import { boolean, exactFields, listOf, nonNegative, oneOf, type Parsed, type Parser } from '../values/parser';
import { Continuous, fingerCount, type Finger } from './attempt';
import type { Recipe } from './description';
import { between, lengthOf, meanOf } from './vectors';

type Way = 'Left' | 'Right' | 'Up' | 'Down';

const ALL: readonly Way[] = ['Left', 'Right', 'Up', 'Down'];
const STILL: Point = { x: 0, y: 0 };

const WAYS: Readonly<Record<PanDirection, readonly Way[]>> = {
  None: [],
  Left: ['Left'],
  Right: ['Right'],
  Horizontal: ['Left', 'Right'],
  Up: ['Up'],
  Down: ['Down'],
  Vertical: ['Up', 'Down'],
  All: ALL,
};

/** One direction, or an array of them. */
const direction: Parser<readonly Way[]> = (input, repairs) => {
  const name = oneOf(PanDirection);
  const one = name(input, repairs);
  return (one ? [one] : listOf(name)(input, repairs))?.flatMap((each) => WAYS[each]);
};

const options = /* @__PURE__ */ exactFields({
  fingers: /* @__PURE__ */ fingerCount(1, 10),
  direction,
  distance: nonNegative,
  isFingerCountLimited: boolean,
});

function axesOf(ways: readonly Way[]): ('x' | 'y')[] {
  return (['x', 'y'] as const).filter((axis) =>
    WAYS[axis === 'x' ? 'Horizontal' : 'Vertical'].some((way) => ways.includes(way)),
  );
}

class Pan extends Continuous<Parsed<typeof options>> {
  /** The mean travel of its fingers, in the component's pixels. */
  private offset = STILL;
  private velocity = STILL;

  private get ways(): readonly Way[] {
    return this.options.direction ?? ALL;
  }

  protected override down(): void {
    if (this.standing !== 'open') return;
    this.offset = this.velocity = STILL;
    if (this.ways.length === 0) this.lose();
    else this.advance(this.options.distance === 0);
  }

  protected override move({ before, at }: Finger): void {
    const { offset, fingers, ways } = this;
    if (fingers.length < this.needed) return;
    const step = between(this.toLocal(before), this.toLocal(at));
    const { x, y } = (this.offset = {
      x: offset.x + step.x / fingers.length,
      y: offset.y + step.y / fingers.length,
    });
    this.measureSpeed(fingers);
    if (this.standing === 'active') return this.advance(true);

    const least = (this.options.distance ?? SLOP[at.type]) * this.vp - EPSILON;
    if (ALL.every((way) => ways.includes(way))) return this.advance(lengthOf(this.offset) >= least);
    const [axis, way] =
      Math.abs(x) > Math.abs(y)
        ? (['x', x < 0 ? 'Left' : 'Right'] as const)
        : (['y', y < 0 ? 'Up' : 'Down'] as const);
    if (!axesOf(ways).includes(axis) || Math.abs(this.offset[axis]) < least) return;
    if (ways.includes(way)) this.advance(true);
    else this.lose();
  }

  protected override up(finger: Finger): void {
    this.measureSpeed([finger]);
    super.up(finger);
  }

  protected override fields(): Partial<GestureEvent> {
    const axes = axesOf(this.ways);
    const offset = { x: axes.includes('x') ? this.offset.x : 0, y: axes.includes('y') ? this.offset.y : 0 };
    return panFields(this.site.node, offset, this.velocity);
  }

  private measureSpeed(fingers: readonly Finger[]): void {
    const velocity = meanOf(fingers.map(({ arena }) => arena.velocity));
    this.velocity = between(this.toLocal(STILL), this.toLocal(velocity));
  }
}

export const PAN: Recipe<Parsed<typeof options>> = {
  name: 'PanGesture',
  type: 'PAN_GESTURE',
  options,
  needs({ direction = ALL, fingers = 1 }): Need[] {
    if (direction.length === 0) return [];
    return fingers > 1 ? ['zoom'] : [...axesOf(direction), 'press'];
  },
  attempt: (site, given) => new Pan(site, given),
};
