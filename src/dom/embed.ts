import { isEnabled } from '../input/events';
import { boxOf } from '../layout/measure';
import type { Embed, SourceSize } from '../tree/controls';
import type { Node } from '../tree/node';
import { cssPx } from './css';
import { isMeasurable } from './environment';
import type { Piece } from './piece';

/** An element for the page's own content. */
export interface Holder {
  readonly element: HTMLElement;
  readonly dispose: () => void;
}

/** `resized` hears of its size in CSS pixels whenever that changes, except while it is hidden. */
export function createHolder(resized: (size: SourceSize) => void): Holder {
  const element = document.createElement('div');
  const { ResizeObserver }: Partial<typeof globalThis> = globalThis;
  const observer =
    ResizeObserver &&
    new ResizeObserver(([entry]) => {
      if (entry && isMeasurable(element)) resized(entry.contentRect);
    });
  observer?.observe(element);
  return { element, dispose: () => observer?.disconnect() };
}

/** Undoes what the Surface sets for the sake of its own text. */
const EMBED_RESET =
  'display:flow-root;box-sizing:border-box;white-space:normal;text-rendering:auto;font-variant-ligatures:normal;text-spacing-trim:normal;';

export function paintEmbed(node: Node, { width, height, maxWidth }: Embed, holder: Piece): void {
  const { x, y } = boxOf(node);
  const size = (px: number | undefined): string => (px === undefined ? 'max-content' : cssPx(node, px));
  holder.style(
    `${EMBED_RESET}position:absolute;left:${cssPx(node, x.inset.start)};top:${cssPx(node, y.inset.start)};` +
      `width:${size(width)};height:${size(height)};direction:${node.rtl ? 'rtl' : 'ltr'};` +
      (width === undefined && maxWidth < Infinity ? `max-width:${size(maxWidth)};` : ''),
  );
  holder.describe({ inert: isEnabled(node) ? undefined : '' });
}
