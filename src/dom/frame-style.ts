import type { RectResult } from '../tree/geometry';
import type { Node } from '../tree/node';

/** The place and size of an element, in CSS pixels. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Physical pixels as CSS pixels, with no more digits than matter. */
export function toCssPixels(node: Node, px: number): number {
  const vp = px / node.root.units.vp;
  return Number.isInteger(vp) ? vp : Math.round(vp * 1e4) / 1e4;
}

export function frameOf(node: Node, { x, y, width, height }: RectResult = node): Frame {
  return {
    left: toCssPixels(node, x),
    top: toCssPixels(node, y),
    width: toCssPixels(node, width),
    height: toCssPixels(node, height),
  };
}

export function frameCss({ left, top, width, height }: Frame): string {
  return `position:absolute;left:${left}px;top:${top}px;width:${width}px;height:${height}px;`;
}

/** Writes the lengths that differ. A browser reads one such length much faster than a list of declarations. */
export function moveFrame({ style }: HTMLElement, from: Frame, to: Frame): void {
  if (to.left !== from.left) style.left = `${to.left}px`;
  if (to.top !== from.top) style.top = `${to.top}px`;
  if (to.width !== from.width) style.width = `${to.width}px`;
  if (to.height !== from.height) style.height = `${to.height}px`;
}
