import { trackRects } from '../../inspect/tracks';
import { borderOf } from '../../layout/box-model';
import { boxOf } from '../../layout/measure';
import type { Ends } from '../../tree/box';
import type { RectResult } from '../../tree/geometry';
import { ancestry, type Node } from '../../tree/node';
import { paintedFrame, toWindow } from '../../tree/painted';
import { cssPx, rectCss } from '../css';

/** The colours that browsers' own inspectors have taught everyone. */
const COLORS = {
  margin: 'rgba(246,178,107,.6)',
  border: 'rgba(255,229,153,.7)',
  padding: 'rgba(147,196,125,.55)',
  content: 'rgba(111,168,220,.5)',
};
const TRACK_CSS = 'border:1px dashed rgb(147,51,234);background:rgba(147,51,234,.03);';

interface Shape {
  readonly part: string;
  readonly css: string;
}

/** The rectangle with each side moved inward, or outward for a sign of −1. */
function inset(rect: RectResult, x: Ends, y: Ends, sign = 1): RectResult {
  return {
    x: rect.x + sign * x.start,
    y: rect.y + sign * y.start,
    width: Math.max(0, rect.width - sign * x.sum),
    height: Math.max(0, rect.height - sign * y.sum),
  };
}

/** A negative margin covers no room, so there is nothing of it to draw. */
function positive({ start, end }: Ends): Ends {
  const [near, far] = [Math.max(0, start), Math.max(0, end)];
  return { start: near, end: far, sum: near + far };
}

function boxShapes(node: Node): Shape[] {
  const { x, y } = boxOf(node);
  const border = borderOf(node);
  const frame = paintedFrame(node);
  const [marginX, marginY] = [positive(x.margin), positive(y.margin)];
  const ring = (part: keyof typeof COLORS, outer: RectResult, across: Ends, down: Ends): Shape[] => {
    if (across.sum + down.sum === 0) return [];
    const widths = [down.start, across.end, down.end, across.start].map((px) => cssPx(node, px));
    return [
      { part, css: `${rectCss(node, outer)}border:solid ${COLORS[part]};border-width:${widths.join(' ')};` },
    ];
  };
  return [
    ...ring('margin', inset(frame, marginX, marginY, -1), marginX, marginY),
    ...ring('border', frame, border.x, border.y),
    ...ring('padding', inset(frame, border.x, border.y), x.padding, y.padding),
    { part: 'content', css: `${rectCss(node, inset(frame, x.inset, y.inset))}background:${COLORS.content};` },
  ];
}

/** Items cover most of a grid, so its tracks show for everything inside it too. */
function trackShapes(node: Node): Shape[] {
  for (const grid of ancestry(node)) {
    const tracks = trackRects(grid);
    if (tracks.length === 0) continue;
    return tracks.map((track) => ({
      part: 'track',
      css: rectCss(node, toWindow(grid, track)) + TRACK_CSS,
    }));
  }
  return [];
}

function draw(document: Document, { part, css }: Shape): HTMLElement {
  const element = document.createElement('div');
  element.dataset.inspector = part;
  element.style.cssText = `all:initial;pointer-events:none;box-sizing:border-box;${css}`;
  return element;
}

/** The elements that mark a node's box, outermost first. They are placed from the window's corner. */
export function highlightBox(document: Document, node: Node): HTMLElement[] {
  return boxShapes(node).map((shape) => draw(document, shape));
}

export function highlightTracks(document: Document, node: Node): HTMLElement[] {
  return trackShapes(node).map((shape) => draw(document, shape));
}
