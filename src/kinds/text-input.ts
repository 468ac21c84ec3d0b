import { leadOf } from '../layout/alignment';
import { characterStart } from '../text/characters';
import { LINE_HEIGHT } from '../text/font';
import type { Field } from '../tree/controls';
import { defineKind, type Look } from '../tree/kind';
import type { Node } from '../tree/node';
import { paintProp, type ValuesOf } from '../tree/schema';
import { color } from '../values/color';
import { CopyOptions, InputType, TextAlign } from '../values/enums';
import { countLimit, oneOf, string } from '../values/parser';
import { allCorners } from '../values/sides';
import { THEME } from '../values/theme';
import { CONTROLLED_PROPS, InputValue } from './input-value';
import { bodyStyle, FONT_PROPS } from './text/style';

const PROPS = {
  ...FONT_PROPS,
  text: paintProp(string, ''),
  placeholder: paintProp(string),
  type: paintProp(oneOf(InputType), 'Normal'),
  maxLength: paintProp(countLimit, Infinity),
  textAlign: paintProp(oneOf(TextAlign), 'Start'),
  caretColor: paintProp(color, THEME.brand),
  copyOption: paintProp(oneOf(CopyOptions), 'LocalDevice'),
  ...CONTROLLED_PROPS,
};

type TextInputNode = Node<ValuesOf<typeof PROPS>, InputValue<string>>;

const STOCK_HEIGHT = 40;

const LOOK: Look = {
  padding: { top: 8, right: 16, bottom: 8, left: 16 },
  backgroundColor: THEME.compBackgroundTertiary,
  borderRadius: allCorners(STOCK_HEIGHT / 2),
  dims: true,
};

function enter(node: TextInputNode, typed: string): void {
  const allowed = node.attrs.type === 'Number' ? typed.replace(/\D/g, '') : typed;
  node.state.enter(allowed.slice(0, characterStart(allowed, 0, node.attrs.maxLength)));
}

function field(node: TextInputNode): Field {
  const { attrs, state, root, rtl } = node;
  const { type, placeholder, maxLength, caretColor } = attrs;
  const lead = leadOf(attrs.textAlign);
  return {
    value: state.value,
    type,
    placeholder,
    maxLength,
    caretColor,
    style: bodyStyle(attrs, root.units),
    lead: rtl ? 1 - lead : lead,
    enter: (text) => enter(node, text),
  };
}

export const textInput = defineKind({
  name: 'TextInput',
  props: PROPS,
  accepts: [],
  handlers: ['onChange', 'onSubmit'],
  createState: (node: TextInputNode) => new InputValue(node, 'text', () => node.attrs.text),
  update: ({ state }, previous) => state.follow(previous),
  copyable: ({ attrs }) => attrs.copyOption !== 'None',
  value: ({ state }) => state.value,
  reset: ({ state }) => state.reset(),
  look: () => LOOK,
  solve(node, { x, y }) {
    x.fit(x.room < Infinity ? x.room : x.ref - x.inset.sum);
    y.fit(
      Math.max(
        bodyStyle(node.attrs, node.root.units).font.size * LINE_HEIGHT,
        STOCK_HEIGHT * node.root.units.vp - y.inset.sum,
      ),
    );
  },
  field,
  press(node, key) {
    // Without a handler, Enter is left to the form around it.
    if (key !== 'Enter' || !node.props.onSubmit) return false;
    node.root.call(node, 'onSubmit', node.state.value);
    return true;
  },
});
