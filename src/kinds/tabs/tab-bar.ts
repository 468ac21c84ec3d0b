import { click } from '../../input/events';
import { solveWrapper } from '../../layout/overlay';
import { DEFAULT_TIMING } from '../../scroll/animate';
import { goTo } from '../../scroll/go-to';
import { ARROWS } from '../../scroll/keys';
import { scrollableOf } from '../../scroll/scrollable-of';
import { isLaidOut, windowFrame } from '../../tree/geometry';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp, paintProp } from '../../tree/schema';
import { color } from '../../values/color';
import { LayoutMode } from '../../values/enums';
import { absoluteLength, toPx } from '../../values/length';
import { clamp, modulo } from '../../values/numbers';
import { boolean, exactFields, oneOf, string } from '../../values/parser';
import { THEME } from '../../values/theme';
import { solveLine } from '../flex/single-line';
import { scroll } from '../scroll';

/** The line under a selected label. One without a width has that of the label. */
const underline = exactFields({
  color,
  height: absoluteLength,
  width: absoluteLength,
  borderRadius: absoluteLength,
  marginTop: absoluteLength,
});

/** A tab that is wider than this many vp has room for its icon and its text side by side. */
const WIDE_TAB = 104;

/** The gap between an icon and its text on each axis, in vp. */
const ICON_GAP = { x: 8, y: 4 };

/** The Scroll around the tabs. The keys and the focus are theirs. */
export const tabBar = defineKind({ ...scroll, name: 'Tabs.Bar', semantics: () => ({}), press: () => false });

export const tabList = defineKind({
  name: 'Tabs.List',
  props: { vertical: layoutProp(boolean, false) },
  solve(node, box) {
    const { vertical } = node.attrs;
    const reversed = !vertical && node.rtl;
    const axis = vertical ? 'y' : 'x';
    solveLine(node, box, {
      axis,
      reversed,
      crossReversed: false,
      gap: 0,
      justify: 'Start',
      align: 'Stretch',
      elastic: false,
    });
  },
  semantics: (node) => ({
    role: 'tablist',
    'aria-orientation': node.attrs.vertical ? 'vertical' : undefined,
  }),
});

/** Scrolls a bar so that the selected tab is in its middle, where the tabs on both sides can be seen. */
export function centreTab(bar: Node | undefined, animated: boolean): void {
  const selected = bar?.children[0]?.children.find((each) => each.props.selected);
  const [axis] = scrollableOf(bar)?.axes ?? [];
  if (!bar || !selected || !axis?.overflows || !isLaidOut(selected)) return;
  const { dimension, position } = axis;
  const middleOf = (node: Node): number =>
    windowFrame(node)[dimension] + (dimension === 'x' ? node.width : node.height) / 2;
  const offset = position.value + (middleOf(selected) - middleOf(bar)) * axis.sign;
  goTo(axis, clamp(offset, 0, position.range.distance), true, animated ? DEFAULT_TIMING : undefined);
}

/** The tab that a key moves to. */
function neighbour(node: Node, key: string): Node | undefined {
  const list = node.container;
  const tabs = list?.children ?? [];
  if (key === 'Home' || key === 'End') return tabs.at(key === 'Home' ? 0 : -1);
  const [dimension, direction = 0] = ARROWS.get(key) ?? [];
  if (!list || dimension !== (list.props.vertical ? 'y' : 'x')) return undefined;
  return tabs[
    modulo(tabs.indexOf(node) + (dimension === 'x' && list.rtl ? -direction : direction), tabs.length)
  ];
}

export const tab = defineKind({
  name: 'Tabs.Tab',
  props: {
    elementId: paintProp(string),
    selected: paintProp(boolean, false),
    indicator: paintProp(underline),
  },
  solve: solveWrapper,
  marks({ attrs: { selected, indicator }, shown: [label], height: bottom, root: { units } }) {
    if (!selected || !indicator || !label) return [];
    const height = toPx(indicator.height ?? 2, units);
    const width = toPx(indicator.width ?? 0, units) || label.width;
    return [
      {
        x: label.x + (label.width - width) / 2,
        y: Math.min(label.y + label.height + toPx(indicator.marginTop ?? 8, units), bottom - height),
        width,
        height,
        radius: toPx(indicator.borderRadius ?? 0, units),
        color: indicator.color ?? THEME.brand,
        part: 'underline',
      },
    ];
  },
  semantics: ({ attrs: { elementId, selected } }) => ({
    id: elementId,
    role: 'tab',
    'aria-selected': selected,
    tabindex: selected ? 0 : -1,
  }),
  press(node, key) {
    const next = neighbour(node, key);
    if (!next) return false;
    node.root.focus.request(next);
    click([next]);
    return true;
  },
});

/** Holds the icon and the text of a tab. */
export const tabFace = defineKind({
  name: 'Tabs.Face',
  props: { layoutMode: layoutProp(oneOf(LayoutMode), 'VERTICAL') },
  solve(node, box) {
    const { layoutMode } = node.attrs;
    const { vp } = node.root.units;
    const wide = box.x.room < Infinity && box.x.room + box.x.inset.sum > WIDE_TAB * vp;
    const axis = layoutMode === 'HORIZONTAL' || (layoutMode === 'AUTO' && wide) ? 'x' : 'y';
    solveLine(node, box, {
      axis,
      reversed: axis === 'x' && node.rtl,
      crossReversed: false,
      gap: ICON_GAP[axis] * vp,
      justify: 'Center',
      align: 'Center',
      // Beside an icon, the text has to shrink to what is left.
      elastic: axis === 'x',
    });
  },
});
