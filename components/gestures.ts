import { Group, Single, type GestureHandler } from '../src/gestures/description';
import { LONG_PRESS } from '../src/gestures/long-press';
import { PAN } from '../src/gestures/pan';
import { PINCH } from '../src/gestures/pinch';
import { ROTATION } from '../src/gestures/rotation';
import { SWIPE } from '../src/gestures/swipe';
import { TAP } from '../src/gestures/tap';
import type { GestureMode, PanDirection, SourceTool, SwipeDirection } from '../src/values/gesture-enums';

/* Each function returns a description, and each call on that returns another. None of them has any state. */

interface SingleGesture {
  /** Names it for `onGestureJudgeBegin`. */
  tag(tag: string): this;
  /** What it may be made with. Default: anything. */
  allowedTypes(types: readonly SourceTool[]): this;
}

export interface DiscreteGesture extends SingleGesture {
  /** It has been recognised. */
  onAction(handler: GestureHandler): this;
}

interface Lasting {
  /** Its fingers have lifted. In a sequence, only the last gesture hears of this. */
  onActionEnd(handler: GestureHandler): this;
  /** The system has taken its fingers away, or the app has removed or disabled it. */
  onActionCancel(handler: GestureHandler): this;
}

export interface HeldGesture extends DiscreteGesture, Lasting {}

export interface ContinuousGesture extends SingleGesture, Lasting {
  /** It has passed its threshold. An update follows at once. */
  onActionStart(handler: GestureHandler): this;
  /** A finger has moved. */
  onActionUpdate(handler: GestureHandler): this;
}

export interface GroupOfGestures {
  /** A sequence has broken off after its first step, or one of the gestures has been cancelled. */
  onCancel(handler: () => void): this;
}

/** A value for `gesture`, `priorityGesture` and `parallelGesture`. */
export type GestureType = DiscreteGesture | ContinuousGesture | GroupOfGestures;

interface Fingers {
  /** The fewest fingers that make it: up to 10, or from 2 to 5 for a pinch or a rotation. Default: 1, or 2 for those. */
  readonly fingers?: number;
  /** Whether more fingers than that make it fail. Default: false. */
  readonly isFingerCountLimited?: boolean;
}

export interface TapOptions extends Fingers {
  /** How many taps, each within 300 ms and 60 vp of the last. Default: 1. */
  readonly count?: number;
  /** How far a finger may move, in vp. Default: anywhere on the component. */
  readonly distanceThreshold?: number;
}

export interface LongPressOptions extends Fingers {
  /** In milliseconds. Default: 500. */
  readonly duration?: number;
  /** Whether `onAction` fires again after each `duration`. Default: false. */
  readonly repeat?: boolean;
}

export interface PanOptions extends Fingers {
  /** The ways in which it may begin. Default: `PanDirection.All`. */
  readonly direction?: PanDirection | readonly PanDirection[];
  /** How far the fingers move before it begins, in vp. Default: 5, or 8 for a pen. */
  readonly distance?: number;
}

export interface PinchOptions extends Fingers {
  /** How far each finger moves toward the centre or away from it before it begins, in vp. Default: 5. */
  readonly distance?: number;
}

export interface RotationOptions extends Fingers {
  /** How far the fingers turn before it begins, in degrees up to 360. Default: 1. */
  readonly angle?: number;
}

export interface SwipeOptions extends Fingers {
  /** Default: `SwipeDirection.All`. */
  readonly direction?: SwipeDirection;
  /** The least mean speed, in vp/s. Default: 100. */
  readonly speed?: number;
}

/** One tap or several. */
export function TapGesture(options?: TapOptions): DiscreteGesture {
  return new Single(TAP, options);
}

/** Fingers that rest. */
export function LongPressGesture(options?: LongPressOptions): HeldGesture {
  return new Single(LONG_PRESS, options);
}

/** Fingers that drag. */
export function PanGesture(options?: PanOptions): ContinuousGesture {
  return new Single(PAN, options);
}

/** Fingers that part or close, on the screen or on a trackpad. */
export function PinchGesture(options?: PinchOptions): ContinuousGesture {
  return new Single(PINCH, options);
}

/** Fingers that turn about each other. */
export function RotationGesture(options?: RotationOptions): ContinuousGesture {
  return new Single(ROTATION, options);
}

/** A quick stroke, which is recognised when it lifts. */
export function SwipeGesture(options?: SwipeOptions): DiscreteGesture {
  return new Single(SWIPE, options);
}

/** Gestures that follow one another, that can all happen at once, or of which the first to be recognised wins. */
export function GestureGroup(mode: GestureMode, ...gestures: readonly GestureType[]): GroupOfGestures {
  return new Group(mode, gestures);
}
