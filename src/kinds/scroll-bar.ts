import { boxOf, measure, placeAlong } from '../layout/measure';
import type { ScrollAxis } from '../scroll/axis';
import type { Thumb } from '../scroll/bar';
import type { Scrollable } from '../scroll/scrollable';
import { scrollableOf } from '../scroll/scrollable-of';
import { thumbDrag } from '../scroll/thumb';
import { across, rectAlong, type Dimension } from '../tree/constraint';
import { placesChanged } from '../tree/dirty';
import { windowFrame } from '../tree/geometry';
import { nodeOfHandle } from '../tree/handle';
import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../tree/schema';
import { BarState, ScrollBarDirection } from '../values/enums';
import { isRecord, oneOf } from '../values/parser';
import { THEME } from '../values/theme';

const PROPS = {
  direction: layoutProp(oneOf(ScrollBarDirection), 'Vertical'),
  state: paintProp(oneOf(BarState), 'Auto'),
};

type BarNode = Node<ValuesOf<typeof PROPS>, { target: Scrollable | undefined }>;

/** The thickness of the stock thumb, and of the track around it, in vp. */
const THUMB = 4;
const TRACK = 12;

function dimensionOf(node: BarNode): Dimension {
  return node.attrs.direction === 'Vertical' ? 'y' : 'x';
}

function axisOf(node: BarNode): ScrollAxis | undefined {
  const { target } = node.state;
  return target?.node.connected ? target.axis(dimensionOf(node)) : undefined;
}

function thumbOf(node: BarNode): Thumb | undefined {
  const dimension = dimensionOf(node);
  return axisOf(node)?.bar.thumb(boxOf(node)[dimension].inner, node.children[0]?.box?.[dimension].outer);
}

/** A ref is only filled in after the commit that made the bar, and may be given to another container later. */
function bind(node: BarNode): void {
  const { scroller } = node.props;
  const handle = isRecord(scroller) && 'current' in scroller ? scroller.current : scroller;
  const target = node.connected ? scrollableOf(nodeOfHandle(handle)) : undefined;
  if (target === node.state.target) return;
  axisOf(node)?.bar.setHovered(false);
  node.state.target?.followers.delete(node);
  node.state.target = target;
  target?.followers.add(node);
  axisOf(node)?.bar.wake();
  placesChanged(node);
}

export const scrollBar = defineKind({
  name: 'ScrollBar',
  props: PROPS,
  unparsed: ['scroller'],
  single: true,
  createState: (): BarNode['state'] => ({ target: undefined }),
  update(node) {
    node.root.pipeline.watch(node, () => bind(node));
  },
  dispose(node) {
    node.root.pipeline.watch(node, undefined);
    bind(node);
  },

  solve(node, box) {
    const dimension = dimensionOf(node);
    const [main, cross] = [box[dimension], box[across(dimension)]];
    const [child] = node.children;
    main.fit(main.room < Infinity ? main.room : main.ref - main.inset.sum);
    cross.fit(
      child ? measure(child, box.forChildren())[across(dimension)].outer : TRACK * node.root.units.vp,
    );
  },
  arrange(node, box) {
    const dimension = dimensionOf(node);
    const [child] = node.children;
    if (!child) return [];
    const thickness = measure(child, box.forChildren())[across(dimension)].outer;
    placeAlong(
      child,
      dimension,
      thumbOf(node)?.start ?? 0,
      Math.max(0, box[across(dimension)].inner - thickness) / 2,
    );
    return [child];
  },

  look: (node) =>
    axisOf(node)?.bar.appearance(node.attrs.state) ?? { opacity: node.attrs.state === 'On' ? 1 : 0 },
  marks(node) {
    const thumb = node.children.length === 0 ? thumbOf(node) : undefined;
    if (!thumb) return [];
    const dimension = dimensionOf(node);
    const [main, cross] = [boxOf(node)[dimension], boxOf(node)[across(dimension)]];
    const width = Math.min(cross.inner, THUMB * node.root.units.vp);
    const side = cross.inset.start + (cross.inner - width) / 2;
    const rect = rectAlong(dimension, main.inset.start + thumb.start, side, thumb.length, width);
    return [{ ...rect, radius: width / 2, color: THEME.iconTertiary, part: 'scroll-bar' }];
  },

  recognisers(node, contact) {
    const [axis, thumb, dimension] = [axisOf(node), thumbOf(node), dimensionOf(node)];
    if (!axis?.overflows || !thumb || node.attrs.state === 'Off') return [];
    const track = boxOf(node)[dimension];
    const along = contact.down[dimension] - windowFrame(node)[dimension] - track.inset.start - thumb.start;
    return along >= 0 && along <= thumb.length ? [thumbDrag(axis, contact, track.inner - thumb.length)] : [];
  },
  hover: (node, point) => axisOf(node)?.bar.setHovered(point !== undefined),
});
