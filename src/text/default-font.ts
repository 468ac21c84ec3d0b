import { CHARACTERS, FACES, UNITS_PER_EM, type FaceMetrics } from '../generated/font-metrics';
import { isFullWidth } from './characters';
import type { Font } from './font';

/** For each code unit, one more than its index in `CHARACTERS`; 0 where the font has no glyph. */
let glyphNumbers: Uint16Array | undefined;

function numberGlyphs(): Uint16Array {
  const codes = Array.from(CHARACTERS, (character) => character.charCodeAt(0));
  const numbers = new Uint16Array(Math.max(...codes) + 1);
  codes.forEach((code, index) => (numbers[code] = index + 1));
  return numbers;
}

/** The index of a code unit in the metrics, or -1. */
function glyphOf(code: number): number {
  glyphNumbers ??= numberGlyphs();
  return code < glyphNumbers.length ? (glyphNumbers[code] ?? 0) - 1 : -1;
}

/** The face that CSS font matching picks among the three that ship. */
function faceOf(weight: number): FaceMetrics {
  if (weight <= 400) return FACES[400];
  return weight <= 500 ? FACES[500] : FACES[700];
}

/** Whether the width of a code unit is known without asking a browser. */
export function hasKnownWidth(code: number): boolean {
  return glyphOf(code) >= 0 || isFullWidth(code);
}

/**
 * The width of `text` in the default font, with kerning and letter spacing, or undefined if some of
 * it has no known width. Italics are slanted copies, and so are equally wide.
 */
export function knownWidth(text: string, font: Font): number | undefined {
  const { advances, rows, columns, kerning } = faceOf(font.weight);
  let units = 0;
  let kerningAfterPrevious: readonly number[] | undefined;
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    const glyph = glyphOf(code);
    if (glyph >= 0) {
      units += (advances[glyph] ?? 0) + (kerningAfterPrevious?.[columns[glyph] ?? 0] ?? 0);
      kerningAfterPrevious = kerning[rows[glyph] ?? 0];
    } else if (isFullWidth(code)) {
      units += UNITS_PER_EM;
      kerningAfterPrevious = undefined;
    } else {
      return undefined;
    }
  }
  return (units / UNITS_PER_EM) * font.size + text.length * font.letterSpacing;
}
