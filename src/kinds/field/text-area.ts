import { measure, place } from '../../layout/measure';
import { heightOf } from '../../text/font';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import type { Field } from '../../tree/controls';
import { defineKind } from '../../tree/kind';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { slotted } from '../../tree/slot';
import type { TextStyle } from '../../tree/text-block';
import { BarState, WordBreak } from '../../values/enums';
import { absoluteLength, toPx } from '../../values/length';
import { clamp } from '../../values/numbers';
import { countLimit, oneOf, positiveInteger, string } from '../../values/parser';
import { bodyStyle } from '../text/style';
import { createController } from './controller';
import { Editor } from './editor';
import { COUNTER_PROPS, EDITING, fieldOf, fillWidth, lookOf } from './field';
import { FIELD_PROPS, PLAIN_TYPE, type FieldNode } from './props';
import { paragraphOf, placeholderStyle } from './text-room';

const OWN_PROPS = {
  ...COUNTER_PROPS,
  text: paintProp(string, ''),
  type: PLAIN_TYPE,
  minLines: layoutProp(positiveInteger, 1),
  maxLines: layoutProp(countLimit, Infinity),
  lineSpacing: layoutProp(absoluteLength, 0),
  wordBreak: layoutProp(oneOf(WordBreak), 'BREAK_WORD'),
  barState: paintProp(oneOf(BarState), 'Auto'),
};

type TextAreaNode = FieldNode<ValuesOf<typeof OWN_PROPS>>;

function lineHeightOf({ attrs, root: { units } }: TextAreaNode): number {
  return heightOf(bodyStyle(attrs, units)) + toPx(attrs.lineSpacing, units);
}

/** The lines of its text, or else of its placeholder. */
function lineCount(node: TextAreaNode, width: number): number {
  const { value } = node.state.text;
  const style: TextStyle = value ? bodyStyle(node.attrs, node.root.units) : placeholderStyle(node);
  return paragraphOf(node, value || (node.attrs.placeholder ?? ''), style, width).lines.length;
}

function solve(node: TextAreaNode, box: Box): void {
  const { x, y } = box;
  const { minLines, maxLines } = node.attrs;
  fillWidth(box);
  const counter = slotted(node, 'note');
  const foot = counter
    ? measure(counter, { x: Limits.exactly(x.inner), y: Limits.within(y.ref).unbounded() }).y.outer
    : 0;
  y.fit(clamp(lineCount(node, x.inner), Math.min(minLines, maxLines), maxLines) * lineHeightOf(node) + foot);
  if (counter) place(counter, 0, y.inner - foot);
}

function field(node: TextAreaNode): Field {
  const { wordBreak, barState } = node.attrs;
  const own = fieldOf(node);
  const [top, right, bottom, left] = own.padding;
  const foot = bottom + (slotted(node, 'note')?.height ?? 0);
  const lineHeight = lineHeightOf(node);
  const overflows = lineCount(node, node.width - left - right) * lineHeight > node.height - top - foot + 1;
  return {
    ...own,
    attributes: { ...own.attributes, type: undefined },
    padding: [top, right, foot, left],
    lines: { lineHeight, wordBreak, overflows, bar: barState !== 'Off' },
  };
}

export const textArea = defineKind<TextAreaNode['attrs'], Editor>({
  ...EDITING,
  name: 'TextArea',
  props: { ...FIELD_PROPS, ...OWN_PROPS },
  account: { content: (_node, axis) => (axis === 'x' ? 'the room that it is offered' : 'its lines of text') },
  createState: (node) => new Editor(node, 'text', () => node.attrs.text, true),
  createHandle: (node) => createController(node, true),
  look: (node) => lookOf(node),
  solve,
  field,
  press: (node, key) => (node.attrs.enterKeyType ?? 'NEW_LINE') !== 'NEW_LINE' && EDITING.press(node, key),
});
