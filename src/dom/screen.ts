import type { Input } from '../frame/input';
import type { FrameRoot } from '../frame/root';
import type { WindowOptions } from '../tree/window';
import { describe } from '../values/describe';
import { isAbsent, nonNegative } from '../values/parser';
import { listenToCopying } from './copy';
import { isMeasurable, Listeners, pageOf } from './environment';
import { listenToFocus } from './focus-events';
import { canvasMeasurer, loadDefaultFont, onFontsLoaded } from './fonts';
import { CONNECTED, createFrame } from './frame-element';
import { listenToReset } from './form-reset';
import { listenToKeys } from './key-events';
import { DomPainter } from './painter';
import { listenToPointers } from './pointer-events';
import { listenToSelecting } from './selection-drag';

/** A size that is not given follows the parent. */
export function frameSize(size: unknown): string {
  const given = nonNegative(size, []);
  return given === undefined ? '100%' : `${given}px`;
}

/** Joins a root to an element: it paints there, takes input from there, and follows its size and the display. */
export class Screen {
  private readonly frame: HTMLElement;
  private readonly painter: DomPainter;
  /** The document or the shadow root that the listeners were added for. */
  private home: object | undefined;
  private readonly listeners = new Listeners();
  private readonly mediaListeners = new Listeners();
  /** The last size that could be measured. It stands while the element is hidden. */
  private measured: { readonly width?: number; readonly height?: number } = {};
  private media = { density: 1, reducedMotion: false, dark: false };

  constructor(
    container: HTMLElement,
    private readonly root: FrameRoot,
    private readonly input: Input,
    private options: WindowOptions,
  ) {
    this.frame = container.appendChild(createFrame(container.ownerDocument));
    root.painter = this.painter = new DomPainter(root, this.frame);
    this.listen();
    this.resize();
    this.apply();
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

  private listen(): void {
    const { frame, root, input, listeners } = this;
    this.home = frame.getRootNode();
    listeners.remove();
    listenToPointers(frame, root, input, listeners);
    listenToKeys(frame, root, input, listeners);
    listenToFocus(frame, root, input, listeners);
    listenToReset(frame, root, listeners);
    listenToCopying(frame, listeners);
    listenToSelecting(frame, root, listeners);
    listeners.add(frame, CONNECTED as 'load', () => this.moved());

    loadDefaultFont(frame.ownerDocument);
    listeners.onRemove(
      onFontsLoaded(frame.ownerDocument, () => root.pipeline.run(() => root.remeasureText())),
    );
    this.readMedia();

    const { ResizeObserver }: Partial<typeof globalThis> = pageOf(frame);
    const observer = ResizeObserver && new ResizeObserver(() => this.refit());
    observer?.observe(frame);
    listeners.onRemove(() => observer?.disconnect());
  }

  private moved(): void {
    if (this.frame.getRootNode() !== this.home) this.listen();
    this.root.focus.moveTo(undefined);
    this.refit();
  }

  private refit(): void {
    this.measure();
    this.painter.restoreOffsets();
    this.root.pipeline.run(() => this.apply());
  }

  /**
   * A query for the present density stops matching when the page is zoomed or moved to another display. Printing
   * gives the frame the paper's width, and tells no ResizeObserver.
   */
  private readMedia(): void {
    const page: Partial<Window> = pageOf(this.frame);
    const density = page.devicePixelRatio ?? 1;
    const queries = [
      '(prefers-reduced-motion: reduce)',
      '(forced-colors: active)',
      '(prefers-color-scheme: dark)',
      `(resolution: ${density}dppx)`,
      'print',
    ];
    const lists = queries.map((query) => page.matchMedia?.(query));
    const [motion, forced, dark] = lists;
    this.media = { density, reducedMotion: motion?.matches ?? false, dark: dark?.matches ?? false };
    this.painter.setForcedColors(forced?.matches ?? false);
    this.mediaListeners.remove();
    for (const query of lists) {
      // The stand-ins that tests put in jsdom often cannot be listened to.
      if (typeof query?.addEventListener !== 'function') continue;
      this.mediaListeners.add(query, 'change', () => {
        this.readMedia();
        this.refit();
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
    this.frame.style.cssText = `display:block;position:relative;overflow:clip;width:${frameSize(width)};height:${frameSize(height)}`;
    this.measure();
  }

  /** Computed sizes, because a transform on the page must not change the layout. */
  private measure(): void {
    const { frame } = this;
    const fixedHeight = this.given('height') !== undefined;
    const follows = !fixedHeight || this.given('width') === undefined;
    const measurable = follows && isMeasurable(frame);
    // Where nothing is ever laid out, as in jsdom, there is no size to wait for.
    this.root.waiting =
      follows && !measurable && !this.root.page.box && isMeasurable(frame.ownerDocument.documentElement);
    if (!measurable) return;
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
      colorMode: options.colorMode === 'System' && media.dark ? 'Dark' : options.colorMode,
      measureText: options.measureText ?? canvasMeasurer(this.frame.ownerDocument),
    });
  }
}
