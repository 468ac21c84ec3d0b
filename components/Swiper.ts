import type { SwiperController } from '../src/kinds/swiper/controller';
import { swiper } from '../src/kinds/swiper/swiper';
import type { ICurve } from '../src/values/curves';
import type { Curve, EdgeEffect, NestedScrollMode, SwiperDisplayMode } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { NestedScrollOptions } from './scrollable-props';
import type { Length } from './values';

export interface SwiperProps extends ContainerProps<SwiperController> {
  /** The page at first, and again whenever this prop changes. One that is out of range means 0. Default: 0. */
  readonly index?: number;
  /** The first page follows the last, if there are more pages than are in view. Default: true. */
  readonly loop?: boolean;
  /** Pages turn from bottom to top. Default: false. */
  readonly vertical?: boolean;
  /** Pages turn by themselves. Without `loop` that stops at the last. Default: false. */
  readonly autoPlay?: boolean;
  /** The milliseconds between automatic turns. Default: 3000. */
  readonly interval?: number;
  /** The milliseconds that a turn takes, unless `curve` is a spring. Default: 400 with a curve, or else a spring. */
  readonly duration?: number;
  /** The easing of a turn. Default: `Curve.FastOutSlowIn` with a duration, or else a spring. */
  readonly curve?: Curve | ICurve;
  /** Shows a dot for each page. Default: true. */
  readonly indicator?: boolean;
  /** A click on a dot turns to its page. Default: true. */
  readonly indicatorInteractive?: boolean;
  /** Swipes, the wheel and keys do not turn pages. Default: false. */
  readonly disableSwipe?: boolean;
  /** What a swipe past the first or the last page does. Default: `EdgeEffect.Spring`. */
  readonly effectMode?: EdgeEffect;
  /** How it shares swipes with the nearest container around it on the same axis. Default: `SELF_ONLY` both ways. */
  readonly nestedScroll?: NestedScrollMode | NestedScrollOptions;
  /** The pages of a LazyForEach that are built on each side of those in view. Default: 1. */
  readonly cachedCount?: number;
  /** The pages in view: a count, as many as fit a least size, or `'auto'` to leave them their own. Default: 1. */
  readonly displayCount?: number | 'auto' | { readonly minSize: Length };
  /** `AUTO_LINEAR` leaves pages their own size. Default: `SwiperDisplayMode.STRETCH`. */
  readonly displayMode?: SwiperDisplayMode;
  /** The gap between pages, not in %. Default: 0. */
  readonly itemSpace?: Length;
  /** How much of the previous page shows, not in %. Default: 0. */
  readonly prevMargin?: Length;
  /** How much of the next page shows, not in %. Default: 0. */
  readonly nextMargin?: Length;

  /** It has come to rest on another page. */
  readonly onChange?: (index: number) => void;
  /** Another page has become the current one: as a turn begins, and ahead of `onChange`. */
  readonly onSelected?: (index: number) => void;
}

/** Shows its children as pages that a swipe turns. */
export const Swiper = /* @__PURE__ */ hostComponent<SwiperProps>(swiper);
