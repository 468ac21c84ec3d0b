import type { AuditOptions } from '../advisor/audit';

/** A TestNode, a view, a component's ref, or a DOM element inside a Surface. */
export type LayoutTarget = object;

/** How far a length may be off, in vp. Default: 0.01. */
export type ToleranceOption = number | { readonly tolerance?: number };

/** Any parts of a rectangle, in vp from the window's corner. */
export interface ExpectedRect {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
  readonly left?: number;
  readonly top?: number;
  readonly right?: number;
  readonly bottom?: number;
  readonly centerX?: number;
  readonly centerY?: number;
  /** How far each may be off, in vp. Default: 0.01. */
  readonly tolerance?: number;
}

/** The room between two components, in vp. A number is the exact gap. Default: any of 0 or more. */
export type GapOption =
  | number
  | {
      readonly gap?: number;
      readonly minGap?: number;
      readonly tolerance?: number;
    };

type EdgeName = 'left' | 'right' | 'top' | 'bottom' | 'start' | 'end' | 'center' | 'centerX' | 'centerY';

/** `start` and `end` follow the writing direction, and `center` is either centre line. ArkUI's enums fit too. */
export type AlignedEdge = EdgeName | Capitalize<EdgeName>;

type Edges = AlignedEdge | readonly AlignedEdge[];

/** In vp. A number is the offset along the way that the component scrolls. */
export type ExpectedOffset =
  | number
  | { readonly x?: number; readonly y?: number }
  | { readonly xOffset?: number; readonly yOffset?: number };

/** What an input may show. The list and null are for DOM elements, which jest-dom's matcher takes. */
export type ExpectedValue = string | number | boolean | string[] | null;

/** The matchers of layout that `react-arkui/matchers` adds to `expect`. */
export interface LayoutMatchers<Result = void> {
  /** The rectangle as painted now has these values. What is left out may be anything. */
  toHaveRect(rect: ExpectedRect, tolerance?: ToleranceOption): Result;
  /** Its bottom is at or above the other's top. */
  toBeAbove(other: LayoutTarget, gap?: GapOption): Result;
  /** Its top is at or below the other's bottom. */
  toBeBelow(other: LayoutTarget, gap?: GapOption): Result;
  /** Its right edge is at or left of the other's left edge. */
  toBeLeftOf(other: LayoutTarget, gap?: GapOption): Result;
  /** Its left edge is at or right of the other's right edge. */
  toBeRightOf(other: LayoutTarget, gap?: GapOption): Result;
  /** The two share each of these edges. Default: any one edge or centre line. */
  toBeAlignedWith(
    other: LayoutTarget,
    edge?: Edges | { readonly edge?: Edges; readonly tolerance?: number },
    tolerance?: ToleranceOption,
  ): Result;
  /** Its rectangle lies wholly within the other's. */
  toBeInside(other: LayoutTarget, tolerance?: ToleranceOption): Result;
  /** The two rectangles share some area. Touching is not enough. */
  toOverlap(other: LayoutTarget, tolerance?: ToleranceOption): Result;
  /** The window and the containers that clip it leave some of it to be seen, or at least this ratio of its area. */
  toBeInViewport(ratio?: number | { readonly ratio?: number }): Result;
  /** Some of its text is lost to `maxLines`, an ellipsis or its own `clip`. */
  toBeTruncated(): Result;
  /** It is scrolled this far from the start of its content. */
  toHaveScrollOffset(offset: ExpectedOffset, tolerance?: ToleranceOption): Result;
  /** `audit` finds nothing in this view, or in and under this component. */
  toHaveNoLayoutIssues(options?: AuditOptions): Result;
}
