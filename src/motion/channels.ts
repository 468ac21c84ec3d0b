import type { Style } from '../tree/style';
import { argb, BLACK, TRANSPARENT, type Paint, type Rgba } from '../values/color';
import { toPx, type Length } from '../values/length';
import { clamp } from '../values/numbers';
import { channelsOf, rgbaIn, type Palette } from '../values/palette';
import { leftOf, rightOf, type Sides } from '../values/sides';
import { THEME } from '../values/theme';
import { NO_AMOUNTS, type Units } from '../values/units';
import type { Pose } from './pose';
import type { Values } from './track';
import {
  composeMatrix,
  matrixValues,
  rotateOf,
  rotateValues,
  scaleOf,
  scaleValues,
} from './transform-values';

/** A part of a node's style as numbers that can be blended, and back. */
export interface Channel {
  /** The props that set it. */
  readonly props: readonly string[];
  /** `other` is the pose at the other end of the animation, which fills in what this one leaves open. */
  read(
    pose: Pose,
    other: Pose,
    setting: { readonly units: Units; readonly rtl: boolean; readonly palette: Palette },
  ): Values;
  write(values: Values): Partial<Style>;
}

/** A colour that cannot be seen takes the hue of the other, so that a fade does not pass through grey. */
export function colorValues(palette: Palette, color: Paint = TRANSPARENT, other: Paint = color): Values {
  const values = channelsOf(rgbaIn(palette, color));
  return values[3] === 0 ? [...channelsOf(rgbaIn(palette, other)).slice(0, 3), 0] : values;
}

export function colorOf([red = 0, green = 0, blue = 0, alpha = 1]: Values): Rgba {
  return argb(
    [255 * alpha, red, green, blue].reduce((all, byte) => all * 256 + Math.round(clamp(byte, 0, 255)), 0),
  );
}

function px(amount = 0): Length {
  return { ...NO_AMOUNTS, px: Math.max(0, amount) };
}

function clockwise<Value>(sides: Sides<Value> = {}, rtl: boolean): (Value | undefined)[] {
  return [sides.top, rightOf(sides, rtl), sides.bottom, leftOf(sides, rtl)];
}

function sidesOf<Value>(valueAt: (side: number) => Value): Sides<Value> {
  return { top: valueAt(0), right: valueAt(1), bottom: valueAt(2), left: valueAt(3) };
}

function backgroundOf({ style, look }: Pose): Paint | undefined {
  return style.backgroundColor ?? look?.backgroundColor;
}

export const CHANNELS = {
  opacity: {
    props: ['opacity'],
    read: ({ style }) => [style.opacity],
    write: ([opacity = 1]) => ({ opacity: clamp(opacity, 0, 1) }),
  },
  background: {
    props: ['backgroundColor'],
    read: (pose, other, { palette }) => colorValues(palette, backgroundOf(pose), backgroundOf(other)),
    write: (values) => ({ backgroundColor: colorOf(values) }),
  },
  radius: {
    props: ['borderRadius', 'border'],
    read({ style, look, width }, _, { units }) {
      const corners = style.borderRadius ?? style.border?.radius ?? look?.borderRadius ?? {};
      const radii = [corners.topLeft, corners.topRight, corners.bottomRight, corners.bottomLeft];
      return radii.map((radius = 0) => toPx(radius, units, width));
    },
    write: ([a, b, c, d]) => ({
      borderRadius: { topLeft: px(a), topRight: px(b), bottomRight: px(c), bottomLeft: px(d) },
    }),
  },
  borderWidth: {
    props: ['borderWidth', 'border'],
    read: ({ style }, _, { units, rtl }) =>
      clockwise(style.borderWidth ?? style.border?.width, rtl).map((width = 0) => toPx(width, units)),
    write: (values) => ({ borderWidth: sidesOf((side) => px(values[side])) }),
  },
  borderColor: {
    props: ['borderColor', 'border'],
    read: ({ style }, _, { rtl, palette }) =>
      clockwise(style.borderColor ?? style.border?.color, rtl).flatMap(
        (color = THEME.compForegroundPrimary) => colorValues(palette, color),
      ),
    write: (values) => ({ borderColor: sidesOf((side) => colorOf(values.slice(4 * side))) }),
  },
  shadow: {
    props: ['shadow'],
    read({ style: { shadow } }, other, { palette }) {
      const { radius = 0, offsetX = 0, offsetY = 0, color = BLACK } = shadow ?? { color: TRANSPARENT };
      return [radius, offsetX, offsetY, ...colorValues(palette, color, other.style.shadow?.color)];
    },
    write: ([radius = 0, offsetX, offsetY, ...color]) => ({
      shadow: { radius: Math.max(0, radius), offsetX, offsetY, color: colorOf(color) },
    }),
  },
  scale: {
    props: ['scale'],
    read: (pose, other, { units }) =>
      scaleValues(pose.style.scale, pose.style.rotate ?? other.style.scale, pose, units),
    write: (values) => ({ scale: scaleOf(values) }),
  },
  rotate: {
    props: ['rotate'],
    read: (pose, other, { units }) =>
      rotateValues(pose.style.rotate ?? { ...other.style.rotate, angle: 0 }, pose.style.scale, pose, units),
    write: (values) => ({ rotate: rotateOf(values) }),
  },
  transform: {
    props: ['transform'],
    read: ({ style }) => matrixValues(style.transform),
    write: (values) => ({ transform: composeMatrix(values) }),
  },
} satisfies Record<string, Channel>;
