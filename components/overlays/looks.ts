import { THEME } from '../../src/values/theme';
import type { CommonProps } from '../common-props';
import type { AnimateParam } from '../motion-props';
import { TransitionEffect } from '../transition-effect';

export const OPENING: AnimateParam = { duration: 250, curve: 'Friction' };
export const CLOSING: AnimateParam = { duration: 220, curve: 'Friction' };

export function timed(effect: TransitionEffect, opening = OPENING, closing = CLOSING): TransitionEffect {
  return TransitionEffect.asymmetric(effect.animation(opening), effect.animation(closing));
}

const SLIDING: AnimateParam = { duration: 350, curve: 'Friction' };

export const FADE = /* @__PURE__ */ timed(/* @__PURE__ */ TransitionEffect.opacity(0));
export const RISE = /* @__PURE__ */ timed(/* @__PURE__ */ TransitionEffect.move('BOTTOM'), SLIDING, SLIDING);
export const GROW = /* @__PURE__ */ (() =>
  TransitionEffect.OPACITY.combine(TransitionEffect.scale({ x: 0.85, y: 0.85 })))();

/** A panel takes the focus if nothing in it can, and keeps it when its plain parts are pressed. */
export const HOLDS_FOCUS: CommonProps = { tabIndex: -1, focusOnTouch: true };

/** What lies over the page without a mask to set it apart. */
export const FLOATING: CommonProps = {
  backgroundColor: THEME.compBackgroundPrimary,
  borderRadius: 20,
  shadow: { radius: 24, color: THEME.shadow, offsetY: 3 },
  transition: FADE,
};
