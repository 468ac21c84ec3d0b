import { verticalLead } from '../../layout/alignment';
import type { Paragraph } from '../../text/paragraph';
import type { Box } from '../../tree/box';
import type { RectResult } from '../../tree/geometry';
import { isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import type { Rgba } from '../../values/color';
import { span as spanKind, type StyledRun } from './span';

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

/** Puts a paragraph in a box whose size is known. */
export function blockIn(
  node: Node,
  box: Box,
  runs: readonly StyledRun[],
  paragraph: Paragraph,
  lead: number,
): TextBlock {
  const free = Math.max(0, box.y.inner - paragraph.height);
  const y = box.y.inset.start + free * verticalLead(node.style.align ?? 'Center');
  return { runs, paragraph, x: box.x.inset.start, y, width: box.x.inner, lead };
}

/** The block in the colours that its props now give, which change without layout. */
export function recolored(block: TextBlock | undefined, color: Rgba): TextBlock | undefined {
  const colorOf = ({ span }: StyledRun): Rgba => (isKind(span, spanKind) && span.attrs.fontColor) || color;
  if (!block || block.runs.every((run) => run.color === colorOf(run))) return block;
  return { ...block, runs: block.runs.map((run) => ({ ...run, color: colorOf(run) })) };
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
