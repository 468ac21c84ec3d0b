import { THEME, type Token } from './theme';

/** A colour as CSS `rgb()` or `rgba()`. It is built from numbers, so it never carries a user's text. */
export type Rgba = `rgb${string}`;

/** A parsed colour. `rgbaOf` tells what it looks like in a window. */
export type Paint = Rgba | Token;

export const TRANSPARENT: Rgba = 'rgba(0,0,0,0)';
export const BLACK: Rgba = 'rgb(0,0,0)';

const NAMED: ReadonlyMap<string, number> = new Map([
  ['black', 0x000000],
  ['white', 0xffffff],
  ['red', 0xff0000],
  ['blue', 0x0000ff],
  ['green', 0x00ff00],
  ['gray', 0xc0c0c0],
]);

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTIONAL = /^rgb(a?)\((\d{1,3}),(\d{1,3}),(\d{1,3})(?:,(\d(?:\.\d+)?))?\)$/;

/** The colour `0xAARRGGBB`, with its alpha taken as written. */
export function argb(value: number): Rgba {
  const alpha = value >>> 24;
  const channels = `${(value >>> 16) & 255},${(value >>> 8) & 255},${value & 255}`;
  return alpha === 255 ? `rgb(${channels})` : `rgba(${channels},${Number((alpha / 255).toFixed(3))})`;
}

export function isToken(text: string): text is Token {
  return text.startsWith('sys.');
}

/** A number cannot tell `0xRRGGBB` from an alpha of 0, so that alpha means opaque. */
function fromNumber(value: number): Rgba | undefined {
  if (!Number.isInteger(value) || value < -0x80000000 || value > 0xffffffff) return undefined;
  return argb(value >>> 24 === 0 ? value | 0xff000000 : value);
}

function fromHex(digits: string): Rgba {
  const long = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  return argb(parseInt(long.padStart(8, 'f'), 16));
}

function fromFunction([, hasAlpha, red, green, blue, alpha]: RegExpExecArray): Rgba | undefined {
  if ((hasAlpha === 'a') !== (alpha !== undefined)) return undefined;
  const bytes = [Math.round(255 * Number(alpha ?? 1)), Number(red), Number(green), Number(blue)];
  return bytes.every((byte) => byte <= 255) ? argb(bytes.reduce((all, byte) => all * 256 + byte)) : undefined;
}

function fromString(input: string): Paint | undefined {
  const text = input.replaceAll(' ', '').toLowerCase();
  if (isToken(text)) return Object.values(THEME).find((token) => token === text);
  if (text === '' || text === 'transparent') return TRANSPARENT;
  if (HEX.test(text)) return fromHex(text.slice(1));
  const call = FUNCTIONAL.exec(text);
  return call ? fromFunction(call) : fromNumber(/^\d+$/.test(text) ? Number(text) : (NAMED.get(text) ?? NaN));
}

/** An app repeats a few colours on thousands of nodes. */
const known = new Map<string | number, Paint>();
const MOST_KNOWN = 1024;

/** Reads ArkUI's colour formats. Unlike CSS, hex strings put alpha first. */
export function color(input: unknown): Paint | undefined {
  if (typeof input !== 'string' && typeof input !== 'number') return undefined;
  let parsed = known.get(input);
  if (parsed) return parsed;
  parsed = typeof input === 'number' ? fromNumber(input) : fromString(input);
  if (known.size === MOST_KNOWN) known.clear();
  if (parsed) known.set(input, parsed);
  return parsed;
}
