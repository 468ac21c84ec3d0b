import type { ReactElement } from 'react';
import { swiperArrow } from '../src/kinds/swiper/arrows';
import type { SwiperController } from '../src/kinds/swiper/controller';
import { swiper } from '../src/kinds/swiper/swiper';
import type { SwiperAnimationEvent } from '../src/kinds/swiper/turn-events';
import type { ICurve } from '../src/values/curves';
import type { Curve, EdgeEffect, NestedScrollMode, SwiperDisplayMode } from '../src/values/enums';
import { isRecord } from '../src/values/parser';
import { slotFor } from './Slot';
import type { CommonProps, ContainerProps } from './common-props';
import { hostComponent, hostType } from './host-component';
import type { DigitIndicator, DotIndicator } from './indicators';
import type { NestedScrollOptions } from './scrollable-props';
import type { Length, ResourceColor } from './values';

export interface ArrowStyle {
  /** The arrows lie at the ends of the Swiper, and not beside the indicator. Default: false. */
  readonly isSidebarMiddle?: boolean;
  /** Each arrow lies on a disc. Default: false. */
  readonly showBackground?: boolean;
  /** The size of an arrow's button, not in %. Default: 24, or 32 with `isSidebarMiddle`. */
  readonly backgroundSize?: Length;
  /** The colour of the disc. Default: transparent, or `'#19182431'` with `isSidebarMiddle`. */
  readonly backgroundColor?: ResourceColor;
  /** Not in %. On a disc it is always 3/4 of that. Default: 18, or 24 with `isSidebarMiddle`. */
  readonly arrowSize?: Length;
  /** Default: `'#182431'`. */
  readonly arrowColor?: ResourceColor;
}

/** The events of a turn, in a Swiper or a Tabs. */
export interface TurnEventProps {
  /** A finger has moved the pages. Only `currentOffset` is set. */
  readonly onGestureSwipe?: (index: number, event: SwiperAnimationEvent) => void;
  /** The pages have begun to move by themselves, toward another page or back to the same. */
  readonly onAnimationStart?: (index: number, targetIndex: number, event: SwiperAnimationEvent) => void;
  /** That has ended, after `onChange`, or has been interrupted. Only `currentOffset` is set. */
  readonly onAnimationEnd?: (index: number, event: SwiperAnimationEvent) => void;
}

export interface SwiperProps extends ContainerProps<SwiperController>, TurnEventProps {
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
  /** Shows a dot for each page, or an indicator from `Indicator.dot()` or `Indicator.digit()`. Default: true. */
  readonly indicator?: boolean | DotIndicator | DigitIndicator;
  /**
   * The place, the diameter and the colours of the dots. Default: none.
   * @deprecated Give `indicator` a `DotIndicator`.
   */
  readonly indicatorStyle?: { readonly [Name in 'left' | 'top' | 'right' | 'bottom' | 'size']?: Length } & {
    readonly mask?: boolean;
    readonly color?: ResourceColor;
    readonly selectedColor?: ResourceColor;
  };
  /** Shows buttons that turn to the previous and the next page, where there is one. Default: false. */
  readonly displayArrow?: boolean | ArrowStyle;
  /** The arrows show only while the mouse is over the Swiper. Default: false. */
  readonly isHoverShow?: boolean;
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
  /** A turn passes all the pages in view, and blanks fill the last group. Default: false. */
  readonly swipeByGroup?: boolean;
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

const Host = /* @__PURE__ */ hostComponent<Omit<SwiperProps, 'indicator'> & { indicator?: unknown }>(swiper);
const Arrow = /* @__PURE__ */ hostType<CommonProps>(swiperArrow);

/** Shows its children as pages that a swipe turns. */
export function Swiper({ children, ...props }: SwiperProps): ReactElement {
  const { indicator, displayArrow } = props;
  // An indicator's methods change it in place, so only a copy tells the engine of that.
  const style: Partial<DigitIndicator> | undefined = isRecord(indicator)
    ? Object.assign({}, indicator as object)
    : undefined;
  return (
    <Host {...props} {...(style && { indicator: style })}>
      {typeof style?.View === 'function' && slotFor('digits', <style.View {...style.options} />)}
      {Boolean(displayArrow) && slotFor('previous', <Arrow accessibilityText="Previous page" />)}
      {Boolean(displayArrow) && slotFor('next', <Arrow accessibilityText="Next page" />)}
      {children}
    </Host>
  );
}
