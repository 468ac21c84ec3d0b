import { leadOf } from '../../layout/alignment';
import { heightOf } from '../../text/font';
import { labelWidth } from '../../text/label-width';
import { layoutParagraph } from '../../text/paragraph';
import type { Box } from '../../tree/box';
import { union } from '../../tree/geometry';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { spanRects, type TextBlock } from '../../tree/text-block';
import type { Paint } from '../../values/color';
import { CopyOptions, TextAlign, TextOverflow, WordBreak } from '../../values/enums';
import { EPSILON } from '../../values/numbers';
import { countLimit, either, fields, mapped, oneOf, plainText } from '../../values/parser';
import { THEME } from '../../values/theme';
import { blockIn, recolored } from './block';
import { runsOf } from './span';
import { bodyStyle, TEXT_STYLE_PROPS } from './style';

const overflow = oneOf(TextOverflow);

const TEXT_PROPS = {
  ...TEXT_STYLE_PROPS,
  textAlign: layoutProp(oneOf(TextAlign), 'Start'),
  maxLines: layoutProp(countLimit, Infinity),
  textOverflow: layoutProp(
    either(
      mapped(fields({ overflow }), (options) => options.overflow),
      overflow,
    ),
    'Clip',
  ),
  wordBreak: layoutProp(oneOf(WordBreak), 'BREAK_WORD'),
  copyOption: paintProp(oneOf(CopyOptions), 'LocalDevice'),
};

interface TextState {
  /** A label has none until something asks for it, which in a test may be never. */
  block: TextBlock | undefined;
}

type TextNode = Node<ValuesOf<typeof TEXT_PROPS>, TextState>;

function hasRoom({ x, y }: Box): boolean {
  return x.room > 0 && y.room > 0;
}

function fitText(box: Box, width: number, height: number): void {
  box.x.fit(Math.max(0, Math.ceil(width - EPSILON)));
  box.y.fit(height);
}

/** Breaks the text into lines, sizes the box to them, and puts them in it. */
function setText(node: TextNode, box: Box): TextBlock {
  const { attrs, root } = node;
  const runs = hasRoom(box) ? runsOf(node, bodyStyle(attrs, root.units)) : [];
  const paragraph = layoutParagraph(runs, {
    maxWidth: box.x.room,
    maxLines: attrs.maxLines,
    ellipsis: attrs.textOverflow === 'Ellipsis',
    wordBreak: attrs.wordBreak,
    measureText: root.measureText,
  });
  fitText(box, paragraph.width, paragraph.height);
  const lead = leadOf(attrs.textAlign);
  return blockIn(node, box, runs, paragraph, node.rtl ? 1 - lead : lead);
}

function fontColor({ attrs }: TextNode): Paint {
  return attrs.fontColor ?? THEME.fontPrimary;
}

function blockOf(node: TextNode): TextBlock | undefined {
  const { state, solved } = node;
  state.block = recolored(state.block ?? (solved && setText(node, solved)), fontColor(node));
  return state.block;
}

export const text = defineKind({
  name: 'Text',
  props: TEXT_PROPS,
  accepts: ['Span'],
  holdsText: true,
  account: {
    content(node, axis) {
      const lines = blockOf(node)?.paragraph.lines.length ?? 0;
      return axis === 'x' ? 'its text' : `${lines} ${lines === 1 ? 'line' : 'lines'} of text`;
    },
  },
  createState: (): TextState => ({ block: undefined }),

  solve(node, box) {
    const { attrs, props, root, state } = node;
    const style = bodyStyle(attrs, root.units);
    const label = hasRoom(box) ? plainText(props.children) : null;
    const width = label === null ? undefined : labelWidth(label, style.font, box.x.room);
    if (width !== undefined) fitText(box, width, heightOf(style));
    state.block = width === undefined ? setText(node, box) : undefined;
  },

  /** A Span's frame is the box around its glyphs. */
  finish(node) {
    if (!node.state.block || !node.first) return;
    for (const [span, rects] of spanRects(node.state.block, node.rtl)) {
      Object.assign(span, rects.reduce(union), { placed: true });
    }
  },

  text: blockOf,
  fontColor,
  copyable: ({ attrs }) => attrs.copyOption !== 'None',
});
