import { horizontalLead } from '../../layout/alignment';
import { solveWrapper } from '../../layout/overlay';
import { layoutParagraph, type Paragraph } from '../../text/paragraph';
import type { Box } from '../../tree/box';
import type { Node } from '../../tree/node';
import type { StyledRun, TextBlock, TextStyle } from '../../tree/text-block';
import { clamp, EPSILON } from '../../values/numbers';
import { plainText } from '../../values/parser';
import { blockIn } from './block';
import { runsOf } from './span';

/** Whether a control shows a component, and not a label. */
export function hasContent(node: Node): boolean {
  return plainText(node.props.children) === null && node.children.some((child) => !child.kind.inline);
}

export function solveContent(node: Node, box: Box): void {
  solveWrapper(
    node,
    box,
    node.children.filter((child) => !child.kind.inline),
  );
}

/** A control's label on one line. It shrinks a step at a time, down to `smallest`, before it takes an ellipsis. */
export function fitLabel(
  node: Node,
  box: Box,
  style: TextStyle,
  smallest = style.font.size,
): { runs: StyledRun[]; paragraph: Paragraph } {
  const { units, measureText } = node.root;
  for (let { size } = style.font; ; size -= units.fp) {
    const runs = runsOf(node, { ...style, font: { ...style.font, size } });
    const paragraph = layoutParagraph(runs, {
      maxWidth: box.x.room,
      maxLines: 1,
      ellipsis: true,
      wordBreak: 'BREAK_WORD',
      measureText,
    });
    const fits = !paragraph.truncated && paragraph.height <= box.y.room + EPSILON;
    if (fits || size <= smallest + EPSILON) return { runs, paragraph };
  }
}

/** Sizes a control around its label, to at least its stock height where there is room. */
export function wrapLabel(box: Box, paragraph: Paragraph, stockHeight: number): void {
  box.x.fit(Math.max(0, Math.ceil(paragraph.width - EPSILON)));
  box.y.size =
    box.y.ideal ?? clamp(Math.max(stockHeight, paragraph.height + box.y.inset.sum), box.y.min, box.y.max);
}

export function labelBlock(
  node: Node,
  box: Box,
  { runs, paragraph }: ReturnType<typeof fitLabel>,
): TextBlock {
  return blockIn(node, box, runs, paragraph, horizontalLead(node.style.align ?? 'Center', node.rtl));
}
