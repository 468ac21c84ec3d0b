import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import { bindingOf } from '../tree/binding';
import type { Pointer } from '../tree/recogniser';
import type { MouseAction, MouseButton } from '../values/enums';
import { Listeners } from './environment';
import { eventLocator, targetPath } from './event-place';
import { listenToTrackpad } from './trackpad-events';
import { listenToWheel } from './wheel-events';

/** A handler on the page that stops an event must not leave a pointer down for ever. */
const EARLY = { capture: true };

/** By `PointerEvent.button`, each with its bit in `buttons`. */
const BUTTONS = [
  ['Left', 1],
  ['Middle', 4],
  ['Right', 2],
  ['Back', 8],
  ['Forward', 16],
] as const;

/** A second button that goes down or comes up is sent as a move. */
function mouseActionOf({
  type,
  button,
  buttons,
  isTrusted,
}: PointerEvent): readonly [MouseAction, MouseButton] {
  const [changed = 'None', bit = 0] = BUTTONS[button] ?? [];
  if (type !== 'pointermove') return [type === 'pointerdown' ? 'Press' : 'Release', changed];
  if (isTrusted && bit !== 0) return [buttons & bit ? 'Press' : 'Release', changed];
  return ['Move', BUTTONS.find(([, each]) => buttons & each)?.[0] ?? 'None'];
}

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
    const { pointerId: id, timeStamp: time, pressure, tiltX, tiltY } = event;
    return { ...pointOf(event), id, type, time, modified, pressure, tiltX, tiltY };
  }

  /** While a pointer is followed, an event inside the frame is heard twice. */
  const told = new WeakSet<Event>();

  function tellMouse(event: PointerEvent): void {
    if (told.has(event) || pointerOf(event).type !== 'mouse') return;
    told.add(event);
    const [action, button] = mouseActionOf(event);
    input.mouse(pathOf(event), pointOf(event), action, button);
  }

  /** Keeps a gesture's pointer when it passes over an iframe, or out of the window. */
  function hold({ isTrusted, pointerId }: PointerEvent): void {
    if (isTrusted && input.captured) frame.setPointerCapture(pointerId);
  }

  function follow(): void {
    const lift = (event: PointerEvent): void => {
      tellMouse(event);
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
      tellMouse(event);
      if (!input.captured || event.pointerType === 'touch') return;
      ownerDocument.getSelection()?.removeAllRanges();
      hold(event);
    };
    following.add(ownerDocument, 'pointermove', move, EARLY);
    following.add(ownerDocument, 'pointerup', lift, EARLY);
    following.add(ownerDocument, 'pointercancel', lift, EARLY);
    for (const name of ['selectstart', 'dragstart', 'contextmenu'] as const)
      following.add(frame, name, unlessCaptured);
  }

  listeners.add(frame, 'pointerdown', (event) => {
    if (event.button <= 0) {
      if (!input.pressed) follow();
      input.down(pointerOf(event), pathOf(event));
      hold(event);
    }
    tellMouse(event);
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

  const hover = (event: PointerEvent): void => {
    if (event.pointerType !== 'touch' && !input.captured) input.hover(pathOf(event), pointOf(event));
  };
  // A browser also sends `pointerover` when the page moves under a still mouse.
  listeners.add(frame, 'pointerover', hover);
  listeners.add(frame, 'pointermove', hover);
  listeners.add(frame, 'pointerleave', () => input.hover([]));
  listeners.add(frame, 'pointerout', ({ relatedTarget }) => relatedTarget ?? input.hover([]));
  listeners.add(frame, 'pointermove', tellMouse);
  listeners.add(frame, 'pointerup', tellMouse);

  listeners.add(frame, 'contextmenu', (event) => {
    if (pathOf(event).some((node) => bindingOf(node)?.contextMenu)) event.preventDefault();
  });

  listeners.add(frame, 'click', (event) => {
    if (event.detail === 0 || !input.awaitsClick) input.click(targetPath(event, root));
    else if (!input.clickAfterLift()) event.stopPropagation();
  });

  listenToWheel(frame, root, input, listeners);
  listenToTrackpad(frame, root, input, listeners);
}
