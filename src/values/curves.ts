import { Curve } from './enums';
import { clamp } from './numbers';
import { number, oneOf, positive, positiveInteger } from './parser';
import { settlingTime, springAt, springOf, type Spring } from './spring';

/** An easing curve, made by one of the functions of `curves`. */
export interface ICurve {
  /** The progress, from 0 to 1 or beyond, when this fraction of the time has passed. */
  interpolate(fraction: number): number;
}

/** A curve that sets its own duration. Without a `velocity` it takes over that of the motion it replaces. */
export class SpringCurve implements ICurve {
  constructor(
    readonly spring: Spring,
    readonly velocity: number | undefined,
  ) {}

  interpolate(fraction: number): number {
    if (fraction >= 1) return 1;
    const from = { position: -1, velocity: this.velocity ?? 0 };
    const seconds = Math.max(0, fraction) * settlingTime(this.spring, from, 0.001);
    return 1 + springAt(this.spring, from, seconds).position;
  }
}

type ControlPoints = readonly [x1: number, y1: number, x2: number, y2: number];

const CONTROL_POINTS: Readonly<Record<Curve, ControlPoints>> = {
  Linear: [0, 0, 1, 1],
  Ease: [0.25, 0.1, 0.25, 1],
  EaseIn: [0.42, 0, 1, 1],
  EaseOut: [0, 0, 0.58, 1],
  EaseInOut: [0.42, 0, 0.58, 1],
  FastOutSlowIn: [0.4, 0, 0.2, 1],
  LinearOutSlowIn: [0, 0, 0.2, 1],
  FastOutLinearIn: [0.4, 0, 1, 1],
  ExtremeDeceleration: [0, 0, 0, 1],
  Sharp: [0.33, 0, 0.67, 1],
  Rhythm: [0.7, 0, 0.2, 1],
  Smooth: [0.4, 0, 0.4, 1],
  Friction: [0.2, 0, 0.2, 1],
};

function bezier(first: number, second: number, t: number): number {
  return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t ** 3;
}

/** A cubic Bézier curve from (0, 0) to (1, 1). The x values are kept within 0 to 1. */
function cubicBezierCurve(x1: number, y1: number, x2: number, y2: number): ICurve {
  const x = (t: number): number => bezier(clamp(number(x1) ?? 0, 0, 1), clamp(number(x2) ?? 1, 0, 1), t);
  return {
    interpolate(fraction) {
      if (fraction <= 0 || fraction >= 1) return clamp(fraction, 0, 1);
      let t = 0.5;
      for (let step = 0.25; step > 1e-12; step /= 2) t += x(t) < fraction ? step : -step;
      return bezier(number(y1) ?? 0, number(y2) ?? 1, t);
    },
  };
}

/** One of the stock curves as an ICurve. Default: `Curve.Linear`. */
function initCurve(name: Curve = 'Linear'): ICurve {
  return cubicBezierCurve(...CONTROL_POINTS[oneOf(Curve)(name, []) ?? 'Linear']);
}

/**
 * A spring that sets its own duration. `velocity` is in whole distances per second.
 * A mass, stiffness or damping that is not positive counts as 1.
 */
function interpolatingSpring(velocity: number, mass: number, stiffness: number, damping: number): ICurve {
  const valid = (value: number): number => Math.max(positive(value, []) ?? 1, 1e-6);
  const spring = { mass: valid(mass), stiffness: valid(stiffness), damping: valid(damping) };
  return new SpringCurve(spring, number(velocity) ?? 0);
}

function motionCurve(
  response: unknown,
  dampingFraction: unknown,
  defaults: readonly [number, number],
): ICurve {
  const period = Math.max(positive(response, []) ?? defaults[0], 1e-3);
  return new SpringCurve(springOf(period, positive(dampingFraction, []) ?? defaults[1]), undefined);
}

/** A spring that keeps the velocity of the motion it replaces. Defaults: 0.55 s and 0.825. */
function springMotion(response?: number, dampingFraction?: number): ICurve {
  return motionCurve(response, dampingFraction, [0.55, 0.825]);
}

/** `springMotion` with quicker defaults: 0.15 s and 0.86. */
function responsiveSpringMotion(response?: number, dampingFraction?: number): ICurve {
  return motionCurve(response, dampingFraction, [0.15, 0.86]);
}

/** The swing of a spring, stretched to the duration of its animation. `velocity` is in whole distances per second. */
function springCurve(velocity: number, mass: number, stiffness: number, damping: number): ICurve {
  const spring = interpolatingSpring(velocity, mass, stiffness, damping);
  return { interpolate: (fraction) => spring.interpolate(fraction) };
}

/** Jumps `count` times: at the `end` of each interval, or else at its start. */
function stepsCurve(count: number, end: boolean): ICurve {
  const steps = positiveInteger(count, []) ?? 1;
  return { interpolate: (fraction) => clamp((Math.floor(fraction * steps) + (end ? 0 : 1)) / steps, 0, 1) };
}

function customCurve(interpolate: (fraction: number) => number): ICurve {
  return { interpolate };
}

/** Makes the curves that animations, `scrollTo` and Swiper accept. */
export const curves = {
  initCurve,
  cubicBezierCurve,
  stepsCurve,
  customCurve,
  springCurve,
  interpolatingSpring,
  springMotion,
  responsiveSpringMotion,
};

type Maker = (...args: number[]) => ICurve;

const FUNCTIONS: ReadonlyMap<string, Maker> = new Map<string, Maker>([
  ['cubic-bezier', cubicBezierCurve],
  ['steps', (count = 1, end = 1) => stepsCurve(count, end !== 0)],
  ['spring', springCurve],
  ['interpolating-spring', interpolatingSpring],
  ['spring-motion', springMotion],
  ['responsive-spring-motion', responsiveSpringMotion],
]);

/** A curve as CSS would write it, such as `'ease-in'` or `'cubic-bezier(0, 0, 0.2, 1)'`. */
function writtenCurve(text: string): ICurve | undefined {
  const [, name = '', list] = /^([a-z-]+)(?:\((.*)\))?$/.exec(text) ?? [];
  if (list === undefined) {
    const member = oneOf(Curve)(
      name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase()),
      [],
    );
    return member && initCurve(member);
  }
  const args = list.split(',').map((arg) => ({ start: 0, end: 1 })[arg.trim()] ?? Number(arg));
  return args.every(Number.isFinite) ? FUNCTIONS.get(name)?.(...args) : undefined;
}

/** Reads a `Curve` member, an ICurve or a curve's text. */
export function curve(input: unknown): ICurve | undefined {
  const name = oneOf(Curve)(input, []);
  if (name) return initCurve(name);
  if (typeof input === 'string') return writtenCurve(input);
  return typeof (input as Partial<ICurve> | null)?.interpolate === 'function' ? (input as ICurve) : undefined;
}
