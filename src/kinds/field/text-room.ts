import { measure, place } from '../../layout/measure';
import { layoutParagraph, type Paragraph } from '../../text/paragraph';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { slotted } from '../../tree/slot';
import type { TextStyle } from '../../tree/text-block';
import type { WordBreak } from '../../values/enums';
import { bodyStyle, resolveStyle } from '../text/style';
import type { FieldNode } from './props';

export function placeholderStyle({ attrs, root: { units } }: FieldNode): TextStyle {
  const { size, weight, style, family } = attrs.placeholderFont ?? {};
  const font = { fontSize: size, fontWeight: weight, fontStyle: style, fontFamily: family };
  return resolveStyle({ ...font, fontColor: attrs.placeholderColor }, bodyStyle({}, units), units);
}

export function paragraphOf(
  { attrs, root: { measureText } }: FieldNode<{ readonly wordBreak?: WordBreak }>,
  text: string,
  style: TextStyle,
  maxWidth: number,
): Paragraph {
  const wordBreak = attrs.wordBreak ?? 'BREAK_WORD';
  const options = { maxWidth, maxLines: Infinity, ellipsis: false, wordBreak, measureText };
  return layoutParagraph([{ ...style, text }], options);
}

/**
 * Places the parts at the two ends of a line, such as its icons. They lie in the `stock` padding, and move in with
 * any more than that.
 */
export function placeEnds(node: Node, { x, y }: Box, stock: number): void {
  const constraint = { x: Limits.within(x.size), y: Limits.within(y.size) };
  for (const name of ['leading', 'trailing']) {
    const part = slotted(node, name);
    if (!part) continue;
    const own = measure(part, constraint);
    const atLeft = (name === 'leading') !== node.rtl;
    const overhang = Math.min(stock * node.root.units.vp, atLeft ? x.padding.start : x.padding.end);
    place(part, atLeft ? -overhang : x.inner + overhang - own.x.outer, (y.inner - own.y.outer) / 2);
  }
}

/** The room between the frame and the text, clockwise from the top: the insets, or the parts that lie there. */
export function textInsets(node: Node): [top: number, right: number, bottom: number, left: number] {
  if (!node.box) return [0, 0, 0, 0];
  const { x, y } = node.box;
  const [left, right] = (node.rtl ? ['trailing', 'leading'] : ['leading', 'trailing']).map((name) =>
    slotted(node, name),
  );
  return [
    y.inset.start,
    Math.max(x.inset.end, right ? node.width - right.x : 0),
    y.inset.end,
    Math.max(x.inset.start, left ? left.x + left.width : 0),
  ];
}
