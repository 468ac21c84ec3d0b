const NAME = 'ark-surface';

/** Sent to the frame whenever it is put into a document. */
export const CONNECTED = 'arkconnected';

/**
 * Makes the element that a root paints into. It is a custom element, since nothing else is told when it is moved:
 * within a page, which resets the offsets inside it, or into another window.
 */
export function createFrame(document: Document): HTMLElement {
  const page = document.defaultView;
  // Another copy of this package may have defined it, so it does no more than send the event.
  if (page?.customElements && !page.customElements.get(NAME)) {
    page.customElements.define(
      NAME,
      class extends page.HTMLElement {
        connectedCallback(): void {
          this.dispatchEvent(new page.Event(CONNECTED));
        }
      },
    );
  }
  return document.createElement(NAME);
}
