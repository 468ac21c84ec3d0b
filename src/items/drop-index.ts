import { scrollableOf } from '../scroll/scrollable-of';
import { windowFrame, type Point, type RectResult } from '../tree/geometry';
import type { Node } from '../tree/node';
import { itemsOf } from './items';
import type { MakeRoom } from './make-room';

function distanceTo({ x, y, width, height }: RectResult, point: Point): number {
  return Math.hypot(
    Math.max(0, x - point.x, point.x - x - width),
    Math.max(0, y - point.y, point.y - y - height),
  );
}

/** The index of the item whose cell is nearest to a point of the window. */
export function indexNear(container: Node, point: Point, room?: MakeRoom): number {
  let best = { item: container, distance: Infinity };
  for (const item of container.shown) {
    const { x = 0, y = 0 } = room?.shiftOf(item) ?? {};
    const distance = distanceTo(windowFrame(item), { x: point.x + x, y: point.y + y });
    if (distance < best.distance) best = { item, distance };
  }
  return itemsOf(container).built.get(best.item) ?? 0;
}

/** Whether a point lies after an item in the order that lines fill: on a later line, or further along its own. */
function isAfter(container: Node, item: Node, point: Point): boolean {
  const { x, y, width, height } = windowFrame(item);
  const sideways = (container.rtl ? x + width - point.x : point.x - x) / width;
  const down = (point.y - y) / height;
  const [main, cross] = scrollableOf(container)?.axis('x') ? [sideways, down] : [down, sideways];
  return main >= 1 || (main >= 0 && cross >= 1);
}

/** Where an item from elsewhere goes: in the place of the nearest one, or from the blank after the last, at the end. */
export function insertionIndex(container: Node, point: Point): number {
  const items = itemsOf(container);
  const last = items.at(items.count - 1);
  return last?.placed && isAfter(container, last, point) ? items.count : indexNear(container, point);
}
