import { characterStart } from '../text/characters';
import { LINE_HEIGHT } from '../text/font';
import { defineKind, type Look } from '../tree/kind';
import type { Node } from '../tree/node';
import { paintProp, type ValuesOf } from '../tree/schema';
import { color } from '../values/color';
import { InputType, TextAlign } from '../values/enums';
import { countLimit, oneOf, string } from '../values/parser';
import { allCorners } from '../values/sides';
import { THEME } from '../values/theme';
import { bodyStyle, FONT_PROPS, type TextStyle } from './text/style';

const PROPS = {
  ...FONT_PROPS,
  text: paintProp(string, ''),
  placeholder: paintProp(string),
  type: paintProp(oneOf(InputType), 'Normal'),
  maxLength: paintProp(countLimit, Infinity),
  textAlign: paintProp(oneOf(TextAlign), 'Start'),
  caretColor: paintProp(color, THEME.accent),
};

export type TextInputNode = Node<ValuesOf<typeof PROPS>, { value: string }>;

const STOCK_HEIGHT = 40;

const LOOK: Look = {
  padding: { top: 8, right: 16, bottom: 8, left: 16 },
  backgroundColor: THEME.control,
  borderRadius: allCorners(STOCK_HEIGHT / 2),
  dims: true,
};

export function inputStyle({ attrs, root: { units } }: TextInputNode): TextStyle {
  return bodyStyle(attrs, units);
}

export const textInput = defineKind({
  name: 'TextInput',
  props: PROPS,
  accepts: [],
  control: 'input',
  createState: (): TextInputNode['state'] => ({ value: '' }),
  update(node, previous) {
    if (node.props.text !== previous?.text) node.state.value = node.attrs.text;
  },
  look: () => LOOK,
  solve(node, { x, y }) {
    x.fit(x.room < Infinity ? x.room : x.ref - x.inset.sum);
    y.fit(
      Math.max(inputStyle(node).font.size * LINE_HEIGHT, STOCK_HEIGHT * node.root.units.vp - y.inset.sum),
    );
  },
  press(node, key) {
    if (key === 'Enter') node.root.call(node, 'onSubmit', node.state.value);
    return key === 'Enter';
  },
});

/** The user has changed the text. */
export function textEntered(node: TextInputNode, typed: string): void {
  const allowed = node.attrs.type === 'Number' ? typed.replace(/\D/g, '') : typed;
  const value = allowed.slice(0, characterStart(allowed, 0, node.attrs.maxLength));
  node.root.repaint(node);
  if (value === node.state.value) return;
  node.state.value = value;
  node.root.call(node, 'onChange', value);
}
