import { currentRect } from '../../src/tree/painted';
import type { Node } from '../../src/tree/node';

export const MEASURES = [
  'x',
  'y',
  'width',
  'height',
  'left',
  'top',
  'right',
  'bottom',
  'centerX',
  'centerY',
] as const;

export type Measure = (typeof MEASURES)[number];

/** A node's rectangle with its edges and centre lines, in vp from the window's corner. */
export function measuresOf(node: Node): Readonly<Record<Measure, number>> {
  const { x, y, width, height } = currentRect(node);
  const [right, bottom] = [x + width, y + height];
  return {
    x,
    y,
    width,
    height,
    left: x,
    top: y,
    right,
    bottom,
    centerX: x + width / 2,
    centerY: y + height / 2,
  };
}
