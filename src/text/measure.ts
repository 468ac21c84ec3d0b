import { paintable } from './characters';
import { hasKnownWidth, knownWidth } from './default-font';
import { estimateWidth, visibleCharacters } from './estimate';
import type { Font, MeasureText } from './font';

/** Code points that change the look of the one before them, as in a keycap or an accented letter. */
const MARK = /\p{M}/uy;
/** Browsers put no letter spacing between letters that join. */
const CURSIVE = /^[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Mongolian}\p{sc=Nko}]/u;

/** The width of `text` as one piece on one line, with letter spacing. Never negative. */
export function measure(text: string, font: Font, measureText: MeasureText | undefined): number {
  const width =
    font.family !== undefined && measureText !== undefined
      ? foreignWidth(paintable(text), font, measureText)
      : (knownWidth(text, font) ?? mixedWidth(paintable(text), font, measureText));
  return width > 0 ? width : 0;
}

/** Alternates between stretches of known width and the rest, which stay whole so that scripts can join. */
function mixedWidth(text: string, font: Font, measureText: MeasureText | undefined): number {
  let width = 0;
  let start = 0;
  while (start < text.length) {
    const known = isKnownAt(text, start);
    let end = start + 1;
    while (end < text.length && isKnownAt(text, end) === known) end++;
    const stretch = text.slice(start, end);
    width += knownWidth(stretch, font) ?? foreignWidth(stretch, font, measureText);
    start = end;
  }
  return width;
}

function isKnownAt(text: string, offset: number): boolean {
  if (!hasKnownWidth(text.charCodeAt(offset))) return false;
  MARK.lastIndex = offset + 1;
  return !MARK.test(text);
}

function foreignWidth(text: string, font: Font, measureText: MeasureText | undefined): number {
  const measured = measureText?.(text, font) ?? NaN;
  const advance = Number.isFinite(measured) && measured >= 0 ? measured : estimateWidth(text, font);
  if (font.letterSpacing === 0) return advance;
  const spaced = visibleCharacters(text).filter((character) => !CURSIVE.test(character));
  return advance + spaced.length * font.letterSpacing;
}
