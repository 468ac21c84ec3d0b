import { breakForEllipsis, breakLine, ELLIPSIS, type LineBreak, type WordBreak } from './break-line';
import { ASCENT, heightOf, LINE_HEIGHT, type MeasureText } from './font';
import { labelWidth } from './label-width';
import { StyledText, type Fragment, type Run } from './styled-text';

export type { Fragment, Run };

export interface ParagraphOptions {
  /** May be Infinity. A fraction is dropped, so that the paragraph's width still fits once rounded up. */
  readonly maxWidth: number;
  /** From 1 to Infinity. */
  readonly maxLines: number;
  /** Whether the last line that `maxLines` allows ends in an ellipsis when text is left over. */
  readonly ellipsis: boolean;
  readonly wordBreak: WordBreak;
  readonly measureText: MeasureText | undefined;
}

export interface Line {
  /** Without trailing spaces or the newline. The ellipsis is part of the last one. */
  readonly fragments: readonly Fragment[];
  readonly width: number;
  readonly height: number;
  /** From the top of the line. */
  readonly baseline: number;
  /** Whether white space or a newline was dropped at the break. */
  readonly endsAtSpace: boolean;
  /** Whether the text itself has a newline there. */
  readonly endsAtNewline: boolean;
}

export interface Paragraph {
  readonly lines: readonly Line[];
  /** That of the longest line. */
  readonly width: number;
  readonly height: number;
  /** Whether `maxLines` dropped text. */
  readonly truncated: boolean;
}

/** Absorbs the error of floating-point sums in comparisons of widths. */
const TOLERANCE = 0.001;

/**
 * Breaks runs of text into lines, in time proportional to the text that is kept. Empty text has no
 * lines, and a final newline starts an empty one.
 *
 * Laying out again at `Math.ceil(width)` gives the same lines, unless one overflows `maxWidth` or the
 * ellipsis falls where the font size changes.
 */
export function layoutParagraph(runs: readonly Run[], options: ParagraphOptions): Paragraph {
  const run = runs.length === 1 ? runs[0] : undefined;
  const width = run && labelWidth(run.text, run.font, options.maxWidth);
  if (!run || width === undefined) return breakLines(runs, options);
  const line = lineOf([{ run: 0, text: run.text, width }], heightOf(run), false, false);
  return { lines: [line], width, height: line.height, truncated: false };
}

function breakLines(runs: readonly Run[], options: ParagraphOptions): Paragraph {
  const styled = new StyledText(runs, options.measureText);
  const { text } = styled;
  const maxWidth = options.maxWidth > 0 ? Math.floor(options.maxWidth + TOLERANCE) : 0;
  const room = maxWidth + TOLERANCE;
  const lines: Line[] = [];
  let start = 0;
  let hasMore = text !== '';

  while (hasMore && lines.length + 1 <= options.maxLines) {
    let lineBreak = breakLine(styled, start, room, options.wordBreak);
    let line = createLine(styled, start, lineBreak, '');

    const isLast = lines.length + 2 > options.maxLines;
    if (isLast && options.ellipsis && (lineBreak.next < text.length || line.width > room)) {
      lineBreak = breakForEllipsis(styled, start, room, options.wordBreak);
      if (lineBreak.next < text.length) line = createLine(styled, start, lineBreak, ELLIPSIS);
    }

    lines.push(line);
    start = lineBreak.next;
    hasMore = start < text.length || lineBreak.atNewline;
  }

  let width = 0;
  let height = 0;
  for (const line of lines) {
    width = Math.max(width, line.width);
    height += line.height;
  }
  // A line that fits only within the tolerance must not round up past the limit.
  if (width > maxWidth && width <= room) width = maxWidth;
  // The copy drops the spare room that an array keeps for growing, which is most of a short text's memory.
  return { lines: lines.slice(), width, height, truncated: start < text.length };
}

function createLine(
  styled: StyledText,
  start: number,
  { end, next, atNewline }: LineBreak,
  suffix: string,
): Line {
  return lineOf(styled.fragments(start, end, suffix), styled.lineHeight(start, end), next > end, atNewline);
}

function lineOf(
  fragments: readonly Fragment[],
  height: number,
  endsAtSpace: boolean,
  endsAtNewline: boolean,
): Line {
  let width = 0;
  for (const fragment of fragments) width += fragment.width;
  // ArkUI stretches the ascent and the descent alike, where CSS would add the same to each.
  return { fragments, width, height, baseline: (height * ASCENT) / LINE_HEIGHT, endsAtSpace, endsAtNewline };
}
