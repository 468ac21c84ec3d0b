import type { Input } from '../input/input';
import type { Pointer } from '../input/recogniser';
import type { Point } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import type { Root } from '../tree/root';
import { nodeOfElement } from './element-node';
import { isMeasurable, Listeners } from './environment';

/** One line of a wheel that counts in lines, in vp. A notch is three of them. */
const WHEEL_LINE = 21;

/** Sends an element's pointer, click and wheel events to the engine. */
export function listenToPointers(frame: HTMLElement, root: Root, input: Input, listeners: Listeners): void {
  const { ownerDocument } = frame;
  /** While a pointer is down it is followed everywhere: it may leave the Surface, or its element may be removed. */
  const following = new Listeners();
  listeners.onRemove(() => following.remove());

  function pointOf({ clientX = 0, clientY = 0 }: MouseEvent): Point {
    const { left, top, width, height } = frame.getBoundingClientRect();
    const { vp } = root.units;
    // The page may have scaled the Surface.
    const scale = (painted: number, size: number): number =>
      (painted > 0 && size > 0 ? size / painted : 1) * vp;
    return {
      x: (clientX - left) * scale(width, root.window.width),
      y: (clientY - top) * scale(height, root.window.height),
    };
  }

  function pointerOf(event: PointerEvent): Pointer {
    const type = event.pointerType === 'touch' || event.pointerType === 'pen' ? event.pointerType : 'mouse';
    const modified = event.ctrlKey || event.metaKey || event.shiftKey;
    return { ...pointOf(event), id: event.pointerId, type, time: event.timeStamp, modified };
  }

  function targetPath({ target }: Event): Node[] {
    const node = nodeOfElement(target);
    return node ? ancestry(node) : [];
  }

  /** An event that a script or a test made has a target, but no place that means anything. */
  function pathOf(event: MouseEvent): Node[] {
    const placed = isMeasurable(frame) && (event.isTrusted || event.clientX !== 0 || event.clientY !== 0);
    return placed ? input.pathAt(pointOf(event)) : targetPath(event);
  }

  function follow(): void {
    const lift = (event: PointerEvent): void => {
      input.up(pointerOf(event), event.type === 'pointercancel');
      if (!input.pressed) following.remove();
    };
    const unlessCaptured = (event: Event): void => {
      if (input.captured && event.cancelable) event.preventDefault();
    };
    following.add(ownerDocument, 'pointermove', (event) => {
      input.move(pointerOf(event));
      if (input.captured && event.pointerType !== 'touch') ownerDocument.getSelection()?.removeAllRanges();
    });
    following.add(ownerDocument, 'pointerup', lift);
    following.add(ownerDocument, 'pointercancel', lift);
    for (const name of ['selectstart', 'dragstart', 'contextmenu'] as const)
      following.add(frame, name, unlessCaptured);
  }

  listeners.add(frame, 'pointerdown', (event) => {
    if (event.button > 0) return;
    if (!input.pressed) follow();
    input.down(pointerOf(event), pathOf(event));
  });

  // After a long press the finger drags an item, and must not pan the page. A browser decides whether a touch
  // can be stopped when it begins, so this listener cannot wait for one.
  listeners.add(
    frame,
    'touchmove',
    (event) => {
      if (input.captured && event.cancelable && event.touches.length === 1) event.preventDefault();
    },
    { passive: false },
  );

  listeners.add(frame, 'pointermove', (event) => {
    if (event.pointerType !== 'touch' && !input.captured) input.hover(pathOf(event), pointOf(event));
  });
  listeners.add(frame, 'pointerleave', () => input.hover([]));

  listeners.add(frame, 'click', (event) => {
    if (event.detail === 0 || !input.awaitsClick) input.click(targetPath(event));
    else if (!input.clickAfterLift()) event.stopPropagation();
  });

  listeners.add(
    frame,
    'wheel',
    (event) => {
      // Ctrl zooms. An event that cannot be cancelled belongs to a scroll of the page that is under way.
      if (event.ctrlKey || event.defaultPrevented || (event.isTrusted && !event.cancelable)) return;
      const { deltaMode, deltaX, deltaY, shiftKey } = event;
      const { vp } = root.units;
      const delta = shiftKey && deltaX === 0 ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY };
      const path = pathOf(event);
      const viewport = path.find((node) => node.scrollable) ?? root.page;
      const unit = (page: number): number => [vp, WHEEL_LINE * vp, page][deltaMode] ?? vp;
      const pixels = { x: delta.x * unit(viewport.width), y: delta.y * unit(viewport.height) };
      if (input.turnWheel(path, pixels, deltaMode !== 0)) event.preventDefault();
    },
    { passive: false },
  );
}
