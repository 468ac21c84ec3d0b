import type { RectResult } from 'react-arkui';
import type { Driver } from './driver';

/** A component as the browser shows it, in CSS pixels from the corner of the Surface. */
export interface Painted {
  readonly type: string;
  readonly rect: RectResult;
  /** Its own text, split where the browser's glyphs start a new line. */
  readonly lines: readonly string[];
  /** How far its glyphs reach past its left or right edge, or their middles past its top or bottom. */
  readonly overflow: number;
}

/** Reads every component of the page from the browser's own geometry. */
export function readPainted(page: Pick<Driver, 'evaluate'>): Promise<Painted[]> {
  return page.evaluate(() => {
    const range = document.createRange();

    function ownTexts(element: Element): Text[] {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const texts: Text[] = [];
      while (walker.nextNode()) texts.push(walker.currentNode as Text);
      return texts.filter((text) => text.parentElement!.closest('[data-ark]') === element);
    }

    function boxesOf(text: Text, start = 0, end = text.length): DOMRect[] {
      range.setStart(text, start);
      range.setEnd(text, end);
      // WebKit gives a line's first character an empty box at the end of the line before, too.
      return Array.from(range.getClientRects()).filter(({ width }) => width > 0);
    }

    function linesOf(texts: Text[]): string[] {
      const lines: string[] = [];
      let lineBottom = -Infinity;
      for (const text of texts) {
        for (const { 0: character, index } of text.data.matchAll(/[^\n]/gu)) {
          const [box] = boxesOf(text, index, index + character.length);
          const startsLine = box && box.top + box.height / 2 > lineBottom;
          lines.push(startsLine ? character : (lines.pop() ?? '') + character);
          if (box) lineBottom = box.bottom;
        }
      }
      return lines;
    }

    /** By whole texts, because WebKit widens the box of a part of one to whole pixels. */
    function overflowOf(texts: Text[], frame: DOMRect): number {
      const reaches = texts
        .flatMap((text) => boxesOf(text))
        .flatMap(({ left, right, top, height }) => {
          const middle = top + height / 2;
          return [frame.left - left, right - frame.right, frame.top - middle, middle - frame.bottom];
        });
      return Math.max(0, ...reaches);
    }

    return Array.from(document.querySelectorAll<HTMLElement>('[data-ark] [data-ark]'), (element) => {
      const corner = element.closest('[data-ark]:not([data-ark] *)')!.getBoundingClientRect();
      const frame = element.getBoundingClientRect();
      const texts = ownTexts(element);
      const rect = { x: frame.x - corner.x, y: frame.y - corner.y, width: frame.width, height: frame.height };
      return { type: element.dataset.ark!, rect, lines: linesOf(texts), overflow: overflowOf(texts, frame) };
    });
  });
}
