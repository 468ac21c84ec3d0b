import { isRecord } from '../values/parser';
import type { Node } from './node';

/** The props that bind an app's gestures. Each has a mask, in a prop of its name and `Mask`. */
export const GESTURE_PROPS = ['gesture', 'priorityGesture', 'parallelGesture'] as const;

export type GestureProp = (typeof GESTURE_PROPS)[number];

/** What a gesture keeps from the browser: a finger's pan along an axis, a second finger, or a press on text. */
export type Need = 'x' | 'y' | 'zoom' | 'press';

/** The value of such a prop. It brings all of its code along, so that an app without gestures ships none. */
export interface BoundGesture {
  /** Warns of what is invalid in it. */
  check(node: Node): void;
  needs(node: Node): readonly Need[];
}

export function isGestureProp(name: string): name is GestureProp {
  return (GESTURE_PROPS as readonly string[]).includes(name);
}

export function isGesture(value: unknown): value is BoundGesture {
  return isRecord(value) && typeof value.check === 'function' && typeof value.needs === 'function';
}

export function gesturesOf({ listens, props }: Node): BoundGesture[] {
  return listens ? GESTURE_PROPS.map((name) => props[name]).filter(isGesture) : [];
}
