import type { Kind } from '../tree/kind';

/** How many styles are remembered before all are forgotten. */
const MOST_STYLES = 2048;

/**
 * Makes the elements of nodes. One whose style has come up before is cloned, so that the browser neither parses
 * that style again nor keeps it twice.
 */
export class Stamps {
  /** Null for a style that has come up once. Many never do again, and are not worth a stamp. */
  private readonly stamps = new Map<string, { readonly kind: Kind; readonly element: HTMLElement } | null>();

  constructor(readonly document: Document) {}

  make(kind: Kind, css: string): HTMLElement {
    const stamp = this.stamps.get(css);
    if (stamp?.kind === kind) return stamp.element.cloneNode() as HTMLElement;

    const element = this.document.createElement(kind.control === 'button' ? 'button' : 'div');
    element.setAttribute('data-ark', kind.name);
    element.style.cssText = css;
    if (this.stamps.size === MOST_STYLES) this.stamps.clear();
    this.stamps.set(css, stamp === undefined ? null : { kind, element: element.cloneNode() as HTMLElement });
    return element;
  }
}
