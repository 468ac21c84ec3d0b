import type { Point } from './geometry';
import type { Node } from './node';

/** A finger, pen or mouse at one moment. Its place is in pixels from the window's corner. */
export interface Pointer extends Point {
  readonly id: number;
  readonly type: 'touch' | 'pen' | 'mouse';
  /** Milliseconds, on any scale that one contact keeps to. */
  readonly time: number;
  /** Ctrl, Meta or Shift is held. */
  readonly modified?: boolean;
  /** From 0 to 1. */
  readonly pressure?: number;
  /** A pen's tilt in degrees. */
  readonly tiltX?: number;
  readonly tiltY?: number;
}

/** One press of a pointer, from down to up. */
export interface Contact {
  readonly down: Pointer;
  /** What it went down on, innermost first. */
  readonly path: readonly Node[];
  /** Takes the contact without waiting for it to move, as a long press does. */
  claim(recogniser: Recogniser): void;
  /** Whether it is still a click. */
  readonly clicks: boolean;
  cancelClick(): void;
}

/** A gesture that a contact may become. The first to want it gets it, and the rest are dropped. */
export interface Recogniser {
  /** It is asked ahead of the recognisers of the components inside its own. */
  readonly urgent?: boolean;
  wants(pointer: Pointer): boolean;
  start?(pointer: Pointer): void;
  move(pointer: Pointer): void;
  /** `velocity` is in pixels per second. A contact that was cancelled has none. */
  end(pointer: Pointer, velocity: Point | undefined): void;
  /** It has been beaten by another gesture, or else the contact has ended as none. */
  drop?(beaten: boolean): void;
}
