import { members } from './members';

/** Where a popup's arrow points, along the edge of its component. */
export const ArrowPointPosition = /* @__PURE__ */ members('START', 'CENTER', 'END');
export type ArrowPointPosition = keyof typeof ArrowPointPosition;

/** Where a dialog lies in the window. */
// prettier-ignore
export const DialogAlignment = /* @__PURE__ */ members(
  'Top', 'Center', 'Bottom', 'Default', 'TopStart', 'TopEnd', 'CenterStart', 'CenterEnd', 'BottomStart', 'BottomEnd',
);
export type DialogAlignment = keyof typeof DialogAlignment;

/** `AUTO` sets one or two buttons side by side, and more one under another. */
export const DialogButtonDirection = /* @__PURE__ */ members('AUTO', 'HORIZONTAL', 'VERTICAL');
export type DialogButtonDirection = keyof typeof DialogButtonDirection;

/** A `HIGHLIGHT` button is filled with the brand colour. */
export const DialogButtonStyle = /* @__PURE__ */ members('DEFAULT', 'HIGHLIGHT');
export type DialogButtonStyle = keyof typeof DialogButtonStyle;

/** How the user asked an overlay to close. `PRESS_BACK` is also the Escape key. */
// prettier-ignore
export const DismissReason = /* @__PURE__ */ members('PRESS_BACK', 'TOUCH_OUTSIDE', 'CLOSE_BUTTON', 'SLIDE_DOWN');
export type DismissReason = keyof typeof DismissReason;

/** How a content cover comes and goes: from the bottom, at once, or by fading. */
export const ModalTransition = /* @__PURE__ */ members('DEFAULT', 'NONE', 'ALPHA');
export type ModalTransition = keyof typeof ModalTransition;

/** The side of its component on which a popup or a menu lies, and then the edge at which the two are flush. */
// prettier-ignore
export const Placement = /* @__PURE__ */ members(
  'Left', 'Right', 'Top', 'Bottom', 'TopLeft', 'TopRight', 'BottomLeft', 'BottomRight',
  'LeftTop', 'LeftBottom', 'RightTop', 'RightBottom',
);
export type Placement = keyof typeof Placement;

/** What opens a context menu. */
export const ResponseType = /* @__PURE__ */ members('RightClick', 'LongPress');
export type ResponseType = keyof typeof ResponseType;

/** 60% of the window, all of it but 8 vp, or as much as the content needs. */
export const SheetSize = /* @__PURE__ */ members('MEDIUM', 'LARGE', 'FIT_CONTENT');
export type SheetSize = keyof typeof SheetSize;

/** A sheet at the bottom of the window, in its centre, or beside its component. */
export const SheetType = /* @__PURE__ */ members('BOTTOM', 'CENTER', 'POPUP');
export type SheetType = keyof typeof SheetType;
