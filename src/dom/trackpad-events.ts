import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import { clamp } from '../values/numbers';
import type { Listeners } from './environment';
import { eventLocator } from './event-place';

/** Browsers report a pinch as a wheel with Ctrl, whose pixels are this many times the logarithm of the scale. */
const PIXELS_PER_LOG = -100;

/** A mouse's notch is far longer than a trackpad's step, and counts as no more than this many pixels. */
const LONGEST_STEP = 25;

/** What Safari sends for a pinch, in place of a wheel. */
interface SafariGesture extends MouseEvent {
  readonly scale: number;
}

/** Sends a trackpad's pinch to the engine, and lets it zoom the page if no gesture takes it. */
export function listenToTrackpad(
  frame: HTMLElement,
  root: FrameRoot,
  input: Input,
  listeners: Listeners,
): void {
  const { pathOf, pointOf } = eventLocator(frame, root, input);

  function zoom(event: MouseEvent, factor: number): void {
    if (event.defaultPrevented || !(factor > 0 && factor < Infinity)) return;
    if (input.zoom(pathOf(event), pointOf(event), factor)) event.preventDefault();
  }

  function onWheel(event: WheelEvent): void {
    if (!event.ctrlKey) return;
    const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : LONGEST_STEP);
    zoom(event, Math.exp(clamp(pixels, -LONGEST_STEP, LONGEST_STEP) / PIXELS_PER_LOG));
  }

  let lastScale = 1;
  function onGesture(event: Event): void {
    const { scale, type } = event as SafariGesture;
    zoom(event as SafariGesture, type === 'gesturestart' ? 1 : scale / lastScale);
    lastScale = scale;
  }

  listeners.add(frame, 'wheel', onWheel, { passive: false });
  for (const name of ['gesturestart', 'gesturechange']) {
    frame.addEventListener(name, onGesture);
    listeners.onRemove(() => frame.removeEventListener(name, onGesture));
  }
}
