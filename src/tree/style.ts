import { animations, transition } from '../values/animation';
import { color, type Paint } from '../values/color';
import {
  Alignment,
  Axis,
  BorderStyle,
  ChainStyle,
  Direction,
  GradientDirection,
  HitTestMode,
  HorizontalAlign,
  ItemAlign,
  PixelRoundCalcPolicy,
  VerticalAlign,
  Visibility,
} from '../values/enums';
import { GestureMask, HoverEffect } from '../values/gesture-enums';
import {
  absoluteLength,
  length,
  mayBePositive,
  nonNegativeLength,
  strictLength,
  type Length,
} from '../values/length';
import { clamp, LARGEST } from '../values/numbers';
import {
  boolean,
  either,
  exactFields,
  fraction,
  integer,
  listOf,
  mapped,
  nonNegative,
  number,
  oneOf,
  string,
  where,
  type Parser,
} from '../values/parser';
import { role } from '../values/roles';
import { corners, sides } from '../values/sides';
import { degrees, matrix, rotate, scale } from '../values/transform';
import { layoutProp, paintProp, placeProp, type ValuesOf } from './schema';

const size = either(oneOf({ auto: '', matchParent: '' }), where(strictLength, mayBePositive));

const upperLimit: Parser<Length> = (input, repairs) =>
  input === Infinity ? input : nonNegativeLength(input, repairs);

export const constraintSize = exactFields({
  minWidth: nonNegativeLength,
  maxWidth: upperLimit,
  minHeight: nonNegativeLength,
  maxHeight: upperLimit,
});

/** 0 clears the ratio. */
const aspectRatio = mapped(nonNegative, (ratio) => (ratio === 0 ? 0 : clamp(ratio, 1 / LARGEST, LARGEST)));

const layoutWeight: Parser<number> = (input, repairs) =>
  nonNegative(typeof input === 'string' ? parseInt(input, 10) : input, repairs);

const displayPriority: Parser<number> = (input, repairs) => {
  const priority = integer(input);
  if (priority === undefined) repairs.push('0');
  return priority ?? 0;
};

const margin: Parser<Length> = (input, repairs) => (input === 'auto' ? 0 : length(input, repairs));

const shift = where(length, (value) => typeof value === 'number' || !value.calc);
const point = exactFields({ x: shift, y: shift });
export const placement = exactFields({
  x: shift,
  y: shift,
  top: shift,
  right: shift,
  bottom: shift,
  left: shift,
  start: shift,
  end: shift,
});

const borderWidth = sides(absoluteLength);
const borderColor = sides(color);
const borderStyle = sides(oneOf(BorderStyle));
const borderRadius = corners(nonNegativeLength);

const horizontalRule = exactFields({ anchor: string, align: oneOf(HorizontalAlign) });
const verticalRule = exactFields({ anchor: string, align: oneOf(VerticalAlign) });
const alignRules = exactFields({
  left: horizontalRule,
  start: horizontalRule,
  middle: horizontalRule,
  right: horizontalRule,
  end: horizontalRule,
  top: verticalRule,
  center: verticalRule,
  bottom: verticalRule,
  bias: exactFields({ horizontal: nonNegative, vertical: nonNegative }),
});

const rounding = oneOf(PixelRoundCalcPolicy);

const clipShape = where(
  exactFields({
    shape: oneOf({ Circle: '', Rect: '' }),
    width: nonNegativeLength,
    height: nonNegativeLength,
    radius: nonNegativeLength,
  }),
  ({ shape }) => shape !== undefined,
);

const colorStop: Parser<{ readonly color: Paint; readonly at: number }> = (input, repairs) => {
  if (!Array.isArray(input)) return undefined;
  const [paint, at] = [color(input[0]), fraction(input[1], repairs)];
  return paint && at !== undefined ? { color: paint, at } : undefined;
};

const rectangle = exactFields({ x: length, y: length, width: nonNegativeLength, height: nonNegativeLength });
const responseRegion = either(
  mapped(rectangle, (only) => [only]),
  listOf(rectangle),
);

const gestureMask = paintProp(oneOf(GestureMask), 'Normal');

/** The props that every component has. */
export const STYLE = {
  width: layoutProp(size),
  height: layoutProp(size),
  size: layoutProp(exactFields({ width: size, height: size })),
  constraintSize: layoutProp(constraintSize),
  aspectRatio: layoutProp(aspectRatio, 0),
  margin: layoutProp(sides(margin)),
  padding: layoutProp(sides(nonNegativeLength)),
  border: layoutProp(
    exactFields({ width: borderWidth, color: borderColor, style: borderStyle, radius: borderRadius }),
  ),
  borderWidth: layoutProp(borderWidth),
  position: layoutProp(placement),
  align: layoutProp(oneOf(Alignment)),
  dir: layoutProp(oneOf(Direction), 'Auto'),
  visibility: layoutProp(oneOf(Visibility), 'Visible'),

  layoutWeight: layoutProp(layoutWeight, 0),
  flexGrow: layoutProp(nonNegative, 0),
  flexShrink: layoutProp(nonNegative),
  flexBasis: layoutProp(either(oneOf({ auto: '' }), absoluteLength)),
  alignSelf: layoutProp(oneOf(ItemAlign), 'Auto'),
  displayPriority: layoutProp(displayPriority, 1),
  layoutGravity: layoutProp(oneOf(Alignment)),
  alignRules: layoutProp(alignRules),
  chainMode: layoutProp(exactFields({ direction: oneOf(Axis), style: oneOf(ChainStyle) })),
  chainWeight: layoutProp(exactFields({ horizontal: nonNegative, vertical: nonNegative })),

  offset: placeProp(placement),
  markAnchor: placeProp(point),
  translate: placeProp(exactFields({ x: shift, y: shift, z: shift })),
  pixelRound: placeProp(exactFields({ start: rounding, top: rounding, end: rounding, bottom: rounding })),

  zIndex: paintProp(integer, 0),
  clip: paintProp(either(boolean, clipShape)),
  enabled: paintProp(boolean, true),
  opacity: paintProp(fraction, 1),
  backgroundColor: paintProp(color),
  borderColor: paintProp(borderColor),
  borderStyle: paintProp(borderStyle),
  borderRadius: paintProp(borderRadius),
  shadow: paintProp(exactFields({ radius: nonNegative, color, offsetX: number, offsetY: number })),
  linearGradient: paintProp(
    exactFields({
      angle: degrees,
      direction: oneOf(GradientDirection),
      colors: listOf(colorStop),
      repeating: boolean,
    }),
  ),
  hitTestBehavior: paintProp(oneOf(HitTestMode), 'Default'),
  responseRegion: paintProp(responseRegion),
  hoverEffect: paintProp(oneOf(HoverEffect), 'Auto'),
  gestureMask,
  priorityGestureMask: gestureMask,
  parallelGestureMask: gestureMask,
  visibleAreaRatios: paintProp(listOf(fraction), [0, 1]),

  scale: paintProp(scale),
  rotate: paintProp(rotate),
  transform: paintProp(matrix),
  animation: paintProp(animations),
  transition: paintProp(transition),
  geometryTransition: paintProp(string),

  focusable: paintProp(boolean),
  focusOnTouch: paintProp(boolean),
  defaultFocus: paintProp(boolean, false),
  tabIndex: paintProp(integer),
  accessibilityText: paintProp(string),
  accessibilityDescription: paintProp(string),
  accessibilityRole: paintProp(role),
  accessibilityLevel: paintProp(oneOf({ auto: '', yes: '', no: '', 'no-hide-descendants': '' }), 'auto'),
  accessibilityGroup: paintProp(boolean, false),
  accessibilityChecked: paintProp(boolean),
  accessibilitySelected: paintProp(boolean),
};

export type Style = ValuesOf<typeof STYLE>;
