import { boxOf } from '../layout/measure';
import type { Picture } from '../tree/controls';
import type { Node } from '../tree/node';
import type { ImageFit } from '../values/enums';
import { rectCss } from './css';
import type { Piece } from './piece';

/** Takes a native control's own look away, but not its focus ring. */
export const CONTROL_RESET =
  'appearance:none;margin:0;border:0;padding:0;background:none;font:inherit;color:inherit;white-space:inherit;' +
  'text-rendering:inherit;letter-spacing:inherit;text-transform:none;';

const FITS: Readonly<Record<ImageFit, string>> = {
  Contain: 'contain',
  Cover: 'cover',
  Auto: 'cover',
  Fill: 'fill',
  ScaleDown: 'scale-down',
  None: 'none',
};

/** The listeners are the element's own, as a picture may arrive while that is out of the document. */
export function watchImage(node: Node, img: HTMLImageElement): void {
  const settled = ({ type }: Event): void => {
    const size = type === 'load' ? { width: img.naturalWidth, height: img.naturalHeight } : undefined;
    if (node.connected) node.root.pipeline.run(() => node.kind.picture?.(node).loaded(size));
  };
  img.onload = settled;
  img.onerror = (event) => settled(event as Event);
}

export function paintImage(node: Node, { src, fit }: Picture, img: Piece): void {
  const { x, y } = boxOf(node);
  const inner = {
    x: x.inset.start,
    y: y.inset.start,
    width: node.width - x.inset.sum,
    height: node.height - y.inset.sum,
  };
  img.style(`${rectCss(node, inner)}max-width:none;object-fit:${FITS[fit]}`);
  img.describe({ src: src || undefined, alt: node.style.accessibilityText, draggable: false });
}
