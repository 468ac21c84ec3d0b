/** All lengths in the text engine share one unit, which the caller chooses. */
export interface Font {
  readonly size: number;
  /** From 100 to 900. */
  readonly weight: number;
  readonly italic: boolean;
  /** The user's comma-separated list, or undefined for the default font. */
  readonly family: string | undefined;
  readonly letterSpacing: number;
}

/**
 * Gives the advance width of `text` without letter spacing. It is asked only about other font
 * families, and about characters that the default font lacks.
 */
export type MeasureText = (
  text: string,
  font: { size: number; weight: number; italic: boolean; family: string | undefined },
) => number;

/** The height of a line, in em. Roboto shares it with HarmonyOS Sans. */
export const LINE_HEIGHT = 1.172;

/** The distance from the top of a line to its baseline, in em. */
export const ASCENT = 0.928;

/** The height of a line of text in one font. `lineHeight` is undefined for the font's own. */
export function heightOf({ font, lineHeight }: { font: Font; lineHeight: number | undefined }): number {
  return lineHeight ?? font.size * LINE_HEIGHT;
}

/** Private, so that a page's own Roboto cannot replace the one that was measured. */
export const DEFAULT_FAMILY = 'react-arkui-roboto';

const FALLBACKS = `"${DEFAULT_FAMILY}", Roboto, sans-serif`;
const GENERIC_FAMILY =
  /^(?:(?:ui-)?(?:serif|sans-serif|monospace)|ui-rounded|system-ui|cursive|fantasy|math|emoji|fangsong)$/i;

/** A CSS `font-family` value that ends with the default font. Whatever `family` holds stays a name. */
export function cssFontFamily(family: string | undefined): string {
  if (family === undefined) return FALLBACKS;
  const names = family.split(',').map((name) => name.trim());
  return [...names.filter((name) => name !== '').map(cssFamilyName), FALLBACKS].join(', ');
}

function cssFamilyName(name: string): string {
  if (GENERIC_FAMILY.test(name)) return name;
  const escaped = name
    .replace(/^["']|["']$/g, '')
    .replace(/[^\w \u0080-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
  return `"${escaped}"`;
}
