import { measure, place } from '../../layout/measure';
import type { Box } from '../../tree/box';
import { across } from '../../tree/constraint';
import { placesChanged } from '../../tree/dirty';
import type { RectResult } from '../../tree/geometry';
import type { Node } from '../../tree/node';
import { sameValue } from '../../values/equal';
import { toPx, type Length } from '../../values/length';
import { clamp } from '../../values/numbers';
import { axisOf, isBefore, spotBeside, type Side } from './beside';
import { setArrow } from './panel';
import type { LayerAttrs } from './props';

/** How near an arrow may come to a corner of its panel, in vp. */
const CORNER = 16;

const SHARE = { START: 0, CENTER: 0.5, END: 1 };

/** Keeps a layer's panel beside its anchor, wherever layout, scrolling or an animation takes that. */
export class Anchoring {
  private anchor: RectResult | undefined;

  constructor(private readonly layer: Node<LayerAttrs>) {}

  update(): void {
    const { layer } = this;
    layer.root.pipeline.watch(layer, layer.connected && layer.attrs.anchor ? this.follow : undefined);
  }

  /** Returns whether the panel has a place. It has none while its anchor is not shown. */
  place(panel: Node, box: Box): boolean {
    const { layer } = this;
    const { attrs, rtl } = layer;
    const anchor = (this.anchor = this.read());
    if (!anchor) return false;

    const px = (value: Length | undefined): number => toPx(value ?? 0, layer.root.units);
    const { x, y } = measure(panel, box.forChildren());
    const size = { width: x.outer, height: y.outer };
    const bounds = { x: box.x.inset.start, y: box.y.inset.start, width: box.x.inner, height: box.y.inner };
    const gap = px(attrs.targetSpace) + (attrs.enableArrow ? px(attrs.arrowHeight) : 0);
    const shift = { x: px(attrs.shift?.x), y: px(attrs.shift?.y) };
    const { side, ...corner } = spotBeside(anchor, size, bounds, {
      placement: attrs.placement,
      rtl,
      gap,
      shift,
    });
    place(panel, corner.x - bounds.x, corner.y - bounds.y);
    setArrow(panel, side && attrs.enableArrow ? this.arrow(side, anchor, { ...corner, ...size }) : undefined);
    return true;
  }

  /** The path of a triangle that points from a panel to its anchor, from the panel's corner. */
  private arrow(side: Side, anchor: RectResult, panel: RectResult): string {
    const { attrs, root } = this.layer;
    const axis = across(axisOf(side));
    const [long, deep] = axis === 'x' ? (['width', 'height'] as const) : (['height', 'width'] as const);
    const half = toPx(attrs.arrowWidth, root.units) / 2;
    const margin = Math.min(CORNER * root.units.vp + half, panel[long] / 2);
    const wanted =
      attrs.arrowOffset === undefined
        ? anchor[axis] + anchor[long] * SHARE[attrs.arrowPointPosition] - panel[axis]
        : margin + toPx(attrs.arrowOffset, root.units, panel[long] - 2 * margin);
    const middle = clamp(wanted, margin, panel[long] - margin);
    const [base, outward] = isBefore(side) ? [panel[deep], 1] : [0, -1];
    const tip = base + outward * toPx(attrs.arrowHeight, root.units);
    const point = (along: number, out: number): string =>
      axis === 'x' ? `${along} ${out}` : `${out} ${along}`;
    return `M${point(middle - half, base)}L${point(middle, tip)}L${point(middle + half, base)}z`;
  }

  private read(): RectResult | undefined {
    return this.layer.attrs.anchor?.() as RectResult | undefined;
  }

  private readonly follow = (): void => {
    this.layer.root.pipeline.refresh();
    if (!sameValue(this.read(), this.anchor)) placesChanged(this.layer);
  };
}
