import type { Dimension } from '../tree/constraint';
import { toVp, type RectResult } from '../tree/geometry';
import type { Node } from '../tree/node';
import { figure } from '../values/describe';

export const SIZE_NAMES = { x: 'width', y: 'height' } as const satisfies Record<Dimension, string>;

/** Pixels as a figure in vp. */
export function inVp(node: Node, px: number): string {
  return figure(toVp(node, px));
}

export function printRect({ x, y, width, height }: RectResult): string {
  return `${figure(width)}×${figure(height)} at ${figure(x)},${figure(y)}`;
}

/** How a sentence names a node. To a reader the page is the window. */
export function nameOf(node: Node): string {
  return node === node.root.page ? 'the window' : node.label;
}

/** `a`, `a and b`, or `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');
}
