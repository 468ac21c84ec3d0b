import { characterEnd, characterStart, isNewline, isSpace } from './characters';
import { fit } from './fit';
import { firstOpportunity, lastOpportunity } from './opportunities';
import type { StyledText } from './styled-text';

/**
 * What happens to a word at the end of a line. `NORMAL` keeps it whole even if it overflows,
 * `BREAK_WORD` splits it only if it is wider than a line, and `BREAK_ALL` splits it to fill the line.
 */
export type WordBreak = 'NORMAL' | 'BREAK_ALL' | 'BREAK_WORD';

export interface LineBreak {
  /** Where the line's visible text ends. */
  readonly end: number;
  /** Where the next line starts, after the white space and the newline that are dropped. */
  readonly next: number;
  readonly atNewline: boolean;
}

export const ELLIPSIS = '…';

/** Ends the line that begins at `start`. It takes at least one character, whatever the room. */
export function breakLine(styled: StyledText, start: number, room: number, wordBreak: WordBreak): LineBreak {
  return breakNear(styled.text, start, fit(styled, start, '', room), wordBreak);
}

/** As `breakLine`, but leaves room for an ellipsis in the font of the last character. */
export function breakForEllipsis(
  styled: StyledText,
  start: number,
  room: number,
  wordBreak: WordBreak,
): LineBreak {
  // A word that cannot wrap is cut all the same, or it would push the ellipsis out of sight.
  const cutting = wordBreak === 'NORMAL' ? 'BREAK_WORD' : wordBreak;
  let fitted = fit(styled, start, ELLIPSIS, room);
  for (;;) {
    const lineBreak = breakNear(styled.text, start, fitted, cutting);
    const kept = Math.min(fitted, lineBreak.end);
    if (kept === start || styled.width(start, lineBreak.end, ELLIPSIS) <= room) return lineBreak;
    // The break fell in an earlier run, whose ellipsis is wider.
    fitted = characterStart(styled.text, start, kept - 1);
  }
}

/** Chooses the break for a line that has room up to `fitted`. */
function breakNear(text: string, start: number, fitted: number, wordBreak: WordBreak): LineBreak {
  const limit = skipSpaces(text, fitted);
  if (limit === text.length || isNewline(text.charCodeAt(limit))) return breakAt(text, start, limit);

  const opportunity = lastOpportunity(text, start, limit, wordBreak === 'BREAK_ALL');
  if (opportunity > start) return breakAt(text, start, opportunity);
  if (wordBreak === 'NORMAL') return breakAt(text, start, firstOpportunity(text, start));
  return breakAt(text, start, limit > start ? limit : characterEnd(text, start));
}

/** Spaces hang past the end of a line, so they need not fit. One that carries a mark does not hang. */
function skipSpaces(text: string, from: number): number {
  let offset = from;
  while (offset < text.length && isSpace(text.charCodeAt(offset))) offset++;
  return characterStart(text, from, offset);
}

/** Drops the spaces on both sides of `offset`, and the newline that comes with them. */
function breakAt(text: string, start: number, offset: number): LineBreak {
  let end = offset;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  const next = skipSpaces(text, end);
  const atNewline = next < text.length && isNewline(text.charCodeAt(next));
  if (!atNewline) return { end, next, atNewline };
  return { end, next: next + (text.startsWith('\r\n', next) ? 2 : 1), atNewline };
}

function isBlank(code: number): boolean {
  return isSpace(code) || isNewline(code);
}
