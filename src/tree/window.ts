import type { MeasureText } from '../text/font';
import { describe, describeDefault, describeOutcome } from '../values/describe';
import { Direction } from '../values/enums';
import { customTheme, paletteOf, type Palette } from '../values/palette';
import {
  boolean,
  callback,
  exactFields,
  isAbsent,
  nonNegative,
  oneOf,
  positive,
  where,
  type Parser,
} from '../values/parser';
import type { TokenName } from '../values/theme';
import type { Units } from '../values/units';

export type CustomColors = Readonly<Partial<Record<TokenName, string | number>>>;

export interface CustomTheme {
  /** Colours in place of the stock ones, in both modes. The shades of `brand` follow it. */
  readonly colors?: CustomColors;
  /** Colours in place of those, in dark mode. */
  readonly darkColors?: CustomColors;
}

/** The strips of a window that the system's bars and cut-outs cover, in vp. */
export type SafeArea = Readonly<Record<'top' | 'right' | 'bottom' | 'left', number>>;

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
  /** `'System'` follows the browser's `prefers-color-scheme`, and is light without one. Default: `'Light'`. */
  readonly colorMode?: 'Light' | 'Dark' | 'System';
  /** Other colours for the tokens of `ThemeColor`. Default: none. */
  readonly theme?: CustomTheme;
  /** What the system covers at each edge, in vp. The page lies inside it. Default: 0. */
  readonly safeArea?: Partial<SafeArea>;
  /** Measures other font families, and characters outside the built-in table. Default: canvas, or an estimate. */
  readonly measureText?: MeasureText;
}

export interface Window extends Required<Omit<WindowOptions, 'measureText' | 'theme'>> {
  readonly colorMode: 'Light' | 'Dark';
  readonly palette: Palette;
  readonly safeArea: SafeArea;
  readonly measureText: MeasureText | undefined;
  readonly units: Units;
}

const scale = where(positive, (value) => value >= 0.01 && value <= 100);
const designWidth = where(positive, (value) => value >= 1);
const colorMode = oneOf({ Light: '', Dark: '', System: '' });
const safeArea = exactFields({
  top: nonNegative,
  right: nonNegative,
  bottom: nonNegative,
  left: nonNegative,
});

export function resolveWindow(options: WindowOptions, warn: (message: string) => void): Window {
  function read<Value>(name: keyof WindowOptions, parse: Parser<Value>, fallback: Value): Value {
    const [input, repairs] = [options[name], []];
    const value = parse(input, repairs);
    if ((value === undefined || repairs.length > 0) && !isAbsent(input)) {
      const outcome = describeOutcome(repairs, value === undefined && describeDefault(fallback));
      warn(`<Surface> got an invalid ${name}: ${describe(input)}. ${outcome}`);
    }
    return value ?? fallback;
  }

  const dark = read('colorMode', colorMode, 'Light') === 'Dark';
  const { top = 0, right = 0, bottom = 0, left = 0 } = read('safeArea', safeArea, undefined) ?? {};
  const window = {
    width: read('width', nonNegative, 360),
    height: read('height', nonNegative, 780),
    density: read('density', scale, 1),
    fontScale: read('fontScale', scale, 1),
    dir: read('dir', oneOf(Direction), 'Ltr'),
    designWidth: read('designWidth', designWidth, 720),
    reducedMotion: read('reducedMotion', boolean, false),
    colorMode: dark ? ('Dark' as const) : ('Light' as const),
    palette: paletteOf(dark, read('theme', customTheme, undefined)),
    safeArea: { top, right, bottom, left },
    measureText: read<unknown>('measureText', callback, undefined) as MeasureText | undefined,
  };
  const { width, density, fontScale } = window;
  return {
    ...window,
    units: { vp: density, fp: density * fontScale, lpx: (width * density) / window.designWidth },
  };
}
