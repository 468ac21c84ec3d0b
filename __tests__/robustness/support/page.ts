/** The element of the component with this id. A selector would leave it in jsdom's cache, and so keep it alive. */
export function byId(id: string, within: Node = document): HTMLElement {
  const walker = document.createTreeWalker(within, NodeFilter.SHOW_ELEMENT);
  while (walker.nextNode()) {
    const element = walker.currentNode as HTMLElement;
    if (element.dataset.id === id) return element;
  }
  throw new Error(`Nothing with the id ${id} is painted.`);
}

/** Where a browser would put an element, going by its inline styles and those around it. */
export function paintedRect(element: HTMLElement): number[] {
  let [x, y] = [0, 0];
  for (let at: HTMLElement | null = element; at; at = at.parentElement) {
    const [, dx = 0, dy = 0] = /translate\((.*)px, ?(.*)px\)/.exec(at.style.transform) ?? [];
    x += parseFloat(at.style.left || '0') + Number(dx);
    y += parseFloat(at.style.top || '0') + Number(dy);
  }
  return [x, y, parseFloat(element.style.width), parseFloat(element.style.height)];
}

/** Sends a touch event, at a time of its own from which speeds are worked out. */
export function touch(element: Element, type: 'down' | 'move' | 'up', y: number, time: number): void {
  const event = new MouseEvent(`pointer${type}`, { bubbles: true, clientX: 10, clientY: y });
  Object.defineProperties(event, {
    pointerId: { value: 1 },
    pointerType: { value: 'touch' },
    timeStamp: { value: time },
  });
  element.dispatchEvent(event);
}

/** Drags a finger quickly up an element, and leaves it down. */
export function swipeUp(element: Element): { lift(): void } {
  touch(element, 'down', 90, 0);
  touch(element, 'move', 60, 10);
  touch(element, 'move', 30, 20);
  return { lift: () => touch(element, 'up', 30, 20) };
}

/** The changes that `work` makes to the DOM below an element. */
export function writesTo(element: Element, work: () => void): MutationRecord[] {
  const observer = new MutationObserver(() => undefined);
  observer.observe(element, { subtree: true, childList: true, attributes: true, characterData: true });
  work();
  const records = observer.takeRecords();
  observer.disconnect();
  return records;
}
