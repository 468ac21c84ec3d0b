import type { Semantics } from '../tree/kind';

/** An element that remembers what it was given, so that the DOM is written only where something has changed. */
export class Piece<Element extends HTMLElement | SVGElement = HTMLElement> {
  protected transform = '';
  private attributes: Semantics | undefined;

  constructor(
    readonly element: Element,
    protected css = '',
  ) {}

  /** A transform is given apart, so that the rest is not parsed again on every frame of a motion. */
  style(css: string, transform = ''): void {
    if (css !== this.css) {
      this.element.style.cssText = this.css = css;
      this.transform = '';
    }
    this.move(transform);
  }

  move(transform: string): void {
    if (transform !== this.transform) this.element.style.transform = this.transform = transform;
  }

  describe(attributes: Semantics): void {
    const { element, attributes: before } = this;
    for (const name in before) {
      if (before[name] !== undefined && attributes[name] === undefined) element.removeAttribute(name);
    }
    for (const name in attributes) {
      const value = attributes[name];
      if (value !== undefined && value !== before?.[name]) element.setAttribute(name, String(value));
    }
    this.attributes = attributes;
  }
}
