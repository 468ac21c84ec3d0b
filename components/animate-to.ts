import { animate } from '../host-config/animate';
import { describe } from '../src/values/describe';
import type { AnimateParam } from './motion-props';

/** The options of all the keyframes together. */
export type KeyframeAnimateParam = Pick<
  AnimateParam,
  'delay' | 'iterations' | 'onFinish' | 'expectedFrameRateRange'
>;

export interface KeyframeState extends Pick<AnimateParam, 'duration' | 'curve'> {
  /** Sets the state that is reached at this keyframe. */
  readonly event: () => void;
}

/**
 * Animates all that the updates in `event` change, and nothing else. To keep those apart, `event` runs once React has
 * committed what came before: at once if it can, and otherwise right after that commit.
 */
export function animateTo(options: AnimateParam, event: () => void): void {
  if (typeof event !== 'function')
    throw new TypeError(
      `animateTo() needs a function that sets state, after its options, but got ${describe(event)}.`,
    );
  animate('animateTo', options, ({ duration, curve }) => [{ duration, curve, event }]);
}

/** Animates through one state after another. Every `event` runs at the start, as in `animateTo`. */
export function keyframeAnimateTo(options: KeyframeAnimateParam, keyframes: readonly KeyframeState[]): void {
  if (!Array.isArray(keyframes))
    throw new TypeError(
      `keyframeAnimateTo() needs an array of keyframes, after its options, but got ${describe(keyframes)}.`,
    );
  animate('keyframeAnimateTo', options, () => keyframes);
}
