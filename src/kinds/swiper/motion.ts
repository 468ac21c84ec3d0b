import type { ScrollAxis } from '../../scroll/axis';
import type { SnapIntent, Timing } from '../../scroll/content';
import { canMove, convert } from '../../scroll/nesting';
import { SCROLL_PROPS, type ScrollOptions } from '../../scroll/props';
import { launch } from '../../scroll/release';
import { fallbacksOf } from '../../tree/schema';
import { curves } from '../../values/curves';
import type { SwiperAttrs } from './props';

const SPRING: Timing = { curve: curves.interpolatingSpring(-1, 1, 328, 34), duration: 0 };
const DEFAULT_DURATION = 400;
const SCROLL_DEFAULTS = fallbacksOf<ScrollOptions>(SCROLL_PROPS);

/** A Swiper's props, as the scroll model knows them. */
export function scrollOptionsOf({ effectMode, disableSwipe, nestedScroll }: SwiperAttrs): ScrollOptions {
  return {
    ...SCROLL_DEFAULTS,
    scrollBar: 'Off',
    edgeEffect: effectMode,
    enableScrollInteraction: !disableSwipe,
    nestedScroll,
  };
}

export function timingOf({ curve, duration }: SwiperAttrs): Timing {
  if (!curve && duration === undefined) return SPRING;
  return { curve: curve ?? curves.initCurve('FastOutSlowIn'), duration: duration ?? DEFAULT_DURATION };
}

/** Gives a flick to the container around the Swiper, if the nested mode says so. Returns whether it did. */
export function handOnFlick(axis: ScrollAxis, { velocity, finger }: SnapIntent): boolean {
  const { parent } = axis;
  const mode = axis.modeFor(finger);
  if (!parent || mode === 'SELF_ONLY' || !canMove(parent, convert(finger, axis, parent))) return false;
  if (mode !== 'PARENT_FIRST' && axis.position.room(finger) !== 0) return false;
  launch(parent, {
    velocity: convert(velocity, axis, parent),
    finger: convert(finger, axis, parent),
    dragged: 0,
  });
  return true;
}
