import { isClickable, isEnabled } from '../input/events';
import { scrollableOf } from '../scroll/scrollable-of';
import { isNative } from '../tree/kind';
import { levelOf, type Node } from '../tree/node';
import type { TextBlock } from '../tree/text-block';
import { CONTROL_RESET } from './controls';
import { boxCss } from './css';
import { frameOf, transformCss, type Frame } from './frame-style';
import { portCss } from './scroll-port';
import { blockCss, TEXT_DEFAULTS } from './text';
import { touchCss } from './touch-action';

/** Keeps the page's own styles out, all but the two by which it may hide or freeze the Surface. */
const PAGE_CSS = `all:initial;display:block;visibility:inherit;pointer-events:inherit;direction:ltr;isolation:isolate;print-color-adjust:exact;${TEXT_DEFAULTS}`;

/** How a node's own element looks now, and what the elements inside it need to know of that. */
export interface Face {
  readonly frame: Frame;
  readonly transform: string;
  /** All of its style but those two. */
  readonly css: string;
  readonly text: TextBlock | undefined;
  /** Some of its children have a level of their own. */
  readonly isolated: boolean;
}

export function faceOf(node: Node, dormant: boolean): Face {
  const { kind, style, container, flight } = node;
  const text = kind.text?.(node);
  const clickable = isClickable(node);
  const enabled = (!clickable && !isNative(kind)) || isEnabled(node);
  const isolated = node.shown.some((child) => levelOf(child) !== 0);
  const level = levelOf(node);
  const scrollable = scrollableOf(node);

  let css = (!container ? PAGE_CSS : kind.button ? CONTROL_RESET : '') + boxCss(node, enabled);
  if (!container && node.root.window.colorMode === 'Dark') css += 'color-scheme:dark;';
  if (text) css += blockCss(node, text);
  if (level !== 0) css += `z-index:${level};`;
  if (isolated) css += 'isolation:isolate;';
  if (clickable && enabled) css += 'cursor:pointer;';
  if (style.hitTestBehavior === 'None') css += 'pointer-events:none;';
  else if (container?.style.hitTestBehavior === 'None') css += 'pointer-events:auto;';
  // A focus ring outside the frame would be cut off by the container around it.
  if (container?.scrollable ?? node.scrollable) css += 'outline-offset:-2px;';
  if (kind.holdsText && kind.copyable?.(node) === false) css += '-webkit-user-select:none;user-select:none;';
  // An item that has scrolled away has an element only so that the field inside it keeps the focus.
  if (!node.placed && !flight?.leaving) css += 'opacity:0;pointer-events:none;';
  const moved = (flight ?? style.scale ?? style.rotate ?? style.transform) !== undefined;
  if (moved) css += 'transform-origin:0 0;';
  if (dormant) css += 'content-visibility:auto;';
  return {
    frame: frameOf(node, flight && { ...flight.frame, x: node.x, y: node.y }),
    transform: moved ? transformCss(node) : '',
    css: css + touchCss(node) + (scrollable ? portCss(scrollable) : ''),
    text,
    isolated,
  };
}
