import { isSpace } from './characters';
import { knownWidth } from './default-font';
import type { Font } from './font';

/** Longer text seldom fits on a line, and measuring all of it would be wasted where `maxLines` keeps little. */
const LONGEST_LABEL = 80;

/**
 * The width of a label: short text in the default font that plainly fits on one line. Most text is one, and needs
 * no search for breaks. Undefined for any other text, which is left to the line breaker.
 */
export function labelWidth(text: string, font: Font, maxWidth: number): number | undefined {
  const plain = font.family === undefined && font.letterSpacing >= 0;
  if (!plain || text === '' || text.length > LONGEST_LABEL || isSpace(text.charCodeAt(text.length - 1)))
    return undefined;
  // Newlines and tabs have no known width.
  const width = knownWidth(text, font);
  return width !== undefined && width <= Math.floor(maxWidth) ? width : undefined;
}
