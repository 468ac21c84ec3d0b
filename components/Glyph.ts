import { glyph } from '../src/kinds/glyph';
import type { CommonProps } from './common-props';
import { hostComponent } from './host-component';
import type { ResourceColor } from './values';

export interface GlyphProps extends CommonProps {
  /** SVG path data in a square of 24, which is stroked with round ends. */
  readonly path: string;
  /** Default: `ThemeColor.iconPrimary`. */
  readonly color?: ResourceColor;
  /** In the units of the path. Default: 1.5. */
  readonly strokeWidth?: number;
  /** Default: false. */
  readonly filled?: boolean;
  /** Points the other way in RTL. Default: false. */
  readonly mirrors?: boolean;
}

/** A stock icon, 24 × 24 unless it is given a size. It is a part of other components, and is not exported. */
export const Glyph = /* @__PURE__ */ hostComponent<GlyphProps>(glyph);
