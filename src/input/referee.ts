import { gesturesOf, type BoundGesture } from '../tree/bound-gesture';
import type { Node } from '../tree/node';
import type { Pointer, Recogniser } from '../tree/recogniser';
import type { Root } from '../tree/root';
import type { Arena } from './arena';

/** Decides among an app's gestures, and between them and those of the components. A root has one at most. */
export interface Referee {
  /** A contact has begun. The referee enlists the components whose own gestures may take part. */
  open(arena: Arena): void;
  move(arena: Arena): void;
  end(arena: Arena, cancelled: boolean): void;
  /** A component's own gesture has taken the contact. */
  claimed(arena: Arena, recogniser: Recogniser): void;
  /** One step of a pinch on a trackpad. Returns whether a gesture took it. */
  zoom(path: readonly Node[], pointer: Pointer, factor: number): boolean;
  /** Runs ahead of every layout, to give up the gestures that the app has taken away. */
  review(): void;
}

export interface RefereedGesture extends BoundGesture {
  createReferee(root: Root): Referee;
}

/** Any gesture that the app has bound on a path. */
export function gestureOn(path: readonly Node[]): RefereedGesture | undefined {
  return path.flatMap(gesturesOf)[0] as RefereedGesture | undefined;
}
