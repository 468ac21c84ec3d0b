import type { Kind } from '../tree/kind';
import { frameCss, moveFrame, type Frame } from './frame-style';

/** How many styles and frames are remembered before all are forgotten. */
const MOST_ENTRIES = 4096;

/** An element to be cloned. */
interface Stamp {
  readonly kind: Kind;
  readonly element: HTMLElement;
  readonly frame: Frame;
  /** Copies of it in other frames. Null for a frame that has come up once: many never do again. */
  readonly moved: Map<string, HTMLElement | null>;
}

function clone(element: HTMLElement): HTMLElement {
  return element.cloneNode() as HTMLElement;
}

/**
 * Makes the elements of nodes. One whose style has come up before is cloned and moved, which spares the browser the
 * parsing of that style. If its frame has come up too, the browser does not even keep the style twice.
 */
export class Stamps {
  /** Null for a style that has come up once. */
  private readonly stamps = new Map<string, Stamp | null>();
  private entries = 0;

  constructor(private readonly document: Document) {}

  make(kind: Kind, css: string, frame: Frame): HTMLElement {
    const stamp = this.stamps.get(css);
    if (stamp?.kind === kind) return this.copy(stamp, frame);

    const element = this.document.createElement(kind.button ? 'button' : 'div');
    element.setAttribute('data-ark', kind.name);
    element.style.cssText = css + frameCss(frame);
    this.count();
    this.stamps.set(
      css,
      stamp === undefined ? null : { kind, element: clone(element), frame, moved: new Map() },
    );
    return element;
  }

  private copy(stamp: Stamp, frame: Frame): HTMLElement {
    const key = `${frame.left} ${frame.top} ${frame.width} ${frame.height}`;
    const known = stamp.moved.get(key);
    if (known) return clone(known);

    const element = clone(stamp.element);
    moveFrame(element, stamp.frame, frame);
    this.count();
    stamp.moved.set(key, known === undefined ? null : clone(element));
    return element;
  }

  private count(): void {
    if (++this.entries < MOST_ENTRIES) return;
    this.entries = 0;
    this.stamps.clear();
  }
}
