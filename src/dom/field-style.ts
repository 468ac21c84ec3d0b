import type { Field } from '../tree/controls';
import type { Node } from '../tree/node';
import { rgbaOf } from '../tree/painted';
import { cssFontFamily } from '../text/font';
import type { Paint } from '../values/color';
import { CONTROL_RESET } from './controls';
import { cssPx } from './css';
import { pageOf } from './environment';
import { alignCss, fontCss } from './text';

/** A placeholder and a selection have no style of their own, so these rules read that of their field. */
const RULES =
  '[data-ark]>[data-part=field]::placeholder{color:var(--hint-color);font:var(--hint-font);opacity:1}' +
  '[data-ark]>[data-part=field][style*="--selection"]::selection{background:var(--selection)}' +
  '[data-ark]>[data-part=field]::-ms-reveal{display:none}';

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** Adds those rules to the document or the shadow root that an element is in. A content security policy allows it. */
export function adoptRules(element: Element): void {
  const scope = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  if (!scope.adoptedStyleSheets) return;
  let sheet = sheets.get(element.ownerDocument);
  if (!sheet) {
    sheets.set(element.ownerDocument, (sheet = new (pageOf(element).CSSStyleSheet)()));
    sheet.replaceSync(RULES);
  }
  if (!scope.adoptedStyleSheets.includes(sheet)) scope.adoptedStyleSheets.push(sheet);
}

/** As on a device, an opaque colour is shown at a fifth of its strength. */
function selectionCss(node: Node, paint: Paint | undefined): string {
  return paint ? `--selection:${rgbaOf(node, paint).replace(/^rgb\((.*)\)$/, 'rgba($1,0.2)')};` : '';
}

function placeholderCss(node: Node, { placeholderStyle: { font, color }, lines }: Field): string {
  const size = cssPx(node, font.size) + (lines ? `/${cssPx(node, lines.lineHeight)}` : '');
  return (
    `--hint-color:${rgbaOf(node, color)};` +
    `--hint-font:${font.italic ? 'italic ' : ''}${font.weight} ${size} ${cssFontFamily(font.family)};`
  );
}

/** Text scrolls through padding, so above and below the lines the room is a border that cannot be seen. */
function roomCss(node: Node, { padding, lines }: Field): string {
  const [top, right, bottom, left] = padding.map((side) => cssPx(node, side));
  if (!lines) return `padding:${top} ${right} ${bottom} ${left};`;
  // A box that could scroll would take a finger from the container around it.
  return (
    `padding:0 ${right} 0 ${left};border:solid transparent;border-width:${top} 0 ${bottom};resize:none;` +
    `white-space:pre-wrap;line-height:${cssPx(node, lines.lineHeight)};overflow:hidden ${lines.overflows ? 'auto' : 'hidden'};` +
    `scrollbar-width:${lines.bar ? 'thin' : 'none'};overflow-wrap:${lines.wordBreak === 'NORMAL' ? 'normal' : 'break-word'};` +
    (lines.wordBreak === 'BREAK_ALL' ? 'word-break:break-all;' : '')
  );
}

export function fieldCss(node: Node, field: Field): string {
  const { caretColor, indent, ring } = field;
  const line = cssPx(node, node.root.units.vp);
  return (
    `${CONTROL_RESET}position:absolute;inset:0;width:100%;height:100%;box-sizing:border-box;border-radius:inherit;` +
    `${roomCss(node, field)}caret-color:${rgbaOf(node, caretColor)};text-indent:${cssPx(node, indent)};` +
    (ring ? `box-shadow:0 0 0 ${line} ${rgbaOf(node, ring)};` : '') +
    fontCss(node, field.style) +
    alignCss(node, field.lead) +
    placeholderCss(node, field) +
    selectionCss(node, field.selectionColor)
  );
}
