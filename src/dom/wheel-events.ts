import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import { scrollableOf } from '../scroll/scrollable-of';
import type { Listeners } from './environment';
import { eventLocator } from './event-place';

/** One line of a wheel that counts in lines, in vp. A notch is three of them. */
const WHEEL_LINE = 21;

/** Sends an element's wheel events to the engine, and leaves those that it has no use for to the page. */
export function listenToWheel(frame: HTMLElement, root: FrameRoot, input: Input, listeners: Listeners): void {
  const { pathOf } = eventLocator(frame, root, input);

  function onWheel(event: WheelEvent): void {
    // Ctrl zooms. An event that cannot be cancelled belongs to a scroll of the page that is under way.
    if (event.ctrlKey || event.defaultPrevented || (event.isTrusted && !event.cancelable)) return;
    const { deltaMode, deltaX, deltaY, shiftKey, timeStamp: time } = event;
    const { vp } = root.units;
    const delta = shiftKey && deltaX === 0 ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY };
    const path = pathOf(event);
    const scaled = (dimension: 'x' | 'y'): number => {
      const axis = path.map((node) => scrollableOf(node)?.axis(dimension)).find(Boolean);
      return delta[dimension] * ([vp, WHEEL_LINE * vp, axis?.position.range.viewport][deltaMode] ?? vp);
    };
    if (input.turnWheel(path, { x: scaled('x'), y: scaled('y'), notched: deltaMode !== 0, time }))
      event.preventDefault();
  }

  listeners.add(frame, 'wheel', onWheel, { passive: false });
}
