import { boxOf, place } from '../../layout/measure';
import type { Dimension } from '../../tree/constraint';
import type { Point, RectResult } from '../../tree/geometry';
import type { Node } from '../../tree/node';
import { toPx } from '../../values/length';
import { clamp } from '../../values/numbers';
import { leftOf, rightOf } from '../../values/sides';
import { indicatorOptionsOf, type ControlledNode } from './control-props';
import { axisOfSwiper } from './props';

/** Where an indicator of this size lies, from the Swiper's inner corner. By default, in the middle of the far edge. */
export function placeIndicator(node: ControlledNode, width: number, height: number): RectResult {
  const options = indicatorOptionsOf(node);
  const { rtl, root } = node;
  const startOf = (dimension: Dimension, size: number): number => {
    const { inner } = boxOf(node)[dimension];
    const spare = inner - size;
    const [near, far] =
      dimension === 'x' ? [leftOf(options, rtl), rightOf(options, rtl)] : [options.top, options.bottom];
    if (near !== undefined) return clamp(toPx(near, root.units, inner), 0, spare);
    if (far !== undefined) return clamp(spare - toPx(far, root.units, inner), 0, spare);
    if (dimension === axisOfSwiper(node)) return spare / 2;
    return dimension === 'x' && rtl ? 0 : spare;
  };
  return { x: startOf('x', width), y: startOf('y', height), width, height };
}

/** Places a measured child over the pages, where it stays while they move. */
export function pin(child: Node, { x, y }: Point): Node {
  const shift = child.container?.scrollable?.shift;
  place(child, x - (shift?.x ?? 0), y - (shift?.y ?? 0));
  child.raised = true;
  return child;
}
