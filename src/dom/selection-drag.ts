import type { FrameRoot } from '../frame/root';
import { ancestry } from '../tree/node';
import { clamp } from '../values/numbers';
import { nodeOfElement } from './element-node';
import type { Listeners } from './environment';
import { viewOf } from './view';

/** How far inside its container the end of a selection is looked for, in CSS pixels. */
const MARGIN = 4;

function caretAt(document: Document, x: number, y: number): readonly [Node, number] | undefined {
  const { caretPositionFromPoint, caretRangeFromPoint }: Partial<Document> = document;
  const position = caretPositionFromPoint?.call(document, x, y);
  if (position) return [position.offsetNode, position.offset];
  const range = caretRangeFromPoint?.call(document, x, y);
  return range ? [range.startContainer, range.startOffset] : undefined;
}

/**
 * Ends a selection that is dragged out of a scrolling container at the text that has scrolled to its edge. Between
 * placed elements, Firefox and WebKit would take the pointer to be at the start of the Surface.
 */
export function listenToSelecting(frame: HTMLElement, root: FrameRoot, listeners: Listeners): void {
  const document = frame.ownerDocument;
  let mouse: MouseEvent | undefined;

  function extend(): void {
    const selection = document.getSelection();
    const start = mouse && selection && nodeOfElement(selection.anchorNode, root);
    const container = viewOf(start ? ancestry(start).find((node) => node.scrollable) : undefined)?.element;
    if (!mouse || !selection || !container || selection.isCollapsed) return;
    const { clientX: x, clientY: y, target } = mouse;
    const { left, top, right, bottom } = container.getBoundingClientRect();
    const inside = x >= left && x < right && y >= top && y < bottom;
    // Text that the pointer has gone on to is meant to be selected too.
    const onText = Array.from((target as Node).childNodes).some(
      (child) => child.nodeType === child.TEXT_NODE && child.textContent?.trim(),
    );
    if (inside || (onText && !container.contains(target as Node))) return;
    const caret = caretAt(
      document,
      clamp(x, left + MARGIN, right - MARGIN),
      clamp(y, top + MARGIN, bottom - MARGIN),
    );
    if (caret && (caret[0] !== selection.focusNode || caret[1] !== selection.focusOffset))
      selection.extend(...caret);
  }

  listeners.add(document, 'mousemove', (event) => (mouse = event.buttons === 1 ? event : undefined));
  listeners.add(document, 'mouseup', () => (extend(), (mouse = undefined)), { capture: true });
  listeners.add(document, 'selectionchange', extend);
  listeners.add(frame, 'scroll', extend, { capture: true });
}
