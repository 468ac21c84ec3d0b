import type { ICurve } from '../src/values/curves';
import type { Curve, FinishCallbackType, PlayMode, TransitionType } from '../src/values/enums';
import type { Matrix4Transit } from '../src/values/matrix4';
import type { TransitionEffect } from './transition-effect';
import type { Length } from './values';

/** The timing of an animation. */
export interface AnimateParam {
  /** In milliseconds. A spring sets its own. Default: 1000. */
  readonly duration?: number;
  /** How many times as fast it runs. With 0 it takes no time. Default: 1. */
  readonly tempo?: number;
  /** Also as text, such as `'ease-in'` or `'cubic-bezier(0, 0, 0.2, 1)'`. Default: `Curve.EaseInOut`. */
  readonly curve?: Curve | ICurve | (string & {});
  /** The milliseconds before it starts. With a negative one it starts part way. Default: 0. */
  readonly delay?: number;
  /** How often it plays, or −1 for ever. Default: 1. */
  readonly iterations?: number;
  /** Default: `PlayMode.Normal`. */
  readonly playMode?: PlayMode;
  /** Its time is up, even if another animation has taken over by then. */
  readonly onFinish?: () => void;
  /** Default: `FinishCallbackType.REMOVED`. */
  readonly finishCallbackType?: FinishCallbackType;
  /** A hint for a device. A browser animates at the rate of its display. */
  readonly expectedFrameRateRange?: { readonly min: number; readonly max: number; readonly expected: number };
}

interface Centre {
  /** From the component's corner. Default: `'50%'`. */
  readonly centerX?: Length;
  readonly centerY?: Length;
}

/** Each factor is 1 by default. */
export interface ScaleOptions extends Centre {
  readonly x?: number;
  readonly y?: number;
  readonly z?: number;
}

export interface RotateOptions extends Centre {
  /** Degrees clockwise, such as `90` or `'90deg'`. */
  readonly angle: number | string;
  /** The axis. Default: z, which turns it in the plane of the screen. */
  readonly x?: number;
  readonly y?: number;
  readonly z?: number;
  readonly centerZ?: number;
  /** The viewer's distance in vp. Default: 0, with which nothing is foreshortened. */
  readonly perspective?: number;
}

/** A percentage is of the component's own size. */
export interface TranslateOptions {
  readonly x?: Length;
  readonly y?: Length;
  readonly z?: Length;
}

/** @deprecated Use a `TransitionEffect`. These follow `animateTo`, and fade if they name no effect. */
export interface TransitionOptions {
  readonly type?: TransitionType;
  readonly opacity?: number;
  readonly translate?: TranslateOptions;
  readonly scale?: ScaleOptions;
  readonly rotate?: RotateOptions;
}

/** The props by which every component is transformed and animated. */
export interface MotionProps {
  /** Scales it as it is painted, and moves nothing else. Default: none. */
  readonly scale?: ScaleOptions;
  /** Rotates it as it is painted, after `scale`. Default: none. */
  readonly rotate?: RotateOptions;
  /** A matrix from `matrix4`, which applies about its centre, after `rotate`. Default: none. */
  readonly transform?: Matrix4Transit;
  /** Animates its frame, colours, opacity, radii, border, shadow and transforms, and all that it moves. Default: none. */
  readonly animation?: AnimateParam;
  /** How it appears and disappears, by mounting, removal or `visibility`. Default: at once. */
  readonly transition?: TransitionEffect | TransitionOptions;
  /** When it appears in an animation, it travels from the component with the same name that disappears. Default: none. */
  readonly geometryTransition?: string;
}
