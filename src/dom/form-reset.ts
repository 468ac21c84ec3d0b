import type { FrameRoot } from '../frame/root';
import { walk, type Node } from '../tree/node';
import type { Listeners } from './environment';
import { viewOf } from './view';

/** The browser is about to put each field's default value into it. */
function reset(node: Node): void {
  node.kind.reset?.(node);
  const field = node.kind.field?.(node);
  const input = viewOf(node)?.focusTarget as HTMLInputElement | undefined;
  if (field && input) input.defaultValue = field.value;
}

/** Resets an element's inputs with the form around it. */
export function listenToReset(frame: HTMLElement, root: FrameRoot, listeners: Listeners): void {
  listeners.add(frame.getRootNode(), 'reset', ({ target, defaultPrevented }) => {
    if (!defaultPrevented && (target as Element).contains(frame))
      root.pipeline.run(() => walk(root.page, reset));
  });
}
