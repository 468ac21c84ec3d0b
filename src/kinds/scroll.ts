import { measure } from '../layout/measure';
import { alignChild } from '../layout/overlay';
import { SCROLLING } from '../scroll/behaviour';
import type { ScrollContent } from '../scroll/content';
import { SCROLL_HANDLERS, SCROLL_PROPS } from '../scroll/props';
import { Scrollable } from '../scroll/scrollable';
import { pagePoint, SNAP_PROPS, snapPoint } from '../scroll/snap';
import type { Box } from '../tree/box';
import { AXES, type Dimension, type Limits } from '../tree/constraint';
import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../tree/schema';
import { ScrollDirection } from '../values/enums';
import { sameValue } from '../values/equal';
import { nonNegativeLength, toPx } from '../values/length';
import { clamp } from '../values/numbers';
import { fields, oneOf } from '../values/parser';

const PROPS = {
  ...SCROLL_PROPS,
  ...SNAP_PROPS,
  scrollable: layoutProp(oneOf(ScrollDirection), 'Vertical'),
  initialOffset: paintProp(fields({ xOffset: nonNegativeLength, yOffset: nonNegativeLength })),
};

type ScrollNode = Node<ValuesOf<typeof PROPS>, { readonly scrollable: Scrollable; fresh: boolean }>;

const MOVES: Readonly<Record<ScrollDirection, readonly Dimension[]>> = {
  Vertical: ['y'],
  Horizontal: ['x'],
  Free: AXES,
  None: [],
};

function contentOf(node: ScrollNode): ScrollContent {
  const snapping = (): boolean => (node.attrs.scrollSnap?.snapAlign ?? 'NONE') !== 'NONE';
  return {
    options: () => node.attrs,
    paired: true,
    alwaysEnabled: true,
    snaps: () => snapping() || node.attrs.enablePaging,
    turnsOnePage: () => !snapping(),
    snap({ position, motion }, intent) {
      const { scrollSnap } = node.attrs;
      // Another notch of the wheel counts on from where the last one is heading.
      const from = (intent.step === 0 ? undefined : motion?.target?.()) ?? position.offset;
      const point =
        scrollSnap && snapping()
          ? snapPoint(scrollSnap, position, intent, node.root.units, from)
          : pagePoint(position, intent, from);
      return point === undefined ? undefined : { offset: () => Math.min(point, position.range.distance) };
    },
    visibleItem: (index) => (index === 0 ? node.children[0] : undefined),
  };
}

/** The child's box. A Scroll that does not move still lets it be as wide as it likes. */
function measureChild(node: ScrollNode, box: Box): Box | undefined {
  const [child] = node.children;
  const { scrollable } = node.attrs;
  const limits = (axis: Dimension): Limits => {
    const inner = box[axis].forChildren();
    return MOVES[scrollable === 'None' ? 'Horizontal' : scrollable].includes(axis)
      ? inner.unbounded()
      : inner;
  };
  return child && measure(child, { x: limits('x'), y: limits('y') });
}

function arrange(node: ScrollNode, box: Box): readonly Node[] {
  const { scrollable, fresh } = node.state;
  const [child] = node.children;
  const content = measureChild(node, box);
  if (child) alignChild(child, box, node.style.align ?? 'Center', node.rtl);
  // Content that is too wide starts at the start edge, whether or not it can be scrolled that way.
  if (child && content && node.rtl) child.slotX -= Math.max(0, content.x.outer - box.x.inner);
  node.state.fresh = false;

  for (const axis of scrollable.axes) {
    const { dimension, goal } = axis;
    const viewport = box[dimension].inner;
    const distance = Math.max(0, (content?.[dimension].outer ?? 0) - viewport);
    let { wanted } = axis;
    if (goal && 'edge' in goal) wanted = goal.edge === 'end' ? distance : 0;
    else if (fresh && !goal)
      wanted = toPx(
        node.attrs.initialOffset?.[`${dimension}Offset`] ?? 0,
        node.root.units,
        box[dimension].size,
      );
    axis.fit({ viewport, distance, min: 0, max: distance }, wanted);
  }
  return child ? [child] : [];
}

export const scroll = defineKind<ScrollNode['attrs'], ScrollNode['state']>({
  name: 'Scroll',
  props: PROPS,
  ...SCROLLING,
  single: true,
  handlers: SCROLL_HANDLERS,
  createState: (node: ScrollNode): ScrollNode['state'] => ({
    scrollable: new Scrollable(node, contentOf(node)),
    fresh: true,
  }),
  update(node, previous) {
    const { scrollable } = node.state;
    scrollable.configure(...MOVES[node.attrs.scrollable]);
    if (previous && Object.keys(SNAP_PROPS).some((name) => !sameValue(previous[name], node.props[name])))
      for (const axis of scrollable.axes) scrollable.displace(axis);
  },
  // Unlike any other component, a Scroll keeps within its parent even when its size is declared.
  adjust(_node, box) {
    for (const axis of AXES) {
      const { ideal, min, max, limits } = box[axis];
      if (ideal !== undefined && limits.imposed === undefined) box[axis].fix(clamp(ideal, min, max));
    }
  },
  solve(node, box) {
    const content = measureChild(node, box);
    box.x.fit(content?.x.outer ?? 0);
    box.y.fit(content?.y.outer ?? 0);
  },
  arrange,
});
