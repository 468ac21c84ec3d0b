import { TransitionEffect } from '../transition-effect';
import type { Page } from './page';

export const TURN = { duration: 400, curve: 'Friction' } as const;

/** Whether a page is shown, and how it comes to be so. */
export interface Turn {
  readonly shown: boolean;
  readonly inert: boolean;
  readonly transition?: TransitionEffect;
}

/**
 * The transition of one page, or of the nav bar, while `turning` comes or goes over it. That page chooses the style.
 * Without `page`, it is the transition of `turning` itself.
 */
export function effectOf(
  turning: Page | undefined,
  page: Page | 'navBar' | undefined = turning,
  rtl = false,
): TransitionEffect | undefined {
  const { systemTransition: chosen = 'DEFAULT' } = turning?.destination ?? {};
  if (!turning || chosen === 'NONE') return undefined;
  const style = chosen !== 'DEFAULT' ? chosen : turning.isDialog ? 'FADE' : 'SLIDE_RIGHT';
  const slides = style === 'SLIDE_RIGHT';
  const ahead =
    style === 'FADE' ? TransitionEffect.OPACITY : TransitionEffect.move(slides ? 'END' : 'BOTTOM');
  const behind = slides ? TransitionEffect.translate({ x: rtl ? '20%' : '-20%' }) : TransitionEffect.OPACITY;
  return (page === turning ? ahead : behind).animation(TURN);
}
