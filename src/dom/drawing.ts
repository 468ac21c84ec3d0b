import type { Figure } from '../tree/figure';
import type { Node } from '../tree/node';
import { rgbaOf } from '../tree/painted';
import { TRANSPARENT, type Paint } from '../values/color';
import { THEME } from '../values/theme';
import { Piece } from './piece';

const SVG = 'http://www.w3.org/2000/svg';

/** The attributes of a figure's `<path>`, in a picture whose unit is the vp. */
export function pathAttributes(
  node: Node,
  { path, matrix, fill, stroke, more }: Figure,
  ink = (paint: Paint): string => rgbaOf(node, paint),
): Record<string, string | number | undefined> {
  return {
    d: path,
    transform: `scale(${1 / node.root.units.vp})${matrix ? ` matrix(${matrix.join(' ')})` : ''}`,
    fill: fill ? ink(fill) : 'none',
    stroke: stroke && ink(stroke),
    ...more,
  };
}

/** A browser forces no colours on a picture, so the theme's are mapped to the system's. An app's own stay. */
function forcedInk(node: Node, paint: Paint): string {
  if (paint === TRANSPARENT || paint.startsWith('rgb')) return rgbaOf(node, paint);
  if (paint === THEME.brand) return 'Highlight';
  return paint.includes('background') || paint.includes('divider') ? 'GrayText' : 'CanvasText';
}

/** The `<svg>` that holds a node's figures. */
export class Drawing {
  private readonly svg: SVGElement;
  private readonly paths: Piece<SVGElement>[] = [];

  constructor(parent: HTMLElement) {
    this.svg = parent.appendChild(parent.ownerDocument.createElementNS(SVG, 'svg'));
    this.svg.setAttribute('aria-hidden', 'true');
    this.svg.style.cssText =
      'position:absolute;left:0;top:0;width:1px;height:1px;max-width:none;overflow:visible;pointer-events:none';
  }

  paint(node: Node, figures: readonly Figure[], forcedColors: boolean): void {
    const { svg, paths } = this;
    for (const spare of paths.splice(figures.length)) spare.element.remove();
    figures.forEach((figure, index) => {
      paths[index] ??= new Piece(svg.appendChild(svg.ownerDocument.createElementNS(SVG, 'path')));
      paths[index].describe(
        pathAttributes(node, figure, forcedColors ? (paint) => forcedInk(node, paint) : undefined),
      );
    });
  }
}
