import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import type { WindowOptions } from '../tree/window';
import { describe } from '../values/describe';
import { isAbsent, nonNegative } from '../values/parser';
import { isMeasurable, Listeners, pageOf } from './environment';
import { canvasMeasurer, loadDefaultFont, onFontsLoaded } from './fonts';
import { listenToKeys } from './key-events';
import { DomPainter } from './painter';
import { listenToPointers } from './pointer-events';

/** A size that is not given follows the parent. */
export function frameSize(size: unknown): string {
  const given = nonNegative(size, []);
  return given === undefined ? '100%' : `${given}px`;
}

/** Joins a root to an element: it paints there, takes input from there, and follows its size and the display. */
export class Screen {
  private readonly frame: HTMLElement;
  private readonly listeners = new Listeners();
  private readonly mediaListeners = new Listeners();
  /** The last size that could be measured. It stands while the element is hidden. */
  private measured: { readonly width?: number; readonly height?: number } = {};
  private media = { density: 1, reducedMotion: false };

  constructor(
    container: HTMLElement,
    private readonly root: FrameRoot,
    input: Input,
    private options: WindowOptions,
  ) {
    const { ownerDocument } = container;
    this.frame = container.appendChild(ownerDocument.createElement('div'));
    root.painter = new DomPainter(root, this.frame);
    listenToPointers(this.frame, root, input, this.listeners);
    listenToKeys(this.frame, root, input, this.listeners);

    loadDefaultFont(ownerDocument);
    this.listeners.onRemove(
      onFontsLoaded(ownerDocument, () => root.pipeline.run(() => root.remeasureText())),
    );
    this.readMedia();
    this.resize();
    this.apply();
    this.observeSize();
  }

  configure(options: WindowOptions): void {
    const resized = options.width !== this.options.width || options.height !== this.options.height;
    this.options = options;
    if (resized) this.resize();
    this.apply();
  }

  dispose(): void {
    this.listeners.remove();
    this.mediaListeners.remove();
    this.root.painter = undefined;
    this.frame.remove();
  }

  private observeSize(): void {
    const { ResizeObserver }: Partial<typeof globalThis> = pageOf(this.frame);
    if (!ResizeObserver) return;
    const observer = new ResizeObserver(() => {
      this.measure();
      this.root.pipeline.run(() => this.apply());
    });
    observer.observe(this.frame);
    this.listeners.onRemove(() => observer.disconnect());
  }

  /** A query for the present density stops matching when the page is zoomed or moved to another display. */
  private readMedia(): void {
    const page: Partial<Window> = pageOf(this.frame);
    const density = page.devicePixelRatio ?? 1;
    const motion = page.matchMedia?.('(prefers-reduced-motion: reduce)');
    this.media = { density, reducedMotion: motion?.matches ?? false };
    this.mediaListeners.remove();
    for (const query of [motion, page.matchMedia?.(`(resolution: ${density}dppx)`)]) {
      // The stand-ins that tests put in jsdom often cannot be listened to.
      if (typeof query?.addEventListener !== 'function') continue;
      this.mediaListeners.add(query, 'change', () => {
        this.readMedia();
        this.root.pipeline.run(() => this.apply());
      });
    }
  }

  /** The size that the options fix. An invalid one counts as not given. */
  private given(side: 'width' | 'height'): number | undefined {
    const input = this.options[side];
    const size = nonNegative(input, []);
    if (size === undefined && !isAbsent(input)) {
      this.root.warn(`<Surface> got an invalid ${side}: ${describe(input)}. It uses its parent's ${side}.`);
    }
    return size;
  }

  private resize(): void {
    const { width, height } = this.options;
    this.frame.style.cssText = `position:relative;width:${frameSize(width)};height:${frameSize(height)}`;
    this.measure();
  }

  /** Computed sizes, because a transform on the page must not change the layout. */
  private measure(): void {
    const { frame } = this;
    const fixedHeight = this.given('height') !== undefined;
    if ((fixedHeight && this.given('width') !== undefined) || !isMeasurable(frame)) return;
    const style = pageOf(frame).getComputedStyle(frame);
    const [width, height] = [style.width, style.height].map((size) => nonNegative(parseFloat(size), []));
    this.measured = { width, height };
    if (height === 0 && !fixedHeight) {
      this.root.warn(
        '<Surface> is 0 high, because it fills a parent that has no height. Give one of them a height.',
      );
    }
  }

  private apply(): void {
    const { options, measured, media } = this;
    this.root.setWindow({
      ...options,
      width: this.given('width') ?? measured.width,
      height: this.given('height') ?? measured.height,
      density: options.density ?? media.density,
      reducedMotion: options.reducedMotion ?? media.reducedMotion,
      measureText: options.measureText ?? canvasMeasurer(this.frame.ownerDocument),
    });
  }
}
