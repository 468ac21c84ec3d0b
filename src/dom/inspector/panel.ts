import type { Explanation } from '../../inspect/explain';
import { clamp } from '../../values/numbers';

/** The room kept around the panel, in CSS pixels. */
const GAP = 8;

const PANEL_CSS =
  'all:initial;position:fixed;left:0;top:0;z-index:2147483647;pointer-events:none;box-sizing:border-box;' +
  'display:grid;grid-template-columns:auto 1fr;gap:3px 10px;width:max-content;direction:ltr;' +
  `max-width:min(420px,100vw - ${2 * GAP}px);padding:10px 12px;border-radius:8px;overflow-wrap:anywhere;` +
  'background:rgb(24,28,36);color:rgb(236,239,244);box-shadow:0 4px 16px rgba(0,0,0,.3);' +
  'font:12px/1.45 ui-monospace,Menlo,Consolas,monospace;';

export function createPanel(document: Document, { title, facts }: Explanation): HTMLElement {
  const panel = document.createElement('div');
  panel.dataset.inspector = 'panel';
  panel.style.cssText = PANEL_CSS;
  const add = (text: string, css = ''): void => {
    const cell = panel.appendChild(document.createElement('div'));
    cell.style.cssText = `all:unset;${css}`;
    cell.textContent = text;
  };
  add(title, 'grid-column:1/-1;font-weight:700;color:rgb(147,197,253)');
  for (const [topic, text] of facts) {
    add(topic, 'white-space:nowrap;color:rgb(163,172,186)');
    add(text);
  }
  return panel;
}

/** Puts a panel that is in the document below a box of the viewport, or else above it, and always in view. */
export function showPanel(panel: HTMLElement, target: Pick<DOMRect, 'left' | 'top' | 'bottom'>): void {
  // In the top layer, nothing around the Surface can clip or transform it.
  if (panel.isConnected && typeof panel.showPopover === 'function') {
    panel.popover = 'manual';
    panel.showPopover();
  }
  const { clientWidth, clientHeight } = panel.ownerDocument.documentElement;
  const { width, height } = panel.getBoundingClientRect();
  const [below, above, lowest] = [
    target.bottom + GAP,
    target.top - GAP - height,
    clientHeight - GAP - height,
  ];
  panel.style.left = `${clamp(target.left, GAP, clientWidth - GAP - width)}px`;
  panel.style.top = `${clamp(below <= lowest || above < GAP ? below : above, GAP, lowest)}px`;
}
