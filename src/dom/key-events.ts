import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import { activates, type Stroke } from '../input/keys';
import type { Node } from '../tree/node';
import { isEmbedded, nodeOfElement } from './element-node';
import type { Listeners } from './environment';

/** The key code of a key that an input method takes. WebKit sends the Enter that ends a composition with it. */
const PROCESSED = 229;

/** The elements that have their own use for the keys which would scroll. */
const KEY_USERS = 'input, textarea, select, [contenteditable], video, audio';

/** WebKit on Linux has no name for the key of Shift+Tab. */
export function strokeOf({ key, code, repeat, ctrlKey, altKey, shiftKey, metaKey }: KeyboardEvent): Stroke {
  return { key: code === 'Tab' ? code : key, code, repeat, ctrlKey, altKey, shiftKey, metaKey };
}

/** Whether the browser does what the key stands for. A native button, for one, turns Enter into a click. */
function isLeftToBrowser(event: KeyboardEvent, node: Node): boolean {
  if (!isEmbedded(event.target, node)) return node.kind.button === true && activates(event);
  return (
    activates(event) || strokeOf(event).key === 'Tab' || (event.target as Element).closest(KEY_USERS) !== null
  );
}

/** Sends an element's key events to the engine. */
export function listenToKeys(frame: HTMLElement, root: FrameRoot, input: Input, listeners: Listeners): void {
  function targetOf(event: KeyboardEvent): Node | undefined {
    // Autofill sends key events that have no key.
    const taken = event.defaultPrevented || event.isComposing || event.keyCode === PROCESSED || !event.key;
    return taken ? undefined : nodeOfElement(event.target, root);
  }

  listeners.add(frame, 'keydown', (event) => {
    const node = targetOf(event);
    if (
      node &&
      (input.tellKey(node, 'Down', strokeOf(event)) ||
        (!isLeftToBrowser(event, node) && input.press(node, strokeOf(event))))
    )
      event.preventDefault();
  });
  listeners.add(frame, 'keyup', (event) => {
    const node = targetOf(event);
    if (node && input.tellKey(node, 'Up', strokeOf(event))) event.preventDefault();
  });
}
