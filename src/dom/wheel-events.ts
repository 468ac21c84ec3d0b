import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import { scrollableOf } from '../scroll/scrollable-of';
import type { Point } from '../tree/geometry';
import { pageOf, type Listeners } from './environment';
import { eventLocator } from './event-place';

/** One line of a wheel that counts in lines, in vp. A notch is three of them. */
const WHEEL_LINE = 21;

/** Whether a box of the page's own, between an event's target and the component that embeds it, can take a step. */
function scrollsNatively({ target }: WheelEvent, { x, y }: Point): boolean {
  for (let at = target as HTMLElement | null; at && !at.dataset.ark; at = at.parentElement) {
    const { overflowX, overflowY } = pageOf(at).getComputedStyle(at);
    const [overflow, step, passed, all] =
      Math.abs(x) > Math.abs(y)
        ? [overflowX, x, at.scrollLeft, at.scrollWidth - at.clientWidth]
        : [overflowY, y, at.scrollTop, at.scrollHeight - at.clientHeight];
    if (/auto|scroll/.test(overflow) && (step < 0 ? passed : all - passed) >= 1) return true;
  }
  return false;
}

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
    if (path[0]?.kind.embed && scrollsNatively(event, delta)) return;
    const scaled = (dimension: 'x' | 'y'): number => {
      const axis = path.map((node) => scrollableOf(node)?.axis(dimension)).find(Boolean);
      return delta[dimension] * ([vp, WHEEL_LINE * vp, axis?.position.range.viewport][deltaMode] ?? vp);
    };
    if (input.turnWheel(path, { x: scaled('x'), y: scaled('y'), notched: deltaMode !== 0, time }))
      event.preventDefault();
  }

  listeners.add(frame, 'wheel', onWheel, { passive: false });
}
