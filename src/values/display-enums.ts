import { members } from './members';

/** Where a Badge lies on its child. In RTL, left and right change places. */
export const BadgePosition = /* @__PURE__ */ members('RightTop', 'Right', 'Left');
export type BadgePosition = keyof typeof BadgePosition;

/** How a line ends. */
export const LineCapStyle = /* @__PURE__ */ members('Butt', 'Round', 'Square');
export type LineCapStyle = keyof typeof LineCapStyle;

/** How a line turns a corner. */
export const LineJoinStyle = /* @__PURE__ */ members('Miter', 'Round', 'Bevel');
export type LineJoinStyle = keyof typeof LineJoinStyle;

/** A ring that is `LOADING` spins, and shows no value. */
export const ProgressStatus = /* @__PURE__ */ members('LOADING', 'PROGRESSING');
export type ProgressStatus = keyof typeof ProgressStatus;

/** A bar, a ring, a waxing moon, a ring of ticks, or a bar that holds text. */
export const ProgressType = /* @__PURE__ */ members('Linear', 'Ring', 'Eclipse', 'ScaleRing', 'Capsule');
export type ProgressType = keyof typeof ProgressType;
