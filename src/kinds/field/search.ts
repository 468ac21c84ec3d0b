import { heightOf } from '../../text/font';
import { defineKind, type Look } from '../../tree/kind';
import { paintProp, type ValuesOf } from '../../tree/schema';
import { EnterKeyType } from '../../values/control-enums';
import { oneOf, string } from '../../values/parser';
import { bodyStyle } from '../text/style';
import { createController } from './controller';
import { Editor } from './editor';
import { BOXED, EDITING, fieldOf, fillWidth, lookOf, STOCK_HEIGHT } from './field';
import { FIELD_PROPS, PLAIN_TYPE, type FieldNode } from './props';
import { placeEnds } from './text-room';

const OWN_PROPS = {
  value: paintProp(string, ''),
  type: PLAIN_TYPE,
  enterKeyType: paintProp(oneOf(EnterKeyType), 'Search'),
};

type SearchNode = FieldNode<ValuesOf<typeof OWN_PROPS>>;

const SIDE_PADDING = 12;
const LOOK: Look = { ...BOXED, padding: { left: SIDE_PADDING, right: SIDE_PADDING } };

export const search = defineKind<SearchNode['attrs'], Editor>({
  ...EDITING,
  name: 'Search',
  props: { ...FIELD_PROPS, ...OWN_PROPS },
  createState: (node) => new Editor(node, 'value', () => node.attrs.value),
  createHandle: (node) => createController(node, false),
  look: (node) => lookOf(node, LOOK),
  solve(node, box) {
    const { units } = node.root;
    fillWidth(box);
    box.y.fit(Math.max(heightOf(bodyStyle(node.attrs, units)), STOCK_HEIGHT * units.vp - box.y.inset.sum));
    placeEnds(node, box, SIDE_PADDING);
  },
  field(node) {
    const own = fieldOf(node);
    return { ...own, attributes: { ...own.attributes, type: 'text' } };
  },
  semantics: () => ({ role: 'searchbox' }),
  press(node, key) {
    const clears = key === 'Escape' && node.state.text.value !== '';
    if (clears) node.state.clear();
    return clears || EDITING.press(node, key);
  },
});
