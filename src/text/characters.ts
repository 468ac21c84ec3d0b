// A "character" is what a reader takes for one: an extended grapheme cluster. Offsets count UTF-16 units.

/** Enough text to hold most characters, and to show that they end. */
const FIRST_WINDOW = 16;

let segmenter: Intl.Segmenter | undefined;

/** The start of the character that holds `offset`. `from` is any earlier start of a character. */
export function characterStart(text: string, from: number, offset: number): number {
  if (offset <= from || isPlainBoundary(text, offset)) return offset;
  return from + segmentAt(text.slice(from, offset + 2), offset - from).index;
}

/** The end of the character that begins at `start`. */
export function characterEnd(text: string, start: number): number {
  if (isPlainBoundary(text, start + 1)) return start + 1;
  for (let size = FIRST_WINDOW; ; size *= 2) {
    const { length } = segmentAt(text.slice(start, start + size), 0).segment;
    // The last unit of the window may be half of a surrogate pair that continues the character.
    if (length < size - 1) return start + length;
  }
}

/** The segmenter's cost grows with the whole string, so it only ever gets a short slice. */
function segmentAt(slice: string, offset: number): { index: number; segment: string } {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  return segmenter.segment(slice).containing(offset) ?? { index: offset, segment: '' };
}

function isPlainBoundary(text: string, offset: number): boolean {
  return (
    offset >= text.length ||
    (standsAlone(text.charCodeAt(offset - 1)) && standsAlone(text.charCodeAt(offset)))
  );
}

/** Common code units that never join one another, which spares most text the segmenter. */
function standsAlone(code: number): boolean {
  return (
    (code < 0x300 && code !== 0x0d) ||
    (code >= 0x370 && code <= 0x482) || // Greek and Cyrillic
    (code >= 0x2010 && code <= 0x2027) || // Dashes and quotation marks
    isFullWidth(code)
  );
}

/** Whether a code unit is a CJK or full-width character. Combining marks are not. */
export function isFullWidth(code: number): boolean {
  return (
    (code >= 0x2e80 && code <= 0x3029) || // Radicals and punctuation
    (code >= 0x3030 && code <= 0x3096) || // Hiragana
    (code >= 0x309b && code <= 0xa4cf) || // Katakana, Bopomofo, ideographs and Yi
    (code >= 0xac00 && code <= 0xd7a3) || // Hangul syllables
    (code >= 0xf900 && code <= 0xfaff) || // Compatibility ideographs
    (code >= 0xfe30 && code <= 0xfe6f) || // Vertical and small forms
    (code >= 0xff01 && code <= 0xff60) || // Full-width forms
    (code >= 0xffe0 && code <= 0xffe6) // Full-width signs
  );
}

/** Whether a code unit forces a line break. */
export function isNewline(code: number): boolean {
  return (code >= 0x0a && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Whether a code unit is white space that the end of a line drops. No-break spaces are not. */
export function isSpace(code: number): boolean {
  return (
    code === 0x20 || code === 0x09 || code === 0x3000 || (code >= 0x2000 && code <= 0x200a && code !== 0x2007)
  );
}

/**
 * Turns tabs into spaces and drops other control codes. A browser would paint the first at a width
 * that depends on the position, and the second as boxes.
 */
export function paintable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => (control === '\t' ? ' ' : ''));
}
