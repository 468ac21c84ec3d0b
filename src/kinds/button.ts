import type { Box } from '../tree/box';
import { boxChanged } from '../tree/dirty';
import { defineKind, type Look } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../tree/schema';
import type { TextBlock } from '../tree/text-block';
import { TRANSPARENT, type Paint } from '../values/color';
import { ButtonRole, ButtonStyleMode, ButtonType, ControlSize } from '../values/enums';
import { sameValue } from '../values/equal';
import { toSize } from '../values/length';
import { boolean, oneOf } from '../values/parser';
import { allCorners } from '../values/sides';
import { THEME } from '../values/theme';
import { recolored } from './text/block';
import { fitLabel, hasContent, labelBlock, solveContent, wrapLabel } from './text/label';
import { FONT_PROPS, resolveStyle, stockStyle } from './text/style';

const PROPS = {
  ...FONT_PROPS,
  type: layoutProp(oneOf(ButtonType), 'Capsule'),
  controlSize: layoutProp(oneOf(ControlSize)),
  buttonStyle: layoutProp(oneOf(ButtonStyleMode), 'EMPHASIZED'),
  role: layoutProp(oneOf(ButtonRole), 'NORMAL'),
  stateEffect: paintProp(boolean, true),
};

type ButtonNode = Node<ValuesOf<typeof PROPS>, { block: TextBlock | undefined }>;

const SIZES = {
  NORMAL: { height: 40, padding: { left: 16, right: 16 }, font: 16 },
  SMALL: { height: 28, padding: { left: 8, right: 8 }, font: 12 },
} as const;

const SMALLEST_FONT = 9;

function colorsOf({ attrs }: ButtonNode): { background: Paint; label: Paint } {
  const [accent, ink] =
    attrs.role === 'ERROR' ? [THEME.warning, THEME.fontWarning] : [THEME.brand, THEME.fontEmphasize];
  if (attrs.buttonStyle === 'EMPHASIZED') return { background: accent, label: THEME.fontOnPrimary };
  return {
    background: attrs.buttonStyle === 'NORMAL' ? THEME.compBackgroundTertiary : TRANSPARENT,
    label: ink,
  };
}

function fontColor(node: ButtonNode): Paint {
  return node.attrs.fontColor ?? colorsOf(node).label;
}

function look(node: ButtonNode): Look {
  const { type, controlSize } = node.attrs;
  const stock = SIZES[controlSize ?? 'NORMAL'];
  const padded = type !== 'Circle' && (controlSize !== undefined || !hasContent(node));
  return {
    padding: padded ? stock.padding : undefined,
    backgroundColor: colorsOf(node).background,
    borderRadius: type === 'ROUNDED_RECTANGLE' ? allCorners(stock.height / 2) : undefined,
    capsule: type === 'Capsule' || type === 'Circle',
    dims: true,
    stateEffect: node.attrs.stateEffect,
    hoverEffect: 'Highlight',
  };
}

/** A circle takes the smaller declared side, or else twice its radius, or else the stock height. */
function adjust(node: ButtonNode, { x, y }: Box): void {
  if (node.attrs.type !== 'Circle') return;
  const { units } = node.root;
  let diameter = Math.min(x.ideal ?? Infinity, y.ideal ?? Infinity);
  if (diameter === Infinity) {
    const radius = toSize((node.style.borderRadius ?? node.style.border?.radius)?.topLeft, units);
    if (!radius && hasContent(node)) return;
    diameter = radius ? 2 * radius : SIZES[node.attrs.controlSize ?? 'NORMAL'].height * units.vp;
  }
  x.fix(diameter);
  y.fix(diameter);
}

function solve(node: ButtonNode, box: Box): void {
  const {
    attrs,
    root: { units },
  } = node;
  node.state.block = undefined;
  if (hasContent(node)) {
    solveContent(node, box);
    return;
  }
  const stock = SIZES[attrs.controlSize ?? 'NORMAL'];
  const style = resolveStyle(attrs, stockStyle(stock.font, 500, colorsOf(node).label, units), units);
  const shrinks = attrs.fontSize === undefined && attrs.controlSize === undefined;
  const label = fitLabel(node, box, style, shrinks ? SMALLEST_FONT * units.fp : undefined);
  wrapLabel(box, label.paragraph, stock.height * units.vp);
  if (attrs.fontSize !== undefined && attrs.type !== 'Circle') {
    box.y.size = Math.max(box.y.size, label.paragraph.height + box.y.inset.sum);
  }
  node.state.block = labelBlock(node, box, label);
}

export const button = defineKind({
  name: 'Button',
  props: PROPS,
  holdsText: true,
  single: true,
  button: true,
  createState: (): ButtonNode['state'] => ({ block: undefined }),
  // Its padding depends on whether it has a label, so a change of content always concerns its parent.
  outgrows: () => true,
  clickable: () => true,
  update(node, previous) {
    // The radius is only paint, except in a circle, whose size it can give.
    const { borderRadius } = node.props;
    if (previous && node.attrs.type === 'Circle' && !sameValue(borderRadius, previous.borderRadius))
      boxChanged(node);
  },
  look,
  adjust,
  solve,
  text: (node) => (node.state.block = recolored(node.state.block, fontColor(node))),
  fontColor,
});
