import { defineKind } from '../tree/kind';
import { paintedBox } from '../tree/painted';
import { paintProp } from '../tree/schema';
import { color } from '../values/color';
import { boolean, positive, string } from '../values/parser';
import { THEME } from '../values/theme';

/** The side of the square in which an icon is drawn, and its stock size in vp. */
const GRID = 24;

/** One of the stock icons of the controls. */
export const glyph = defineKind({
  name: 'Control.Glyph',
  props: {
    path: paintProp(string, ''),
    color: paintProp(color, THEME.iconPrimary),
    strokeWidth: paintProp(positive, 1.5),
    filled: paintProp(boolean, false),
    mirrors: paintProp(boolean, false),
  },
  accepts: [],
  solve({ root }, box) {
    box.x.fit(GRID * root.units.vp);
    box.y.fit(GRID * root.units.vp);
  },
  figures(node) {
    const { path, color: paint, strokeWidth, filled, mirrors } = node.attrs;
    const { width, height } = paintedBox(node);
    const scale = Math.min(width, height) / GRID;
    const across = mirrors && node.rtl ? -scale : scale;
    const matrix = [across, 0, 0, scale, (width - GRID * across) / 2, (height - GRID * scale) / 2];
    const more = { 'stroke-width': strokeWidth, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
    return [{ path, matrix, stroke: paint, fill: filled ? paint : undefined, more }];
  },
});
