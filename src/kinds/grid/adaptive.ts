import type { Demand } from '../../items/demand';
import { itemsOf, type Item, type Items } from '../../items/items';
import { measure, placeAlong } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across, axisOfDirection, constraintAlong, type Dimension, type Limits } from '../../tree/constraint';
import type { Node } from '../../tree/node';
import { toSize } from '../../values/length';
import { clamp, EPSILON } from '../../values/numbers';
import type { GridAttrs } from './props';
import { gapPx } from './tracks';

/** Equal cells along one axis. */
interface Cells {
  readonly count: number;
  readonly size: number;
  readonly gap: number;
}

function lengthOf({ count, size, gap }: Cells): number {
  return Math.max(0, count * (size + gap) - gap);
}

/** The index of the item that gives the cells their size: the first that has one, or may have once it is built. */
function modelIndex(items: Items): number {
  const sizeless = (item: Item): boolean => item === null || item?.style.visibility === 'None';
  let index = 0;
  while (index < items.count && sizeless(items.at(index))) index++;
  return index;
}

/** The cells of a Grid with no template: along its lines, and from line to line. */
function cellsOf(node: Node<GridAttrs>, box: Box): { axis: Dimension; main: Cells; cross: Cells } {
  const { attrs } = node;
  const axis = axisOfDirection(attrs.layoutDirection);
  const items = itemsOf(node);
  const first = items.at(modelIndex(items));
  const model = first ? measure(first, box.forChildren()) : undefined;
  const cells = (dimension: Dimension, given?: number): Cells => {
    const { room, ref } = box[dimension];
    const size = given || (model?.[dimension].outer ?? 0);
    const gap = gapPx(
      node,
      dimension === 'x' ? attrs.columnsGap : attrs.rowsGap,
      room < Infinity ? room : ref,
    );
    return {
      size,
      gap,
      count: size + gap > 0 ? Math.floor((room + gap) / (size + gap) + EPSILON) : Infinity,
    };
  };
  const main = cells(axis);
  const cross = cells(across(axis), toSize(attrs.cellLength, node.root.units));

  const [least, most] = attrs.maxCount < attrs.minCount ? [1, Infinity] : [attrs.minCount, attrs.maxCount];
  // Until that item is built nothing is known, so no other is asked for.
  const count = first === undefined ? 1 : items.count;
  const perLine = Math.min(clamp(main.count, least, most), count);
  const needed = Math.ceil(count / Math.max(1, perLine));
  const lines = box[across(axis)].ideal === undefined ? needed : Math.min(needed, Math.max(1, cross.count));
  return { axis, main: { ...main, count: perLine }, cross: { ...cross, count: lines } };
}

export function solveAdaptive(node: Node<GridAttrs>, box: Box): void {
  const { axis, main, cross } = cellsOf(node, box);
  box[axis].fit(lengthOf(main));
  box[across(axis)].fit(lengthOf(cross));
}

/** Places the items of a Grid that has no template. Returns them by index. */
export function arrangeAdaptive(node: Node<GridAttrs>, box: Box, demand: Demand): Map<number, Node> {
  const { axis, main, cross } = cellsOf(node, box);
  const items = itemsOf(node);
  const limits = (dimension: Dimension, { size }: Cells): Limits =>
    box[dimension].forChildren().bound(0, size);
  const constraint = constraintAlong(axis, limits(axis, main), limits(across(axis), cross));
  const reversed = node.attrs.layoutDirection.endsWith('Reverse');
  const shown = new Map<number, Node>();

  // The items up to the model stay built. While it is sought their number doubles, so a long search takes few builds.
  const model = modelIndex(items);
  for (let index = items.at(model) === undefined ? 2 * model : model; index >= 0; index--)
    demand.take(items, index);

  for (let index = 0; index < Math.min(items.count, main.count * cross.count); index++) {
    const item = demand.take(items, index);
    if (!item) continue;
    const { x } = measure(item, constraint);
    const cell = reversed ? main.count - 1 - (index % main.count) : index % main.count;
    placeAlong(
      item,
      axis,
      cell * (main.size + main.gap),
      Math.floor(index / main.count) * (cross.size + cross.gap),
    );
    if (node.rtl) item.slotX = box.x.inner - item.slotX - x.outer;
    shown.set(index, item);
  }
  return shown;
}
