import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import type { Pointer } from '../tree/recogniser';
import { Listeners } from './environment';
import { eventLocator, targetPath } from './event-place';
import { listenToWheel } from './wheel-events';

/** A handler on the page that stops an event must not leave a pointer down for ever. */
const EARLY = { capture: true };

/** Sends an element's pointer, click and wheel events to the engine. */
export function listenToPointers(
  frame: HTMLElement,
  root: FrameRoot,
  input: Input,
  listeners: Listeners,
): void {
  const { ownerDocument } = frame;
  const { pointOf, pathOf } = eventLocator(frame, root, input);
  /** While a pointer is down it is followed everywhere: it may leave the Surface, or its element may be removed. */
  const following = new Listeners();
  listeners.onRemove(() => following.remove());

  function pointerOf(event: PointerEvent): Pointer {
    const type = event.pointerType === 'touch' || event.pointerType === 'pen' ? event.pointerType : 'mouse';
    const modified = event.ctrlKey || event.metaKey || event.shiftKey;
    return { ...pointOf(event), id: event.pointerId, type, time: event.timeStamp, modified };
  }

  function follow(): void {
    const lift = (event: PointerEvent): void => {
      input.up(pointerOf(event), event.type !== 'pointerup');
      if (!input.pressed) following.remove();
    };
    const unlessCaptured = (event: Event): void => {
      if (input.captured && event.cancelable) event.preventDefault();
    };
    const move = (event: PointerEvent): void => {
      // A menu or a dialog may have swallowed the release of the button.
      if (event.isTrusted && event.pointerType === 'mouse' && event.buttons === 0) return lift(event);
      input.move(pointerOf(event));
      if (input.captured && event.pointerType !== 'touch') ownerDocument.getSelection()?.removeAllRanges();
    };
    following.add(ownerDocument, 'pointermove', move, EARLY);
    following.add(ownerDocument, 'pointerup', lift, EARLY);
    following.add(ownerDocument, 'pointercancel', lift, EARLY);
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

  listenToWheel(frame, root, input, listeners);
}
