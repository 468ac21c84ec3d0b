import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import { focusOnPress, tabIndexOf, takesFocus } from '../input/focusable';
import { ancestry } from '../tree/node';
import { isEmbedded, nodeOfElement } from './element-node';
import { activeElementIn, isMeasurable, type Listeners } from './environment';
import { targetPath } from './event-place';
import { strokeOf } from './key-events';
import { viewOf } from './view';

/** Tells the engine where the browser has put the focus, and keeps a press from putting it where it may not go. */
export function listenToFocus(frame: HTMLElement, root: FrameRoot, input: Input, listeners: Listeners): void {
  const { focus, pipeline } = root;

  listeners.add(frame, 'mousedown', (event) => {
    const path = targetPath(event, root);
    if (event.defaultPrevented || !path[0] || isEmbedded(event.target, path[0])) return;
    const [taker, nearest] = [focusOnPress(path), path.find((node) => tabIndexOf(node) !== undefined)];
    // The browser focuses the nearest element that it can, except that Safari passes over a button.
    const agreed = taker === nearest || (taker !== 'stays' && nearest === focus.node);
    if (!agreed) event.preventDefault();
    if (taker !== 'stays' && (!agreed || taker?.style.focusOnTouch))
      pipeline.run(() => focus.moveTo(taker, true));
  });

  let tabbing = false;
  for (const name of ['keydown', 'keyup'] as const) {
    const note = (event: KeyboardEvent): boolean =>
      (tabbing = name === 'keydown' && strokeOf(event).key === 'Tab');
    listeners.add(frame.ownerDocument, name, note, { capture: true });
  }

  listeners.add(frame, 'focusin', (event) => {
    const node = nodeOfElement(event.target, root);
    // The same one gets it again when the user comes back to the window, and that must not scroll.
    if (!node || node === focus.node || root.painter?.painting) return;
    if (!takesFocus(node)) return (event.target as HTMLElement).blur();
    // Scrolling under a pointer that is down would move its target away before the click.
    const byPointer = input.pressed || input.awaitsClick;
    // For Tab, the browser has put the element in the middle of each container. A device scrolls no more than it must.
    const rewinds = tabbing && !node.kind.embed;
    for (const at of ancestry(node)) viewOf(at)?.port?.[rewinds ? 'rewind' : 'follow']();
    pipeline.run(() => {
      if (!byPointer && !node.kind.embed) focus.scrollTo(node);
      focus.moveTo(node, byPointer);
    });
    if (rewinds && isMeasurable(frame))
      (event.target as Element).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  });

  listeners.add(frame, 'focusout', ({ target, relatedTarget }) => {
    const staysHere = target === activeElementIn(frame) || nodeOfElement(relatedTarget, root) !== undefined;
    if (focus.node && !staysHere && !root.painter?.painting) pipeline.run(() => focus.moveTo(undefined));
  });
}
