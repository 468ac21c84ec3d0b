// Where Unicode's line breaking algorithm (UAX #14) lets a line end. `start` is the start of the line.
import { createLineBreaker } from '../generated/line-breaker';
import { characterStart } from './characters';

/** Code units that the algorithm may need to see after a position to decide on it. */
const LOOKAHEAD = 8;

const SOFT_HYPHEN = '\u00ad';
const IDEOGRAPH = '一';
const NON_CJK_LETTER = /(?=[\0-\u2e7f])[\p{L}\p{N}]/gu;

/** The last opportunity up to and including `limit`, or `start` if there is none. */
export function lastOpportunity(text: string, start: number, limit: number, insideWords: boolean): number {
  const plain = insideWords ? undefined : plainWordStart(text, start, limit);
  if (plain !== undefined) return plain;

  const line = text.slice(start, limit + LOOKAHEAD);
  // As ideographs, letters part from each other and still hold on to their punctuation.
  const breaker = createLineBreaker(insideWords ? line.replace(NON_CJK_LETTER, IDEOGRAPH) : line);
  const offsets = [start];
  for (let found = breaker.nextBreak(); found !== null; found = breaker.nextBreak()) {
    if (start + found.position > limit) break;
    offsets.push(start + found.position);
  }

  let offset = offsets.pop() ?? start;
  for (const previous of offsets.reverse()) {
    if (isUsable(text, previous, offset)) break;
    offset = previous;
  }
  return offset;
}

/** The first opportunity after `start`. The end of the text is one. */
export function firstOpportunity(text: string, start: number): number {
  const breaker = createLineBreaker(text.slice(start));
  let previous = start;
  for (let found = breaker.nextBreak(); found !== null; found = breaker.nextBreak()) {
    const offset = start + found.position;
    if (isUsable(text, previous, offset)) return offset;
    previous = offset;
  }
  return text.length;
}

/**
 * The algorithm allows a few breaks inside a character, such as between a space and its accent. It
 * also allows one after a soft hyphen, which would read as two words because no hyphen is painted.
 */
function isUsable(text: string, previous: number, offset: number): boolean {
  return text[offset - 1] !== SOFT_HYPHEN && characterStart(text, previous, offset) === offset;
}

/** Settles the usual case without the breaker: `offset` is in an ASCII word, one space after another. */
function plainWordStart(text: string, start: number, offset: number): number | undefined {
  let space = offset;
  while (space > start && isAlphanumeric(text.charCodeAt(space))) space--;
  if (space === offset || space === start || text[space] !== ' ') return undefined;
  const before = text.charAt(space - 1);
  return isAlphanumeric(before.charCodeAt(0)) || ',.:;!?'.includes(before) ? space + 1 : undefined;
}

function isAlphanumeric(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39);
}
