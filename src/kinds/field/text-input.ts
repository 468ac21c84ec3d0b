import { measure, place } from '../../layout/measure';
import { heightOf, LINE_HEIGHT } from '../../text/font';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import type { Field } from '../../tree/controls';
import { defineKind, type Look, type Mark } from '../../tree/kind';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { slotted } from '../../tree/slot';
import { isEnabled } from '../../input/events';
import { color, type Paint } from '../../values/color';
import { boolean, either, exactFields, mapped, string } from '../../values/parser';
import { THEME } from '../../values/theme';
import { bodyStyle } from '../text/style';
import { createController } from './controller';
import { Editor } from './editor';
import {
  BOXED,
  COUNTER_PROPS,
  EDITING,
  fieldOf,
  fillWidth,
  isCounted,
  isOverfull,
  lookOf,
  SIDE_PADDING,
  STOCK_HEIGHT,
} from './field';
import { isPassword } from './keyboard';
import { FIELD_PROPS, type FieldNode } from './props';
import { placeEnds } from './text-room';

const underlineColors = exactFields({ normal: color, typing: color, error: color, disable: color });

const OWN_PROPS = {
  ...COUNTER_PROPS,
  text: paintProp(string, ''),
  showPassword: paintProp(boolean, false),
  passwordRules: paintProp(string),
  showError: layoutProp(string),
  showUnderline: layoutProp(boolean, false),
  underlineColor: paintProp<ReturnType<typeof underlineColors>>(
    either(
      mapped(color, (normal) => ({ normal })),
      underlineColors,
    ),
  ),
};

type TextInputNode = FieldNode<ValuesOf<typeof OWN_PROPS>>;

const UNDERLINED: Look = { padding: { top: 12, bottom: 12 }, dims: true };
const UNDERLINED_HEIGHT = 48;

/** The line under the frame, for an error or a counter: its distance in vp, and the size of its text in fp. */
export const NOTE = { gap: 8, fontSize: 12 };

function isUnderlined({ attrs }: TextInputNode): boolean {
  return attrs.showUnderline && attrs.type === 'Normal';
}

function look(node: TextInputNode): Look {
  const own = lookOf(node, isUnderlined(node) ? UNDERLINED : BOXED);
  if (!node.attrs.showError && !isCounted(node)) return own;
  const { vp, fp } = node.root.units;
  return { ...own, footroom: Math.ceil(NOTE.gap * vp + NOTE.fontSize * fp * LINE_HEIGHT) };
}

function solve(node: TextInputNode, box: Box): void {
  const { x, y } = box;
  const { units } = node.root;
  const stock = isUnderlined(node) ? UNDERLINED_HEIGHT : STOCK_HEIGHT;
  fillWidth(box);
  y.fit(Math.max(heightOf(bodyStyle(node.attrs, units)), stock * units.vp - y.inset.sum));
  placeEnds(node, box, SIDE_PADDING);

  const note = slotted(node, 'note');
  if (!note) return;
  measure(note, { x: Limits.exactly(x.inner), y: Limits.within(y.size).unbounded() });
  place(note, 0, y.inner + y.inset.end + NOTE.gap * units.vp);
}

function underline(node: TextInputNode): Mark {
  const { attrs, state, width, height } = node;
  const { normal, typing, error, disable } = attrs.underlineColor ?? {};
  const line = (thickness: number, paint: Paint): Mark => ({
    x: 0,
    y: height - thickness,
    width,
    height: thickness,
    color: paint,
    part: 'underline',
  });
  if (!isEnabled(node)) return line(1, disable ?? THEME.compDivider);
  if (attrs.showError || isOverfull(node)) return line(2, error ?? THEME.warning);
  return state.editing ? line(2, typing ?? THEME.brand) : line(1, normal ?? THEME.compDivider);
}

function field(node: TextInputNode): Field {
  const { type, showPassword, showError, passwordRules } = node.attrs;
  const own = fieldOf(node);
  const shown = isPassword(type) && showPassword ? { type: 'text' } : undefined;
  return {
    ...own,
    attributes: { ...own.attributes, ...shown, passwordrules: passwordRules },
    ring: isUnderlined(node) ? undefined : showError ? THEME.warning : own.ring,
  };
}

export const textInput = defineKind<TextInputNode['attrs'], Editor>({
  ...EDITING,
  name: 'TextInput',
  props: { ...FIELD_PROPS, ...OWN_PROPS },
  createState: (node) => new Editor(node, 'text', () => node.attrs.text),
  createHandle: (node) => createController(node, false),
  look,
  solve,
  field,
  marks: (node) => (isUnderlined(node) ? [underline(node)] : []),
  semantics: ({ attrs: { showError } }) =>
    showError ? { 'aria-invalid': true, 'aria-description': showError } : {},
});
