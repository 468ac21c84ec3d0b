import { members } from './members';

/** How the gestures of a GestureGroup share the fingers. */
export const GestureMode = /* @__PURE__ */ members('Sequence', 'Parallel', 'Exclusive');
export type GestureMode = keyof typeof GestureMode;

/** Whether a gesture shuts out those of the components inside its own. */
export const GestureMask = /* @__PURE__ */ members('Normal', 'IgnoreInternal');
export type GestureMask = keyof typeof GestureMask;

/** The answer of `onGestureJudgeBegin`. */
export const GestureJudgeResult = /* @__PURE__ */ members('CONTINUE', 'REJECT');
export type GestureJudgeResult = keyof typeof GestureJudgeResult;

/** Holds the enum by which `onGestureJudgeBegin` tells gestures apart. */
export const GestureControl = {
  GestureType: /* @__PURE__ */ members(
    'TAP_GESTURE',
    'LONG_PRESS_GESTURE',
    'PAN_GESTURE',
    'PINCH_GESTURE',
    'SWIPE_GESTURE',
    'ROTATION_GESTURE',
    'DRAG',
    'CLICK',
  ),
} as const;

/** How a component answers to the mouse over it. */
export const HoverEffect = /* @__PURE__ */ members('Auto', 'Scale', 'Highlight', 'None');
export type HoverEffect = keyof typeof HoverEffect;

/** The ways in which a PanGesture may begin. */
export const PanDirection = /* @__PURE__ */ members(
  'None',
  'Left',
  'Right',
  'Horizontal',
  'Up',
  'Down',
  'Vertical',
  'All',
);
export type PanDirection = keyof typeof PanDirection;

/** What the user made a gesture with. */
export const SourceTool = /* @__PURE__ */ members('Unknown', 'Finger', 'Pen', 'MOUSE', 'TOUCHPAD');
export type SourceTool = keyof typeof SourceTool;

/** The device that a gesture came from. */
export const SourceType = /* @__PURE__ */ members('Unknown', 'Mouse', 'TouchScreen');
export type SourceType = keyof typeof SourceType;

/** The axes along which a SwipeGesture may go. */
export const SwipeDirection = /* @__PURE__ */ members('None', 'Horizontal', 'Vertical', 'All');
export type SwipeDirection = keyof typeof SwipeDirection;
