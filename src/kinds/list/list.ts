import { Demand } from '../../items/demand';
import { itemGestures } from '../../items/gestures';
import { DRAG_HANDLERS } from '../../items/item-drag';
import { ITEM_HANDLERS, StripState, VisibleIndexes } from '../../items/item-scroll';
import { itemsOf } from '../../items/items';
import { endOf, within, type LaidLine } from '../../items/lines';
import { ITEM_REACH } from '../../items/reach';
import { Selection } from '../../items/selection';
import { measure } from '../../layout/measure';
import { SCROLLING } from '../../scroll/behaviour';
import type { ScrollContent } from '../../scroll/content';
import { Scrollable } from '../../scroll/scrollable';
import type { Box } from '../../tree/box';
import { across } from '../../tree/constraint';
import { contentChanged } from '../../tree/dirty';
import { defineKind, type Mark } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { EPSILON, largest, sum } from '../../values/numbers';
import { Chain } from './chain';
import { listOf, offersDeletion } from './delete-button';
import { listItem } from './list-item';
import { ListLines } from './list-lines';
import { placeLines } from './place-lines';
import { applyPlacements, axisOfList } from './placement';
import { isChained, LIST_PROPS, type ListAttrs } from './props';
import { groupsOf, holdsOnlyItems } from './runs';
import { snapToItem } from './snap-to-item';
import { closeSwipeActions, closeSwipeActionsIfScrolled } from './swipe/swipe';

class ListState extends StripState<ListLines> {
  readonly scrollable: Scrollable;
  readonly visible: VisibleIndexes;
  readonly selection: Selection;
  readonly chain: Chain;
  dividers: readonly Mark[] = [];
  /** What a lazy group that is not built is taken to hold. It is set once, so that line numbers hold still. */
  linesPerGroup: number | undefined;

  constructor(node: ListNode) {
    super();
    this.visible = new VisibleIndexes(node);
    this.selection = new Selection(node);
    this.chain = new Chain(node);
    this.scrollable = new Scrollable(node, contentOf(node, this));
  }
}

export type ListNode = Node<ListAttrs, ListState>;

function contentOf(node: ListNode, state: ListState): ScrollContent {
  return {
    options: () => node.attrs,
    indexed: state.indexed({ defaultAlign: 'START' }),
    snaps: () => node.attrs.scrollSnapAlign !== 'NONE',
    snap: (axis, intent) => state.lines && snapToItem(state.lines, state.strip, axis, intent),
    visibleItem: (index) => state.visible.itemAt(index),
    rescale: (factor) => state.strip.rescale(factor),
    beforeReport: () => closeSwipeActionsIfScrolled(node),
    report: () => state.visible.report(),
    closeSwipeActions: (done) => closeSwipeActions(node, done),
  };
}

/** The first, the last and the central index in view. Of two that meet at the centre, it is the earlier. */
function visibleIndexes(lines: ListLines, visible: readonly LaidLine[], centre: number): number[] {
  const [first, last] = [visible[0], visible.at(-1)];
  if (!first || !last) return [];
  const middle =
    visible.find((each) => endOf(each) + lines.gapAfter(each.line) / 2 >= centre - EPSILON) ?? last;
  const run = lines.runs.at(last.line);
  const lastIndex = Math.min(lines.keyOf(last.line).index + lines.own.lanes.count, run.index + run.count) - 1;
  return [lines.keyOf(first.line).index, lastIndex, lines.keyOf(middle.line).index];
}

function allItems(node: Node): Node[] {
  return node.children.flatMap((child) => (child.kind.lazy ? child.children : [child]));
}

function isGrip(item: Node, node: ListNode): boolean {
  return item.kind === listItem && typeof item.props.onDragStart === 'function' && listOf(item).list === node;
}

function solve(node: ListNode, box: Box): void {
  const { strip, linesPerGroup, scrollable } = node.state;
  const axis = axisOfList(node);
  const [main, cross] = [box[axis], box[across(axis)]];
  if (main.ideal !== undefined && cross.ideal !== undefined) return;

  const lines = new ListLines(node, box, new Demand(), linesPerGroup);
  main.fit(strip.contentLength(lines, main.room, scrollable.axes[0]?.position.offset ?? 0));
  if (cross.ideal !== undefined) return;
  // With no end to the room across it, it is as wide as the widest item that is built.
  const items = allItems(node);
  const { constraint, lanes } = lines.own;
  cross.fit(
    lanes.count * (largest(items, (item) => measure(item, constraint)[across(axis)].outer) + lanes.gutter) -
      lanes.gutter,
  );
}

function arrange(node: ListNode, box: Box): readonly Node[] {
  const { state, attrs } = node;
  const [axis] = state.scrollable.axes;
  if (!axis) return [];
  const lines = new ListLines(node, box, state.demand, state.linesPerGroup);
  const viewport = box[lines.axis].inner;

  return state.arrange(lines, axis, { viewport, cached: attrs.cachedCount }, ({ laid, visible, draft }) => {
    const blank = lines.blankFor(laid, viewport);
    const shifted = blank > 0 ? laid.map((each) => ({ ...each, start: each.start + blank })) : laid;
    const { placements, dividers } = placeLines(lines, axis, shifted, state.strip.pitch ?? 0);
    state.dividers = dividers;
    if (!draft) {
      // A pull past an edge does not change them.
      const { offset, over } = axis.position;
      const resting = over === 0 ? visible : within(laid, offset, offset + viewport);
      state.visible.current = visibleIndexes(lines, resting, offset + viewport / 2 - blank);
      const lazyGroups = groupsOf(lines.own.items).filter(([group]) => group.parent !== node);
      const lineCount = sum(lazyGroups, ([group]) => 2 + itemsOf(group).count / lines.own.lanes.count);
      if (lazyGroups.length > 0) state.linesPerGroup ??= Math.round(lineCount / lazyGroups.length);
    }
    if (!isChained(attrs)) state.chain.stop();
    return applyPlacements(
      isChained(attrs) ? state.chain.apply(placements, axis, lines.own.gap) : placements,
      lines.axis,
    );
  });
}

export const list = defineKind<ListAttrs, ListState>({
  name: 'List',
  props: LIST_PROPS,
  ...SCROLLING,
  reach: ITEM_REACH,
  accepts: ['ListItem', 'ListItemGroup'],
  lazy: true,
  handlers: [...ITEM_HANDLERS, ...DRAG_HANDLERS, 'onItemDelete'],
  account: { share: 'lane', imposes: () => 'the length of its items, header and footer' },
  createState: (node) => new ListState(node),
  update(node, previous) {
    const { scrollable, strip } = node.state;
    const { initialIndex, scrollSnapAlign, stackFromEnd } = node.attrs;
    if (previous && offersDeletion(previous) !== offersDeletion(node.props))
      allItems(node).forEach(contentChanged);
    const first = previous ? node.state.visible.current[0] : initialIndex;
    if (!scrollable.configure(axisOfList(node))) return;
    strip.reset();
    if (first === undefined || (first === 0 && !stackFromEnd)) return;
    const align = scrollSnapAlign === 'CENTER' && !previous ? 'CENTER' : 'START';
    for (const axis of scrollable.axes) axis.goal = { index: first, align, extra: 0 };
  },
  adjust: (node, box) => box[across(axisOfList(node))].fill(),
  solve,
  arrange,
  marks: (node) => [...node.state.dividers, ...node.state.selection.marks(), ...SCROLLING.marks(node)],
  recognisers(node, contact) {
    node.state.chain.leader = contact.path.find((each) => each.container === node);
    return itemGestures(node, contact, {
      selection: node.attrs.multiSelectable ? node.state.selection : undefined,
      drags: true,
      grip: node.attrs.editMode ? contact.path.find((each) => isGrip(each, node)) : undefined,
    });
  },
  dispose({ state }) {
    state.scrollable.dispose();
    state.chain.stop();
  },
  semantics: (node) => ({
    ...SCROLLING.semantics(node),
    role: holdsOnlyItems(node) ? 'list' : undefined,
  }),
});
