import type { Font } from '../text/font';
import type { Paragraph } from '../text/paragraph';
import type { Paint } from '../values/color';
import type { TextDecorationType } from '../values/enums';
import { plainText } from '../values/parser';
import type { RectResult } from './geometry';
import type { Node } from './node';

/** A text style with nothing left open, in pixels. */
export interface TextStyle {
  readonly font: Font;
  readonly lineHeight: number | undefined;
  readonly color: Paint;
  readonly decoration: { readonly type?: TextDecorationType; readonly color?: Paint } | undefined;
}

export interface StyledRun extends TextStyle {
  readonly text: string;
  readonly span: Node | undefined;
}

/** Text that is broken into lines and has its place in a frame. Lengths are in pixels from the frame's corner. */
export interface TextBlock {
  readonly runs: readonly StyledRun[];
  readonly paragraph: Paragraph;
  readonly x: number;
  readonly y: number;
  /** The width in which the lines are aligned. */
  readonly width: number;
  /** The share of a line's free room that lies to its left. */
  readonly lead: number;
}

/** All the text in a node, with that of its Spans. */
export function textOf(node: Node): string {
  if (!node.kind.holdsText && !node.kind.inline) return '';
  return (
    plainText(node.props.children) ??
    node.children
      .filter((child) => child.kind.inline)
      .map(textOf)
      .join('')
  );
}

/** The rectangles that each Span covers, one for each line that it reaches. */
export function spanRects(
  { runs, paragraph, x, y, width, lead }: TextBlock,
  rtl: boolean,
): Map<Node, RectResult[]> {
  const rects = new Map<Node, RectResult[]>();
  if (!runs.some((run) => run.span)) return rects;
  let top = y;
  for (const line of paragraph.lines) {
    let left = x + lead * Math.max(0, width - line.width);
    for (const fragment of rtl ? [...line.fragments].reverse() : line.fragments) {
      const span = runs[fragment.run]?.span;
      if (span && !rects.has(span)) rects.set(span, []);
      if (span)
        rects.get(span)?.push({ x: left, y: top, width: Math.max(0, fragment.width), height: line.height });
      left += fragment.width;
    }
    top += line.height;
  }
  return rects;
}
