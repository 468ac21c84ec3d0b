import type { MeasureText } from '../text/font';
import { describe, describeDefault } from '../values/describe';
import { Direction } from '../values/enums';
import {
  boolean,
  callback,
  isAbsent,
  nonNegative,
  oneOf,
  positive,
  where,
  type Parser,
} from '../values/parser';
import type { Units } from '../values/units';

/** The screen on which an app is laid out. */
export interface WindowOptions {
  /** The window's width in vp. Default: 360, or in a browser the width of the parent element. */
  readonly width?: number;
  /** The window's height in vp. Default: 780, or in a browser the height of the parent element. */
  readonly height?: number;
  /** Physical pixels per vp. Default: 1, or in a browser `devicePixelRatio`. */
  readonly density?: number;
  /** The user's text size: vp per fp. Default: 1. */
  readonly fontScale?: number;
  /** The direction of every component that does not set `dir`. Default: `Direction.Ltr`. */
  readonly dir?: Direction;
  /** The window's width in lpx. Default: 720. */
  readonly designWidth?: number;
  /** Turns animations into jumps. Default: false, or in a browser `prefers-reduced-motion`. */
  readonly reducedMotion?: boolean;
  /** Measures other font families, and characters outside the built-in table. Default: canvas, or an estimate. */
  readonly measureText?: MeasureText;
}

export interface Window extends Required<Omit<WindowOptions, 'measureText'>> {
  readonly measureText: MeasureText | undefined;
  readonly units: Units;
}

const scale = where(positive, (value) => value >= 0.01 && value <= 100);
const designWidth = where(positive, (value) => value >= 1);

export function resolveWindow(options: WindowOptions, warn: (message: string) => void): Window {
  function read<Value>(name: keyof WindowOptions, parse: Parser<Value>, fallback: Value): Value {
    const input = options[name];
    const value = parse(input, []);
    if (value === undefined && !isAbsent(input)) {
      warn(`<Surface> got an invalid ${name}: ${describe(input)}. It uses ${describeDefault(fallback)}.`);
    }
    return value ?? fallback;
  }

  const window = {
    width: read('width', nonNegative, 360),
    height: read('height', nonNegative, 780),
    density: read('density', scale, 1),
    fontScale: read('fontScale', scale, 1),
    dir: read('dir', oneOf(Direction), 'Ltr'),
    designWidth: read('designWidth', designWidth, 720),
    reducedMotion: read('reducedMotion', boolean, false),
    measureText: read<unknown>('measureText', callback, undefined) as MeasureText | undefined,
  };
  const { width, density, fontScale } = window;
  return {
    ...window,
    units: { vp: density, fp: density * fontScale, lpx: (width * density) / window.designWidth },
  };
}
