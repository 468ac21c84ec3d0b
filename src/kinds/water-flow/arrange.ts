import { itemsOf } from '../../items/items';
import { isStranded } from '../../items/lines';
import { boxOf, placeAlong } from '../../layout/measure';
import type { Box } from '../../tree/box';
import type { Node } from '../../tree/node';
import type { FlowNode } from './flow-state';
import { checkSections } from './sections';
import { indexes, Walk } from './walk';

/** Asks for the next items of a walk. Those that were on screen, or will be, stay mounted meanwhile. */
function requestBatch(node: FlowNode, walk: Walk, batch: readonly number[]): void {
  const { demand, placed } = node.state;
  const items = itemsOf(node);
  const before = placed.flatMap((item) => items.built.get(item) ?? []);
  const after = walk.offset < Infinity ? walk.itemsAt(Math.max(0, walk.offset)).laid : [];
  const kept = [...before, ...after.filter((index) => items.at(index) !== undefined)];
  demand.begin();
  for (const index of [...kept, ...batch]) demand.take(items, index);
  demand.send();
}

/** Places the items around the viewport and the footer, or nothing while it waits for items to be built. */
export function arrangeFlow(node: FlowNode, box: Box): readonly Node[] {
  const { state } = node;
  const [axis] = state.scrollable.axes;
  if (!axis) return [];
  const layout = state.layoutFor(box);
  const { masonry } = layout;
  const { position } = axis;
  const items = itemsOf(node);
  const viewport = box[layout.axis].inner;
  const walk = new Walk(layout, axis, items.count, viewport, node.attrs.cachedCount * masonry.laneCount);

  const missing = walk.run();
  if (missing > 0) {
    // A Scroller call from an effect may come before the items do.
    position.range = { ...position.range, viewport, max: Infinity };
    requestBatch(node, walk, indexes(masonry.count, masonry.count + missing));
    return [];
  }

  checkSections(node);
  const footer = layout.footer();
  const left = items.count - masonry.count;
  const distance = Math.max(0, masonry.length + left * masonry.advance + footer.length - viewport);
  const range = { viewport, distance, min: 0, max: left === 0 ? distance : Infinity };
  axis.fit(range, walk.offset < Infinity ? walk.offset : distance);
  position.rebase();

  const placed: Node[] = [];
  const put = (child: Node, start: number, side: number): void => {
    const own = boxOf(child);
    const mirrored = layout.axis === 'y' && node.rtl ? box.x.inner - side - own.x.outer : side;
    placeAlong(child, layout.axis, axis.slotFor(start, own[layout.axis].outer), mirrored);
    placed.push(child);
  };
  const { visible, laid } = walk.itemsAt(position.value);
  state.visible.current = [...visible.slice(0, 1), ...visible.slice(-1)];
  state.demand.begin();
  for (const index of laid) {
    const item = state.demand.take(items, index);
    if (!item) continue;
    const lane = masonry.lanes[index] ?? 0;
    const start = masonry.starts[index] ?? 0;
    layout.measureItem(item, index, lane);
    if (!isStranded(item, start, masonry.lengths[index] ?? 0, position))
      put(item, start, layout.sideOf(index, lane));
  }
  state.demand.send();
  // It goes by the last item's place, since whether that has been measured depends on how far the user has been.
  const nearEnd = left === 0 && (masonry.starts[items.count - 1] ?? 0) < position.value + viewport;
  if (footer.node && nearEnd && masonry.length < position.value + 2 * viewport)
    put(footer.node, masonry.length, 0);
  return (state.placed = placed);
}
