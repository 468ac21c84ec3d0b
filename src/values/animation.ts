import { curve } from './curves';
import { FinishCallbackType, PlayMode, TransitionEdge, TransitionType } from './enums';
import { length } from './length';
import {
  callback,
  either,
  exactFields,
  fields,
  integer,
  isRecord,
  listOf,
  mapped,
  nonNegative,
  number,
  oneOf,
  string,
  where,
  type Parsed,
  type Parser,
} from './parser';
import { rotate, scale } from './transform';

/** Whole milliseconds. A negative duration counts as 0. */
export const duration: Parser<number> = (input, repairs) => {
  const value = integer(input);
  if (value !== undefined && value < 0) repairs.push('a duration of 0');
  return value && Math.max(0, value);
};

export const animateParam = exactFields({
  duration,
  tempo: nonNegative,
  curve,
  delay: integer,
  iterations: where(integer, (count) => count >= -1),
  playMode: oneOf(PlayMode),
  onFinish: callback,
  finishCallbackType: oneOf(FinishCallbackType),
  // A hint to a device. A browser keeps to its display's rate.
  expectedFrameRateRange: exactFields({ min: number, max: number, expected: number }),
  /** The props that it is for. ArkTS sets this, as there it covers only the attributes that come before it. */
  covers: listOf(string),
});

export type Animation = Parsed<typeof animateParam>;

/** One animation, or several of which the first that covers a prop counts. */
export const animations = either(
  mapped(animateParam, (one): readonly Animation[] => [one]),
  listOf(animateParam),
);

const EFFECTS = {
  opacity: where(nonNegative, (value) => value <= 1),
  translate: exactFields({ x: length, y: length, z: length }),
  scale,
  rotate,
};

const effect = exactFields({
  ...EFFECTS,
  move: oneOf(TransitionEdge),
  dip: nonNegative,
  animation: animateParam,
});

/** How a component looks where it comes from or goes to, and how it travels. */
export type Effect = Parsed<typeof effect>;

export interface Transition {
  readonly appear?: readonly Effect[] | undefined;
  readonly disappear?: readonly Effect[] | undefined;
}

const effects = fields({ appear: listOf(effect), disappear: listOf(effect) });
const options = exactFields({ ...EFFECTS, type: oneOf(TransitionType) });

/** Reads a `TransitionEffect`, or the options that it replaced. Options that name no effect fade. */
export const transition: Parser<Transition> = (input, repairs) => {
  if (isRecord(input) && 'appear' in input) return effects(input, repairs);
  const parsed = options(input, repairs);
  if (!parsed) return undefined;
  const { type, ...given } = parsed;
  const both = [Object.values(given).some((value) => value !== undefined) ? given : { opacity: 0 }];
  return { appear: type === 'Delete' ? [] : both, disappear: type === 'Insert' ? [] : both };
};
