import type { Box } from '../tree/box';
import { defineKind, type Look, type Mark } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../tree/schema';
import type { TextBlock } from '../tree/text-block';
import { color, TRANSPARENT } from '../values/color';
import { ToggleType } from '../values/enums';
import type { Length } from '../values/length';
import { boolean, oneOf } from '../values/parser';
import { allSides } from '../values/sides';
import { THEME } from '../values/theme';
import { NO_AMOUNTS } from '../values/units';
import { CONTROLLED_PROPS, InputValue } from './input-value';
import { fitLabel, hasContent, labelBlock, solveContent, wrapLabel } from './text/label';
import { stockStyle } from './text/style';

const PROPS = {
  type: layoutProp(oneOf(ToggleType), 'Switch'),
  isOn: paintProp(boolean, false),
  selectedColor: paintProp(color),
  switchPointColor: paintProp(color, THEME.fontOnPrimary),
  ...CONTROLLED_PROPS,
};

type ToggleNode = Node<
  ValuesOf<typeof PROPS>,
  { readonly on: InputValue<boolean>; block: TextBlock | undefined }
>;

const SIZES = { Switch: { x: 36, y: 20 }, Checkbox: { x: 20, y: 20 }, Button: { y: 28 } } as const;
const KNOB_INSET = 2;

function px(amount: number): Length {
  return { ...NO_AMOUNTS, px: amount };
}

function look({ attrs: { type, selectedColor }, state }: ToggleNode): Look {
  const on = state.on.value;
  const control = { capsule: true, dims: true };
  if (type === 'Button') {
    const backgroundColor = on
      ? (selectedColor ?? THEME.compEmphasizeSecondary)
      : THEME.compBackgroundTertiary;
    return { ...control, padding: { left: 8, right: 8 }, backgroundColor };
  }
  const margin = type === 'Switch' ? { ...allSides(px(14)), left: px(6), right: px(6) } : allSides(px(14));
  return {
    ...control,
    margin,
    backgroundColor: on ? (selectedColor ?? THEME.brand) : THEME.compBackgroundSecondary,
  };
}

function solve(node: ToggleNode, box: Box): void {
  const { units } = node.root;
  const { type } = node.attrs;
  node.state.block = undefined;
  if (type !== 'Button') {
    box.x.fit(SIZES[type].x * units.vp);
    box.y.fit(SIZES[type].y * units.vp);
  } else if (hasContent(node)) {
    if (box.y.ideal === undefined) box.y.min = Math.max(box.y.min, SIZES.Button.y * units.vp);
    solveContent(node, box);
  } else {
    const label = fitLabel(node, box, stockStyle(12, 500, THEME.fontPrimary, units));
    wrapLabel(box, label.paragraph, SIZES.Button.y * units.vp);
    node.state.block = labelBlock(node, box, label);
  }
}

function knob(node: ToggleNode): Mark {
  const inset = KNOB_INSET * node.root.units.vp;
  const size = Math.max(0, Math.min(node.width, node.height) - 2 * inset);
  const x = node.state.on.value === node.rtl ? inset : node.width - inset - size;
  const paint = node.attrs.switchPointColor;
  return {
    x,
    y: (node.height - size) / 2,
    width: size,
    height: size,
    radius: 'oval',
    color: paint,
    part: 'knob',
  };
}

/** Two strokes, each by its centre and its length, in tenths of the box. */
function tick(node: ToggleNode): Mark[] {
  const unit = Math.min(node.width, node.height) / 10;
  const stroke = (x: number, y: number, length: number, rotate: number): Mark => ({
    x: node.width / 2 + (x - length / 2) * unit,
    y: node.height / 2 + (y - 0.5) * unit,
    width: length * unit,
    height: unit,
    radius: unit / 2,
    rotate,
    color: node.state.on.value ? THEME.fontOnPrimary : TRANSPARENT,
    part: 'tick',
  });
  return [stroke(-1.45, 0.8, 3.2, 45), stroke(0.85, 0.1, 5.2, -45)];
}

export const toggle = defineKind({
  name: 'Toggle',
  props: PROPS,
  holdsText: true,
  single: true,
  button: true,
  handlers: ['onChange'],
  createState: (node: ToggleNode): ToggleNode['state'] => ({
    on: new InputValue(node, 'isOn', () => node.attrs.isOn),
    block: undefined,
  }),
  update: ({ state }, previous) => state.on.follow(previous),
  value: ({ state }) => state.on.value,
  reset: ({ state }) => state.on.reset(),
  look,
  solve,
  text: (node) => node.state.block,
  marks: (node) =>
    ({ Switch: () => [knob(node)], Checkbox: () => tick(node), Button: () => [] })[node.attrs.type](),
  semantics: ({ attrs: { type }, state: { on } }) =>
    type === 'Button' ? { 'aria-pressed': on.value } : { role: type.toLowerCase(), 'aria-checked': on.value },
  activate: ({ state: { on } }) => on.enter(!on.value),
});
