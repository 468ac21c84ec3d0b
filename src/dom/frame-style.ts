import type { RectResult } from '../tree/geometry';
import type { Node } from '../tree/node';
import { matrixOf, paintedBox } from '../tree/painted';
import { flatten } from '../values/matrix';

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

/** What moves a node from its frame to where it is painted. A browser needs no layout for that. */
export function transformCss(node: Node): string {
  const [{ x, y }, matrix] = [paintedBox(node), matrixOf(node)];
  const [dx, dy] = [toCssPixels(node, x - node.x), toCssPixels(node, y - node.y)];
  const shift = dx === 0 && dy === 0 ? '' : `translate(${dx}px,${dy}px)`;
  if (!matrix) return shift;
  const { vp } = node.root.units;
  const { a, b, c, d, e, f, p, q, r } = flatten(matrix);
  if (p === 0 && q === 0 && r === 1) return `${shift} matrix(${[a, b, c, d, e / vp, f / vp].join()})`;
  return `${shift} matrix3d(${[a, b, 0, p * vp, c, d, 0, q * vp, 0, 0, 1, 0, e / vp, f / vp, 0, r].join()})`;
}
