import { isClickable } from '../input/events';
import { semanticsOf } from '../input/semantics';
import { LINE_HEIGHT } from '../text/font';
import type { Line } from '../text/paragraph';
import type { Semantics } from '../tree/kind';
import type { Node } from '../tree/node';
import type { StyledRun, TextBlock } from '../tree/text-block';
import { cssPx } from './css';
import { link } from './element-node';
import { Piece } from './piece';
import { DEFAULT_FAMILY_CSS, fontCss, plainRun } from './text';

/**
 * All that the DOM nodes of a block's lines depend on. While it stays the same they are kept, and with them the
 * user's selection. For text in one style it is the text itself.
 */
export type LinesKey = string | readonly unknown[];

/** Stands for a break that adds no character. Painted text has no control codes, so it holds none of its own. */
const BARE_BREAK = '\r';

/** A break at a space is a newline, so that the text still reads as its words. */
function plainText(lines: readonly Line[]): string {
  let text = '';
  let ending = '';
  for (const { fragments, endsAtSpace } of lines) {
    text += ending + (fragments[0]?.text ?? '');
    ending = endsAtSpace ? '\n' : BARE_BREAK;
  }
  return text;
}

function plainLines(element: Element, text: string): DocumentFragment | string {
  // A text node that is made from a string costs the browser no object in JavaScript.
  if (!text.includes(BARE_BREAK)) return text;
  const document = element.ownerDocument;
  const lines = document.createDocumentFragment();
  text.split(BARE_BREAK).forEach((part, index) => {
    if (index > 0) lines.append(document.createElement('br'));
    lines.append(part);
  });
  return lines;
}

function spanCss(node: Node, run: StyledRun): string {
  return `${fontCss(node, run)}line-height:0;${run.span && isClickable(run.span) ? 'cursor:pointer' : ''}`;
}

/** The first part of a Span that wraps speaks for all of it. */
export function fragmentSemantics({ span, text }: StyledRun, part: string, first: boolean): Semantics {
  const semantics = span ? semanticsOf(span) : {};
  const whole = semantics.role !== undefined;
  if (!first) return { 'aria-hidden': whole || semantics['aria-hidden'] };
  const label = semantics['aria-label'] ?? (whole && part !== text ? text : undefined);
  return { ...semantics, 'aria-label': label, 'data-id': span?.id ?? semantics['data-id'] };
}

function styledLines(document: Document, node: Node, { runs, paragraph }: TextBlock): DocumentFragment {
  const rows = document.createDocumentFragment();
  const named = new Set<Node>();
  for (const line of paragraph.lines) {
    const row = rows.appendChild(document.createElement('div'));
    // The row's own font fixes the baseline, and the spans, with no height, hang on it.
    const height = cssPx(node, line.height);
    row.style.cssText = `${DEFAULT_FAMILY_CSS}height:${height};line-height:${height};font-size:${cssPx(node, line.height / LINE_HEIGHT)}`;
    for (const fragment of line.fragments) {
      const run = runs[fragment.run];
      if (!run) continue;
      const element = row.appendChild(document.createElement('span'));
      element.textContent = fragment.text;
      element.style.cssText = spanCss(node, run);
      if (!run.span) continue;
      link(element, run.span);
      const first = !named.has(run.span);
      named.add(run.span);
      new Piece(element).describe(fragmentSemantics(run, fragment.text, first));
    }
    // It paints nothing, but keeps the words on either side of the break apart in the text.
    if (line.endsAtSpace && line !== paragraph.lines.at(-1)) row.append('\n');
  }
  return rows;
}

export function keyOf(node: Node, block: TextBlock): LinesKey {
  const { lines } = block.paragraph;
  if (plainRun(block)) return plainText(lines);
  return [
    ...block.runs.flatMap((run) => [
      spanCss(node, run),
      run.span,
      JSON.stringify(fragmentSemantics(run, '', true)),
    ]),
    ...lines.flatMap(({ height, endsAtSpace, fragments }) => [
      cssPx(node, height),
      endsAtSpace,
      ...fragments.flatMap(({ run, text }) => [run, text]),
    ]),
  ];
}

/** Puts a block's lines at the start of an element. */
export function prependLines(element: HTMLElement, node: Node, block: TextBlock, key: LinesKey): void {
  element.prepend(
    typeof key === 'string' ? plainLines(element, key) : styledLines(element.ownerDocument, node, block),
  );
}
