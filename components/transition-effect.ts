import type { TransitionEdge } from '../src/values/enums';
import type { AnimateParam, RotateOptions, ScaleOptions, TranslateOptions } from './motion-props';

/** One effect as it was given. The component that gets it checks it, and can name itself in a warning. */
type Part = Readonly<Record<string, unknown>> & { readonly animation?: AnimateParam };

/** Gives a timing to the effects that have none. */
function timed(parts: readonly Part[], animation: AnimateParam | undefined): Part[] {
  return parts.map((part) => ({ ...part, animation: part.animation ?? animation }));
}

/**
 * A value for `transition`: how a component looks where it comes from and goes to. It travels by its own `animation`,
 * or else by that of the effect that it is combined onto, or else by the `animateTo` that shows or removes it.
 */
export class TransitionEffect {
  /** No transition. */
  static get IDENTITY(): TransitionEffect {
    return new TransitionEffect([]);
  }

  static get OPACITY(): TransitionEffect {
    return TransitionEffect.opacity(0);
  }

  /** In from the start of the window, and out at its end. */
  static get SLIDE(): TransitionEffect {
    return TransitionEffect.asymmetric(TransitionEffect.move('START'), TransitionEffect.move('END'));
  }

  /** In from the right and out to the left, shrinking on the way. It takes 600 ms unless it is given an animation. */
  static get SLIDE_SWITCH(): TransitionEffect {
    const slide = (x: string): Part[] => [{ translate: { x }, dip: 0.2 }];
    return new TransitionEffect(slide('100%'), slide('-100%'), {
      duration: 600,
      curve: 'cubic-bezier(0.24, 0, 0.5, 1)',
    });
  }

  static opacity(opacity: number): TransitionEffect {
    return new TransitionEffect([{ opacity }]);
  }

  static translate(translate: TranslateOptions): TransitionEffect {
    return new TransitionEffect([{ translate }]);
  }

  static scale(scale: ScaleOptions): TransitionEffect {
    return new TransitionEffect([{ scale }]);
  }

  static rotate(rotate: RotateOptions): TransitionEffect {
    return new TransitionEffect([{ rotate }]);
  }

  /** From just outside an edge of the window. */
  static move(move: TransitionEdge): TransitionEffect {
    return new TransitionEffect([{ move }]);
  }

  static asymmetric(appear: TransitionEffect, disappear: TransitionEffect): TransitionEffect {
    return new TransitionEffect(appear.appear, disappear.disappear);
  }

  /** The effects of each way with their timings, which the engine reads. */
  private readonly appear: readonly Part[];
  private readonly disappear: readonly Part[];

  private constructor(
    private readonly entry: readonly Part[],
    private readonly exit = entry,
    private readonly timing?: AnimateParam,
  ) {
    this.appear = timed(entry, timing);
    this.disappear = timed(exit, timing);
  }

  animation(timing: AnimateParam): TransitionEffect {
    return new TransitionEffect(this.entry, this.exit, timing);
  }

  /** Both effects at once. Without an animation, the other takes that of the effect before it. */
  combine(other: TransitionEffect): TransitionEffect {
    const join = (parts: readonly Part[], more: readonly Part[]): Part[] => [
      ...parts,
      ...timed(more, parts.at(-1)?.animation),
    ];
    return new TransitionEffect(
      join(this.entry, other.appear),
      join(this.exit, other.disappear),
      this.timing,
    );
  }
}
