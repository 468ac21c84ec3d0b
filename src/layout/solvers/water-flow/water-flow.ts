import { Demand } from '../../../items/demand';
import { VisibleIndexes } from '../../../items/item-scroll';
import { itemsOf } from '../../../items/items';
import type { ScrollAxis } from '../../../scroll/axis';
import { SCROLLING } from '../../../scroll/behaviour';
import { Scrollable } from '../../../scroll/scrollable';
import { SNAP_LINES } from '../../../scroll/snap';
import { boxChanged, contentChanged } from '../../../tree/dirty';
import { defineKind, isKind } from '../../../tree/kind';
import type { Node } from '../../../tree/node';
import { sameValue } from '../../../values/equal';
import { clamp } from '../../../values/numbers';
import type { Box } from '../../box';
import { sizeLimits } from '../../box-model';
import { across, AXES } from '../../constraint';
import { boxOf, placeAlong } from '../../measure';
import { solveWrapper } from '../../overlay';
import { axisOfFlow, FlowLayout, WATER_FLOW_PROPS, type FlowAttrs } from './flow-layout';

/** The most items that are built at once on the way to a distant one. */
const LARGEST_BATCH = 500;

/** How many items without length are walked for one viewport before the rest are given up on. */
const MOST_EMPTY_ITEMS = 2000;

class FlowState {
  readonly scrollable: Scrollable;
  readonly visible: VisibleIndexes;
  readonly demand = new Demand();
  layout: FlowLayout | undefined;
  /** The items may have changed since their lengths were checked. */
  unverified = true;

  constructor(node: FlowNode) {
    this.visible = new VisibleIndexes(node);
    this.scrollable = new Scrollable(node, {
      options: () => node.attrs,
      reversed: () =>
        node.attrs.layoutDirection.endsWith('Reverse') !== (axisOfFlow(node) === 'x' && node.rtl),
      indexed: { defaultAlign: 'START', spanOf: (index) => spanOf(node, index), insetsFor: () => [0, 0] },
      visibleItem: (index) => this.visible.itemAt(index),
      report: () => (this.visible.report(), false),
    });
  }
}

type FlowNode = Node<FlowAttrs, FlowState>;

function spanOf(node: FlowNode, index: number): readonly [number, number] | undefined {
  const masonry = node.state.layout?.masonry;
  if (!masonry || index >= itemsOf(node).count) return undefined;
  if (index < masonry.count) return [masonry.starts[index] ?? 0, masonry.endOf(index)];
  const start = masonry.nextStart + (index - masonry.count) * masonry.advance;
  return [start, start + masonry.advance * masonry.laneCount];
}

function layoutFor(node: FlowNode, box: Box): FlowLayout {
  const { state } = node;
  const fresh = new FlowLayout(node, box);
  const layout = state.layout?.matches(fresh) ? state.layout : fresh;
  if (state.unverified || layout === fresh) layout.verify();
  state.unverified = false;
  return (state.layout = layout);
}

/** The offset that the axis is to have. It is infinite while the way there has not been walked. */
function wantedOffset(
  node: FlowNode,
  { goal, wanted }: ScrollAxis,
  { masonry }: FlowLayout,
  viewport: number,
): number {
  if (goal && 'edge' in goal) return goal.edge === 'start' ? 0 : Infinity;
  if (!goal || 'offset' in goal || goal.index >= itemsOf(node).count) return wanted;
  if (goal.index >= masonry.count) return Infinity;
  const start = masonry.starts[goal.index] ?? 0;
  return start + SNAP_LINES[goal.align] * (masonry.endOf(goal.index) - start - viewport) + goal.extra;
}

/** Walks to the end of the viewport and the cache range. Returns how many more items have to be built first. */
function walk(node: FlowNode, axis: ScrollAxis, layout: FlowLayout, viewport: number): number {
  const { masonry } = layout;
  const { goal } = axis;
  const reach = (): number => Math.max(0, wantedOffset(node, axis, layout, viewport)) + viewport;
  const stalled = (): boolean =>
    masonry.nextStart === masonry.starts[masonry.count - MOST_EMPTY_ITEMS * masonry.laneCount];
  const cached = node.attrs.cachedCount * masonry.laneCount;

  if (!layout.extend(() => masonry.nextStart < reach() && !stalled())) {
    const toGoal =
      goal && 'index' in goal && goal.index >= masonry.count ? goal.index + 1 - masonry.count : undefined;
    const toCover =
      masonry.advance > 0 ? Math.ceil((reach() - masonry.nextStart) / masonry.advance) : masonry.laneCount;
    return clamp(toGoal ?? toCover, 1, LARGEST_BATCH);
  }
  const end = (masonry.within(reach() - viewport, reach()).at(-1) ?? masonry.count) + 1 + cached;
  return layout.extend(() => masonry.count < end) ? 0 : end - masonry.count;
}

function arrange(node: FlowNode, box: Box): readonly Node[] {
  const { demand, visible, scrollable } = node.state;
  const [axis] = scrollable.axes;
  if (!axis) return [];
  const layout = layoutFor(node, box);
  const { masonry, tracks } = layout;
  const items = itemsOf(node);
  const viewport = box[layout.axis].inner;
  const missing = walk(node, axis, layout, viewport);
  const footer = layout.footer();
  const complete = masonry.count === items.count;

  demand.begin();
  if (missing > 0) {
    // What is on screen stays mounted during the walk, in case it is still there at the end.
    const [first = 0, last = -1] = visible.current;
    for (let index = first; index <= last; index++) demand.take(items, index);
    for (let index = masonry.count; index < masonry.count + missing; index++) demand.take(items, index);
    demand.send();
    return [];
  }

  const length = masonry.length + (items.count - masonry.count) * masonry.advance + footer.length;
  const distance = Math.max(0, length - viewport);
  const wanted = wantedOffset(node, axis, layout, viewport);
  axis.fit(
    { viewport, distance, min: 0, max: complete ? distance : Infinity },
    wanted < Infinity ? wanted : distance,
  );
  const { position } = axis;
  position.rebase();

  const seen = masonry.within(position.value, position.value + viewport);
  const [first = masonry.count, last = first - 1] = [seen[0], seen.at(-1)];
  const cached = node.attrs.cachedCount * masonry.laneCount;
  const range = (from: number, to: number): number[] =>
    Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
  visible.current = seen.length > 0 ? [first, last] : [];

  const shown: Node[] = [];
  const put = (child: Node, start: number, side: number): void => {
    const [main, cross] = [boxOf(child)[layout.axis].outer, boxOf(child)[across(layout.axis)].outer];
    const mirrored = layout.axis === 'y' && node.rtl ? box.x.inner - side - cross : side;
    placeAlong(child, layout.axis, axis.slotFor(start, main), mirrored);
    shown.push(child);
  };
  for (const index of [
    ...range(Math.max(0, first - cached), first),
    ...seen,
    ...range(last + 1, Math.min(masonry.count, last + 1 + cached)),
  ]) {
    const item = demand.take(items, index);
    const lane = masonry.lanes[index] ?? 0;
    if (item) layout.measureItem(item, lane);
    if (item) put(item, masonry.starts[index] ?? 0, tracks.startOf(lane));
  }
  if (footer.node && complete && masonry.length < position.value + 2 * viewport)
    put(footer.node, masonry.length, 0);
  demand.send();
  return shown;
}

export const waterFlow = defineKind<FlowAttrs, FlowState>({
  name: 'WaterFlow',
  props: WATER_FLOW_PROPS,
  ...SCROLLING,
  accepts: ['FlowItem'],
  lazy: true,
  createState: (node) => new FlowState(node),
  update(node, previous) {
    node.state.scrollable.configure(axisOfFlow(node));
    if (!previous || sameValue(previous.itemConstraintSize, node.props.itemConstraintSize)) return;
    node.state.layout = undefined;
    for (const item of node.children) boxChanged(item);
  },
  edited(node, from) {
    node.state.layout?.masonry.cut(from());
    contentChanged(node);
  },
  adjust(node, box) {
    box[axisOfFlow(node)].fill();
    box[across(axisOfFlow(node))].fillOrMatch();
  },
  solve(node, box) {
    const main = box[axisOfFlow(node)];
    node.state.unverified = true;
    if (main.ideal !== undefined) return;
    const layout = layoutFor(node, box);
    const { masonry } = layout;
    layout.extend(() => true);
    // Items that are not built count as the others do, or as a pixel, so that the viewport reaches them.
    main.fit(
      masonry.length +
        (itemsOf(node).count - masonry.count) * (masonry.advance || 1) +
        layout.footer().length,
    );
  },
  arrange,
});

export const flowItem = defineKind({
  name: 'FlowItem',
  props: {},
  within: ['WaterFlow'],
  single: true,
  // The larger minimum and the smaller maximum win.
  adjust({ container, root }, box) {
    if (!isKind(container, waterFlow) || !container.attrs.itemConstraintSize) return;
    for (const axis of AXES) {
      const extent = box[axis];
      const [min, max] = sizeLimits(container.attrs.itemConstraintSize, axis, root.units, extent.ref);
      extent.min = Math.max(extent.min, min);
      extent.max = Math.min(extent.max, max);
      if (extent.ideal !== undefined) extent.fix(clamp(extent.ideal, min, Math.max(max, extent.min)));
    }
  },
  solve: solveWrapper,
});
