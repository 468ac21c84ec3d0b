import type { Point, RectResult } from '../../src/tree/geometry';
import { isLaidOut } from '../../src/tree/geometry';
import { paintedFrame } from '../../src/tree/painted';
import type { Link } from '../bind';
import type { LayerProps } from './Layer';
import type { AnchorOptions } from './bind-props';
import { given } from './options';

/** What a popup or a menu keeps clear at the window's edges, in vp. */
export const ANCHOR_INSET = { x: 12, top: 12, bottom: 12 };

/** The frame of a bound component, or else a point of the window, which is in vp. */
export function anchorOf(link: Link, point?: Point): () => RectResult | undefined {
  return () => {
    const { node } = link;
    if (!node || !isLaidOut(node)) return undefined;
    const { vp } = node.root.units;
    return point ? { x: point.x * vp, y: point.y * vp, width: 0, height: 0 } : paintedFrame(node);
  };
}

/** Parts the options that say where a panel lies from the others. */
export function splitAnchoring<Options extends AnchorOptions>(
  options: Options,
): [Partial<LayerProps>, Omit<Options, keyof AnchorOptions>] {
  const { placement, targetSpace, offset, enableArrow, ...others } = options;
  const { arrowOffset, arrowPointPosition, arrowWidth, arrowHeight, ...rest } = others;
  const arrow = { enableArrow, arrowOffset, arrowPointPosition, arrowWidth, arrowHeight };
  return [
    given({ placement, targetSpace, shift: offset, inset: ANCHOR_INSET, ...arrow }),
    rest as Omit<Options, keyof AnchorOptions>,
  ];
}
