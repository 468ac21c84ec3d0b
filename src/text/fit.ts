import { characterEnd, characterStart, isNewline } from './characters';
import type { StyledText } from './styled-text';

/** In em. It only steers the first guess. */
const TYPICAL_ADVANCE = 0.45;
const MAX_FIRST_PROBE = 128;
/** Bounds how far past the end of a line the search can look, which keeps a paragraph linear. */
const MAX_GROWTH = 4;
/** Text of very uneven widths defeats proportional guesses, so bisection takes over after this many. */
const PROPORTIONAL_PROBES = 5;

/**
 * The end of the longest run of whole characters from `start` that, with `suffix`, fits in `room`.
 * It stops at a newline, and equals `start` if nothing fits.
 *
 * Whole prefixes are measured, because kerning and joining scripts make widths non-additive.
 */
export function fit(styled: StyledText, start: number, suffix: string, room: number): number {
  const { text } = styled;
  let fits = start;
  let overflows = Infinity;
  let guess =
    start + Math.min(Math.floor(room / (styled.fontSizeAt(start) * TYPICAL_ADVANCE)), MAX_FIRST_PROBE);

  for (let probes = 1; fits < text.length && !isNewline(text.charCodeAt(fits)); probes++) {
    let end = characterStart(text, fits, stopAtNewline(text, fits, Math.min(guess, overflows - 1)));
    if (end === fits) end = characterEnd(text, fits);
    if (end >= overflows) break;

    const width = styled.width(start, end, suffix);
    if (width <= room) fits = end;
    else overflows = end;

    if (probes < PROPORTIONAL_PROBES) {
      const growth = room < width * MAX_GROWTH ? room / width : MAX_GROWTH;
      guess = start + Math.floor((end - start) * growth);
    } else {
      guess = overflows === Infinity ? fits + (fits - start) : Math.floor((fits + overflows) / 2);
    }
  }
  return fits;
}

/** Advances from `from` to `to`, unless a newline or the end of the text comes first. */
function stopAtNewline(text: string, from: number, to: number): number {
  const limit = Math.min(to, text.length);
  let offset = from;
  while (offset < limit && !isNewline(text.charCodeAt(offset))) offset++;
  return offset;
}
