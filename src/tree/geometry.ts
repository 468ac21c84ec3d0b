import type { Node } from './node';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle by its top left corner and its size. */
export interface RectResult extends Point {
  readonly width: number;
  readonly height: number;
}

export const EMPTY_RECT: RectResult = { x: 0, y: 0, width: 0, height: 0 };

/** Whether the node and everything around it were given a place in the last layout. */
export function isLaidOut(node: Node): boolean {
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (at.hidden || !(at.placed || at.kind.transparent)) return false;
  }
  return node.connected;
}

/** A child's frame from its container's corner, with the container's scrolling. In pixels. */
export function localFrame(node: Node): RectResult {
  const shift = node.container?.scrollable?.shift;
  return { x: node.x + (shift?.x ?? 0), y: node.y + (shift?.y ?? 0), width: node.width, height: node.height };
}

/** The frame that layout gave it, from the window's corner, before transforms and animations. In pixels. */
export function windowFrame(node: Node): RectResult {
  if (!isLaidOut(node)) return EMPTY_RECT;
  let { x, y } = node;
  for (let at = node.container; at; at = at.container) {
    x += at.x + (at.scrollable?.shift.x ?? 0);
    y += at.y + (at.scrollable?.shift.y ?? 0);
  }
  return { x, y, width: node.width, height: node.height };
}

export function clips(node: Node): boolean {
  return (node.style.clip ?? node.kind.clips ?? false) !== false;
}

/** The part of its own frame in which a scrolling container of items shows them: that inside its padding. */
export function contentClip(node: Node): RectResult | undefined {
  const { box } = node;
  if (!box || !node.kind.lazy || !node.scrollable?.axes.length || !clips(node)) return undefined;
  const [width, height] = [
    Math.max(0, node.width - box.x.inset.sum),
    Math.max(0, node.height - box.y.inset.sum),
  ];
  return { x: box.x.inset.start, y: box.y.inset.start, width, height };
}

/** The overlap of two rectangles, with no area if they are apart. */
export function intersect(a: RectResult, b: RectResult): RectResult {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

/** The smallest rectangle around both. */
export function union(a: RectResult, b: RectResult): RectResult {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

export function contains(rect: RectResult, { x, y }: Point): boolean {
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

/** Pixels as vp. Adding 0 turns −0, which fails `toEqual`, into 0. */
export function toVp(node: Node, px: number): number {
  return px / node.root.units.vp + 0;
}

export function rectInVp(node: Node, { x, y, width, height }: RectResult): RectResult {
  return { x: toVp(node, x), y: toVp(node, y), width: toVp(node, width), height: toVp(node, height) };
}
