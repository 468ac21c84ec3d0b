import type { GestureEvent, GestureInfo } from '../src/input/gesture-event';
import type { GestureJudgeResult, GestureMask } from '../src/values/gesture-enums';
import type { GestureType } from './gestures';
import type { Length } from './values';

/** From the component's corner. A percentage is of its own size. */
export interface Rectangle {
  /** Default: 0. */
  readonly x?: Length;
  readonly y?: Length;
  /** Default: `'100%'`. */
  readonly width?: Length;
  readonly height?: Length;
}

/** The props by which every component takes gestures. */
export interface GestureProps {
  /** A gesture that yields to those inside the component, and to its own click and scrolling. Default: none. */
  readonly gesture?: GestureType;
  /** A gesture that goes before all of those. Default: none. */
  readonly priorityGesture?: GestureType;
  /** A gesture that happens along with any of those. Default: none. */
  readonly parallelGesture?: GestureType;
  /** With `IgnoreInternal`, `gesture` shuts out all clicks and gestures inside. Default: `GestureMask.Normal`. */
  readonly gestureMask?: GestureMask;
  /** The same for `priorityGesture`. Default: `GestureMask.Normal`. */
  readonly priorityGestureMask?: GestureMask;
  /** The same for `parallelGesture`. Default: `GestureMask.Normal`. */
  readonly parallelGestureMask?: GestureMask;
  /** Where it takes input, which may reach beyond its frame. Default: its frame. */
  readonly responseRegion?: Rectangle | readonly Rectangle[];
  /** One of its gestures, its click or its scrolling is about to win. `REJECT` leaves the touch to the others. */
  readonly onGestureJudgeBegin?: (info: GestureInfo, event: GestureEvent) => GestureJudgeResult;
}
