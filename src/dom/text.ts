import { ASCENT, cssFontFamily, LINE_HEIGHT } from '../text/font';
import type { Node } from '../tree/node';
import { paintedBox, rgbaOf } from '../tree/painted';
import type { TextBlock, TextStyle } from '../tree/text-block';
import { clamp } from '../values/numbers';
import { cssPx } from './css';

/** Each element with text repeats it, since a page's rule such as `* { font-family: … }` beats inheritance. */
export const DEFAULT_FAMILY_CSS = `font-family:${cssFontFamily(undefined)};`;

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
  let css = `font-size:${cssPx(node, font.size)};color:${rgbaOf(node, color)};`;
  if (font.weight !== 400) css += `font-weight:${font.weight};`;
  if (font.italic) css += 'font-style:italic;';
  if (font.letterSpacing !== 0) css += `letter-spacing:${cssPx(node, font.letterSpacing)};`;
  if (font.family !== undefined) {
    css += `font-family:${cssFontFamily(font.family)};font-variant-ligatures:normal;text-spacing-trim:normal;`;
  } else {
    css += DEFAULT_FAMILY_CSS;
  }
  if (decoration?.type)
    css += `text-decoration:${DECORATIONS[decoration.type]} ${rgbaOf(node, decoration.color ?? color)};`;
  return css;
}

export function alignCss(node: Node, lead: number): string {
  return `text-align:${lead === 0 ? 'left' : lead === 1 ? 'right' : 'center'};${node.rtl ? 'direction:rtl;' : ''}`;
}

/** Text in one style goes straight into the component's element, where a query by text finds it. */
export function plainRun({ runs }: TextBlock): TextStyle | undefined {
  return runs.length === 1 && !runs[0]?.span ? runs[0] : undefined;
}

/** The room before and after a span of an element. More than the element has would make the browser enlarge it. */
function paddingAround(start: number, length: number, size: number): [number, number] {
  const before = clamp(start, 0, size);
  return [before, clamp(size - start - length, 0, size - before)];
}

/** The declarations that put a block's lines where layout did. */
export function blockCss(node: Node, block: TextBlock): string {
  const run = plainRun(block);
  const line = block.paragraph.lines[0];
  if (!line) return '';
  // CSS adds the same to a tall line's ascent and descent, where ArkUI stretches them.
  const drop = run ? line.baseline - line.height / 2 - run.font.size * (ASCENT - LINE_HEIGHT / 2) : 0;
  // While its box is animated, the text keeps its lines and its alignment.
  const [{ width, height }, ink] = [paintedBox(node), node.flight?.fontColor];
  const [left, right] = paddingAround(block.x + (width - node.width) * block.lead, block.width, width);
  const [top, bottom] = paddingAround(
    block.y + drop + (height - node.height) / 2,
    block.paragraph.height,
    height,
  );
  const padding = [top, right, bottom, left];
  let css = alignCss(node, block.lead);
  if (padding.some((side) => side > 0.01)) {
    css += `box-sizing:border-box;padding:${padding.map((side) => cssPx(node, side)).join(' ')};`;
  }
  return run
    ? `${css}${fontCss(node, ink ? { ...run, color: ink } : run)}line-height:${cssPx(node, line.height)};`
    : css;
}
