import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import { reveal } from '../scroll/jump';
import { nodeOfElement } from './element-node';
import type { Listeners } from './environment';

/** Sends an element's key, focus and text events to the engine. */
export function listenToKeys(frame: HTMLElement, root: FrameRoot, input: Input, listeners: Listeners): void {
  listeners.add(frame, 'keydown', (event) => {
    const node = nodeOfElement(event.target);
    if (
      !node ||
      event.defaultPrevented ||
      event.isComposing ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey
    )
      return;
    // A native button turns these into a click by itself.
    if (node.kind.button && (event.key === 'Enter' || event.key === ' ')) return;
    if (input.press(node, event.shiftKey && event.key === ' ' ? 'Shift+ ' : event.key))
      event.preventDefault();
  });

  /** The element that kept the focus when the window lost it. Coming back to it must not scroll. */
  let parked: EventTarget | null = null;

  listeners.add(frame, 'focusin', ({ target }) => {
    const node = nodeOfElement(target);
    const returning = target === parked;
    parked = null;
    root.focused = node;
    // Scrolling under a pointer that is down would move its target away before the click.
    if (node && !returning && !input.pressed && !input.awaitsClick && !root.painter?.painting)
      root.pipeline.run(() => reveal(node));
  });
  listeners.add(frame, 'focusout', ({ target }) => {
    parked = target === frame.ownerDocument.activeElement ? target : null;
    root.focused = undefined;
  });

  // Typing sends `input`, but a script or a test may send `change` alone. The same text twice counts once.
  for (const name of ['input', 'change'] as const) {
    listeners.add(frame, name, ({ target }) => {
      const node = nodeOfElement(target);
      const field = node?.kind.field?.(node);
      if (field) root.pipeline.run(() => field.enter((target as HTMLInputElement).value));
    });
  }
}
