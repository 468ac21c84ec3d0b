import { verticalLead } from '../../layout/alignment';
import type { Paragraph } from '../../text/paragraph';
import type { Box } from '../../tree/box';
import { isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import type { StyledRun, TextBlock } from '../../tree/text-block';
import type { Paint } from '../../values/color';
import { span as spanKind } from './span';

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
export function recolored(block: TextBlock | undefined, color: Paint): TextBlock | undefined {
  const colorOf = ({ span }: StyledRun): Paint => (isKind(span, spanKind) && span.attrs.fontColor) || color;
  if (!block || block.runs.every((run) => run.color === colorOf(run))) return block;
  return { ...block, runs: block.runs.map((run) => ({ ...run, color: colorOf(run) })) };
}
