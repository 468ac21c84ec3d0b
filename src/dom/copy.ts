import type { Line } from '../text/paragraph';
import { ancestry, type Node } from '../tree/node';
import { isEmbedded, nodeOfElement } from './element-node';
import type { Listeners } from './environment';
import { viewOf } from './view';

/** A run of selected text nodes: those of one component, or of the page's own content between two. */
interface Passage {
  readonly owner: Node | undefined;
  readonly range: Range;
}

function ownerOf(text: Text): Node | undefined {
  const node = nodeOfElement(text);
  return node && !isEmbedded(text, node) ? ancestry(node).find((at) => !at.kind.inline) : undefined;
}

function passagesOf(selected: Range, document: Document): Passage[] {
  const passages: Passage[] = [];
  const texts = document.createNodeIterator(selected.commonAncestorContainer, NodeFilter.SHOW_TEXT);
  for (let text: Text | null; (text = texts.nextNode() as Text | null);) {
    if (!selected.intersectsNode(text)) continue;
    const owner = ownerOf(text);
    let last = passages.at(-1);
    if (!last || last.owner !== owner) {
      passages.push((last = { owner, range: document.createRange() }));
      last.range.setStart(text, text === selected.startContainer ? selected.startOffset : 0);
    }
    last.range.setEnd(text, text === selected.endContainer ? selected.endOffset : text.length);
  }
  return passages;
}

/** The text of a block's element, character for character, but with a space where layout broke a line at one. */
function unwrapped(lines: readonly Line[]): string {
  const ending = (line: Line): string => (line.endsAtNewline ? '\n' : line.endsAtSpace ? ' ' : '');
  return lines.map((line) => line.fragments.map(({ text }) => text).join('') + ending(line)).join('');
}

function paintedText(owner: Node, range: Range): string {
  const [element, block] = [viewOf(owner)?.element, owner.kind.text?.(owner)];
  const hidden = ancestry(owner).some((at) => at.style.visibility !== 'Visible');
  if (!element || !block || hidden || owner.kind.copyable?.(owner) === false) return '';
  const ahead = range.cloneRange();
  ahead.collapse(true);
  ahead.setStart(element, 0);
  const start = ahead.toString().length;
  return unwrapped(block.paragraph.lines).slice(start, start + range.toString().length);
}

/** Only a selection can tell how the browser reads the page's own content. */
function pageText(selection: Selection, range: Range): string {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  selection.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
  const text = selection.toString().trim();
  if (anchorNode && focusNode) selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  return text;
}

/**
 * Copies text as it was written. The browser would run placed elements together, and break a line wherever layout
 * did. A selection may begin outside the frame, so this listens to the whole document.
 */
export function listenToCopying(frame: HTMLElement, listeners: Listeners): void {
  const document = frame.ownerDocument;
  listeners.add(document, 'copy', (event) => {
    const selection = document.getSelection();
    const inField = document.activeElement?.matches('input, textarea');
    if (event.defaultPrevented || inField || !selection || selection.isCollapsed) return;
    const selected = selection.getRangeAt(0).cloneRange();
    const passages = selected.intersectsNode(frame) ? passagesOf(selected, document) : [];
    if (!passages.some(({ owner }) => owner)) return;
    const texts = passages.map(({ owner, range }) =>
      owner ? paintedText(owner, range) : pageText(selection, range),
    );
    event.clipboardData?.setData('text/plain', texts.filter(Boolean).join('\n'));
    event.preventDefault();
  });
}
