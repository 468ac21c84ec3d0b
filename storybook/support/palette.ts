/** `ink`, `muted` and `accent` meet WCAG AA on every light colour here, and `paper` does on every dark one. */
export const palette = {
  ink: '#182431',
  muted: '#4A5565',
  accent: '#0A4FD6',
  line: '#D9DEE6',
  canvas: '#F1F3F6',
  paper: '#FFFFFF',
} as const;

const TINTS = ['#D6E6FF', '#CDEFE0', '#FFE9BF', '#FFDCD9', '#E8DFFF', '#CBEEF5'] as const;
const SHADES = ['#0A4FD6', '#0B6B4B', '#8A4B00', '#B3261E', '#5B34C4', '#09657A'] as const;

/** A light colour for each index, to go behind `palette.ink` or `shade(index)`. */
export function tint(index: number): string {
  return TINTS[index % TINTS.length] ?? TINTS[0];
}

/** A dark colour of the same hue as `tint(index)`, to go behind `palette.paper`. */
export function shade(index: number): string {
  return SHADES[index % SHADES.length] ?? SHADES[0];
}
