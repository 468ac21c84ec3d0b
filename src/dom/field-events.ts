import type { FrameRoot } from '../frame/root';
import { isLaidOut } from '../tree/geometry';
import { walk, type Node } from '../tree/node';
import { nodeOfElement } from './element-node';
import type { Listeners } from './environment';
import { composing } from './field-text';
import { viewOf } from './view';

/** The browser is about to put each field's default value into it. */
function reset(node: Node): void {
  node.kind.reset?.(node);
  const field = node.kind.field?.(node);
  const input = viewOf(node)?.focusTarget as HTMLInputElement | undefined;
  if (field && input) input.defaultValue = field.value;
}

/** Sends what is typed in an element's fields to the engine, and resets its inputs with the form around it. */
export function listenToFields(frame: HTMLElement, root: FrameRoot, listeners: Listeners): void {
  function enter({ target }: Event): void {
    const node = nodeOfElement(target, root);
    const field = node?.kind.field?.(node);
    if (field && target && !composing.has(target))
      root.pipeline.run(() => field.enter((target as HTMLInputElement).value));
  }

  // Typing sends `input`, but a script or a test may send `change` alone. The same text twice counts once.
  listeners.add(frame, 'input', (event) => event.isComposing || enter(event));
  listeners.add(frame, 'change', enter);
  listeners.add(frame, 'compositionstart', ({ target }) => target && composing.add(target));
  // A browser that takes the focus from a field does not always say that its composition has ended.
  for (const name of ['compositionend', 'focusout'] as const) {
    listeners.add(frame, name, (event) => event.target && composing.delete(event.target) && enter(event), {
      capture: true,
    });
  }

  // The browser scrolls to the caret, but an item that has been scrolled away has no true place to go to.
  listeners.add(frame, 'beforeinput', ({ target }) => {
    const node = nodeOfElement(target, root);
    if (node && !isLaidOut(node)) root.pipeline.run(() => root.focus.scrollTo(node));
  });

  listeners.add(frame.getRootNode(), 'reset', ({ target, defaultPrevented }) => {
    if (!defaultPrevented && (target as Element).contains(frame))
      root.pipeline.run(() => walk(root.page, reset));
  });
}
