import { isClickable } from '../input/events';
import type { StyledRun } from '../leaves/span';
import type { TextBlock } from '../leaves/text-block';
import type { TextStyle } from '../leaves/text-style';
import { ASCENT, cssFontFamily, LINE_HEIGHT } from '../text/font';
import type { Line } from '../text/paragraph';
import type { Node } from '../tree/node';
import { cssPx } from './css';
import { link } from './element-node';

/** Each element with text repeats it, since a page's rule such as `* { font-family: … }` beats inheritance. */
const DEFAULT_FAMILY_CSS = `font-family:${cssFontFamily(undefined)};`;

/** What keeps painted text as wide as it was measured. The page sets it, and all text inherits it. */
export const TEXT_DEFAULTS =
  `${DEFAULT_FAMILY_CSS}white-space:pre;font-kerning:normal;text-rendering:geometricPrecision;` +
  'font-variant-ligatures:none;text-spacing-trim:space-all;';

const DECORATIONS = {
  None: 'none',
  Underline: 'underline',
  Overline: 'overline',
  LineThrough: 'line-through',
} as const;

export function fontCss(node: Node, { font, color, decoration }: TextStyle): string {
  let css = `font-size:${cssPx(node, font.size)};color:${color};`;
  if (font.weight !== 400) css += `font-weight:${font.weight};`;
  if (font.italic) css += 'font-style:italic;';
  if (font.letterSpacing !== 0) css += `letter-spacing:${cssPx(node, font.letterSpacing)};`;
  if (font.family !== undefined) {
    css += `font-family:${cssFontFamily(font.family)};font-variant-ligatures:normal;text-spacing-trim:normal;`;
  } else {
    css += DEFAULT_FAMILY_CSS;
  }
  if (decoration?.type)
    css += `text-decoration:${DECORATIONS[decoration.type]} ${decoration.color ?? color};`;
  return css;
}

export function alignCss(node: Node, lead: number): string {
  return `text-align:${lead === 0 ? 'left' : lead === 1 ? 'right' : 'center'};${node.rtl ? 'direction:rtl;' : ''}`;
}

/** Text in one style goes straight into the component's element, where a query by text finds it. */
function plainRun({ runs }: TextBlock): TextStyle | undefined {
  return runs.length === 1 && !runs[0]?.span ? runs[0] : undefined;
}

/** The declarations that put a block's lines where layout did. */
export function blockCss(node: Node, block: TextBlock): string {
  const run = plainRun(block);
  const line = block.paragraph.lines[0];
  if (!line) return '';
  // CSS adds the same to a tall line's ascent and descent, where ArkUI stretches them.
  const drop = run ? line.baseline - line.height / 2 - run.font.size * (ASCENT - LINE_HEIGHT / 2) : 0;
  const top = block.y + drop;
  const padding = [
    top,
    node.width - block.x - block.width,
    node.height - top - block.paragraph.height,
    block.x,
  ];
  let css = alignCss(node, block.lead);
  if (padding.some((side) => side > 0.01)) {
    css += `box-sizing:border-box;padding:${padding.map((side) => cssPx(node, Math.max(0, side))).join(' ')};`;
  }
  return run ? `${css}${fontCss(node, run)}line-height:${cssPx(node, line.height)};` : css;
}

/** A break at a space is a newline, so that the text still reads as its words. Any other break adds no character. */
function plainLines(document: Document, lines: readonly Line[]): ChildNode[] {
  const parts: ChildNode[] = [];
  let text = '';
  lines.forEach((line, index) => {
    text += line.fragments[0]?.text ?? '';
    const last = index === lines.length - 1;
    if (!last && line.endsAtSpace) {
      text += '\n';
      return;
    }
    parts.push(document.createTextNode(text));
    if (!last) parts.push(document.createElement('br'));
    text = '';
  });
  return parts;
}

function spanCss(node: Node, run: StyledRun): string {
  return `${fontCss(node, run)}line-height:0;${run.span && isClickable(run.span) ? 'cursor:pointer' : ''}`;
}

function styledLines(document: Document, node: Node, { runs, paragraph }: TextBlock): ChildNode[] {
  const named = new Set<Node>();
  return paragraph.lines.map((line) => {
    const row = document.createElement('div');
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
      if (named.has(run.span)) continue;
      named.add(run.span);
      if (run.span.id !== undefined) element.dataset.id = run.span.id;
      if (isClickable(run.span)) {
        element.tabIndex = 0;
        element.setAttribute('role', 'link');
      }
    }
    // It paints nothing, but keeps the words on either side of the break apart in the text.
    if (line.endsAtSpace && line !== paragraph.lines.at(-1)) row.append('\n');
    return row;
  });
}

/** The DOM nodes of a block's lines. */
export function blockNodes(document: Document, node: Node, block: TextBlock): ChildNode[] {
  return plainRun(block) ? plainLines(document, block.paragraph.lines) : styledLines(document, node, block);
}

/** What the DOM nodes depend on. While it stays the same they are kept, and with them the user's selection. */
export function blockKey(node: Node, block: TextBlock): readonly unknown[] {
  const { lines } = block.paragraph;
  if (plainRun(block)) return lines.flatMap((line) => [line.fragments[0]?.text, line.endsAtSpace]);
  return [
    ...block.runs.flatMap((run) => [spanCss(node, run), run.span, run.span?.id]),
    ...lines.flatMap(({ height, endsAtSpace, fragments }) => [
      cssPx(node, height),
      endsAtSpace,
      ...fragments.flatMap(({ run, text }) => [run, text]),
    ]),
  ];
}
