import { areaOf, type Area } from '../tree/area';
import { toVp, type Point } from '../tree/geometry';
import type { Node } from '../tree/node';
import { fromWindow } from '../tree/painted';
import type { Pointer } from '../tree/recogniser';
import type { GestureControl, SourceTool, SourceType } from '../values/gesture-enums';

/** One finger of a gesture, in vp. */
export interface FingerInfo {
  /** Its place among the gesture's fingers, from 0. */
  readonly id: number;
  /** From the window's corner. */
  readonly globalX: number;
  readonly globalY: number;
  /** From the corner that the component had when the gesture began. */
  readonly localX: number;
  readonly localY: number;
}

/** The fields of another type of gesture keep their value at rest, which is 1 for `scale` and else 0. */
export interface GestureEvent {
  /** The fingers that are down, with one that has just lifted. */
  readonly fingerList: readonly FingerInfo[];
  /** Milliseconds on the Surface's clock. */
  readonly timestamp: number;
  readonly target: { readonly area: Area; readonly id: string | undefined };
  readonly source: SourceType;
  readonly sourceTool: SourceTool;
  /** From 0 to 1. */
  readonly pressure: number;
  /** A pen's tilt in degrees. */
  readonly tiltX: number;
  readonly tiltY: number;
  /** A long press: whether this is a repetition. */
  readonly repeat: boolean;
  /** A pan: how far it has come since the finger went down, in vp. */
  readonly offsetX: number;
  readonly offsetY: number;
  /** A pan: in vp/s. */
  readonly velocityX: number;
  readonly velocityY: number;
  readonly velocity: number;
  /** A pinch: how many times as far apart the fingers are as they were. */
  readonly scale: number;
  /** A pinch: the point between the fingers, measured as `localX` and `localY` are. */
  readonly pinchCenterX: number;
  readonly pinchCenterY: number;
  /** Degrees clockwise, from −180 to 180: how far a rotation has turned, or a swipe's heading from the right. */
  readonly angle: number;
  /** A swipe: its mean speed in vp/s. */
  readonly speed: number;
}

export type GestureKind = keyof typeof GestureControl.GestureType;

/** The gesture that `onGestureJudgeBegin` is asked about. */
export interface GestureInfo {
  readonly type: GestureKind;
  /** What its `tag()` was given. */
  readonly tag: string | undefined;
  /** Whether it is the component's own: its click, or the drag that scrolls it. */
  readonly isSystemGesture: boolean;
}

const AT_REST = {
  ...{ repeat: false, offsetX: 0, offsetY: 0, velocityX: 0, velocityY: 0, velocity: 0 },
  ...{ scale: 1, pinchCenterX: 0, pinchCenterY: 0, angle: 0, speed: 0 },
};

export const TOOLS = { touch: 'Finger', pen: 'Pen', mouse: 'MOUSE' } as const;

/** `toLocal` takes a point of the window to one from the node's corner. */
export function gestureEvent(
  node: Node,
  pointers: readonly Pointer[],
  toLocal = (point: Point): Point => fromWindow(node, point),
): GestureEvent {
  const { type = 'touch', pressure = 0, tiltX = 0, tiltY = 0 } = pointers[0] ?? {};
  const fingerList = pointers.map((pointer, id): FingerInfo => {
    const local = toLocal(pointer);
    const [globalX, globalY] = [toVp(node, pointer.x), toVp(node, pointer.y)];
    return { id, globalX, globalY, localX: toVp(node, local.x), localY: toVp(node, local.y) };
  });
  return {
    ...AT_REST,
    fingerList,
    timestamp: node.root.clock.now,
    target: { area: areaOf(node), id: node.id },
    source: type === 'mouse' ? 'Mouse' : 'TouchScreen',
    sourceTool: TOOLS[type],
    pressure,
    tiltX,
    tiltY,
  };
}

/** The fields of a pan that has come by `offset` pixels, and moves at `velocity` pixels per second. */
export function panFields(node: Node, offset: Point, velocity: Point): Partial<GestureEvent> {
  const [velocityX, velocityY] = [toVp(node, velocity.x), toVp(node, velocity.y)];
  const [offsetX, offsetY] = [toVp(node, offset.x), toVp(node, offset.y)];
  return { offsetX, offsetY, velocityX, velocityY, velocity: Math.hypot(velocityX, velocityY) };
}

/** Asks `onGestureJudgeBegin` whether a gesture that has been recognised may go on. */
export function allows(node: Node, info: GestureInfo, event: () => GestureEvent): boolean {
  if (!node.listens || !node.connected || !node.props.onGestureJudgeBegin) return true;
  return node.root.call(node, 'onGestureJudgeBegin', info, event()) !== 'REJECT';
}
