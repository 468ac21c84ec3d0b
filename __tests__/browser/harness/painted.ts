import type { Page } from 'playwright-core';
import type { RectResult } from 'react-arkui';

/** A component as the browser shows it, in CSS pixels from the corner of the Surface. */
export interface Painted {
  readonly type: string;
  readonly rect: RectResult;
  /** Its own text, split where the browser's glyphs start a new line. */
  readonly lines: readonly string[];
  /** How far its glyphs reach past its left or right edge, or their middles past its top or bottom. */
  readonly overflow: number;
}

/** Reads every component of the page's one Surface from the browser's own geometry. */
export function readPainted(page: Page): Promise<Painted[]> {
  return page.evaluate(() => {
    function* glyphsOf(element: Element): Generator<{ character: string; box: DOMRect }> {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      const range = document.createRange();
      for (let text = walker.nextNode(); text; text = walker.nextNode()) {
        if (text.parentElement!.closest('[data-ark]') !== element) continue;
        for (const { 0: character, index } of text.textContent!.matchAll(/[^\n]/gu)) {
          range.setStart(text, index);
          range.setEnd(text, index + character.length);
          yield { character, box: range.getBoundingClientRect() };
        }
      }
    }

    const [surface, ...elements] = Array.from(document.querySelectorAll<HTMLElement>('[data-ark]'));
    const corner = surface!.getBoundingClientRect();
    return elements.map((element) => {
      const frame = element.getBoundingClientRect();
      const lines: string[] = [];
      let lineBottom = -Infinity;
      let overflow = 0;
      for (const { character, box } of glyphsOf(element)) {
        const middle = box.top + box.height / 2;
        lines.push(middle > lineBottom ? character : lines.pop() + character);
        lineBottom = box.bottom;
        overflow = Math.max(
          overflow,
          frame.left - box.left,
          box.right - frame.right,
          frame.top - middle,
          middle - frame.bottom,
        );
      }
      const rect = { x: frame.x - corner.x, y: frame.y - corner.y, width: frame.width, height: frame.height };
      return { type: element.dataset.ark!, rect, lines, overflow };
    });
  });
}
