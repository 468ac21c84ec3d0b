import { leadOf } from '../layout/alignment';
import { layoutParagraph } from '../text/paragraph';
import { union } from '../tree/geometry';
import { defineKind } from '../tree/kind';
import { layoutProp } from '../tree/schema';
import { TextAlign, TextOverflow, WordBreak } from '../values/enums';
import { EPSILON } from '../values/numbers';
import { countLimit, either, fields, mapped, oneOf } from '../values/parser';
import { THEME } from '../values/theme';
import { runsOf } from './span';
import { blockIn, recolored, spanRects, type TextBlock } from './text-block';
import { bodyStyle, TEXT_STYLE_PROPS } from './text-style';

const overflow = oneOf(TextOverflow);

export const text = defineKind({
  name: 'Text',
  props: {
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
  },
  accepts: ['Span'],
  holdsText: true,
  createState: (): { block: TextBlock | undefined } => ({ block: undefined }),

  solve(node, box) {
    const { attrs, root } = node;
    const style = bodyStyle(attrs, root.units);
    const runs = box.x.room > 0 && box.y.room > 0 ? runsOf(node, style) : [];
    const paragraph = layoutParagraph(runs, {
      maxWidth: box.x.room,
      maxLines: attrs.maxLines,
      ellipsis: attrs.textOverflow === 'Ellipsis',
      wordBreak: attrs.wordBreak,
      measureText: root.measureText,
    });
    box.x.fit(Math.max(0, Math.ceil(paragraph.width - EPSILON)));
    box.y.fit(paragraph.height);
    const lead = leadOf(attrs.textAlign);
    node.state.block = blockIn(node, box, runs, paragraph, node.rtl ? 1 - lead : lead);
  },

  /** A Span's frame is the box around its glyphs. */
  finish(node) {
    if (!node.state.block || !node.first) return;
    for (const [span, rects] of spanRects(node.state.block, node.rtl)) {
      Object.assign(span, rects.reduce(union), { placed: true });
    }
  },

  text: ({ state, attrs }) => (state.block = recolored(state.block, attrs.fontColor ?? THEME.text)),
});
