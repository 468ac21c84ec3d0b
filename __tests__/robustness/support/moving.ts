import { curves, TransitionEffect, type AnimateParam } from 'react-arkui';
import type { Name } from './catalogue';
import { choose, type Dressing, type Props } from './trees';

export const TIMINGS: AnimateParam[] = [
  { duration: 100 },
  { duration: 60, delay: 40, iterations: 2, playMode: 'AlternateReverse' },
  { duration: 80, playMode: 'Reverse', tempo: 2 },
  { curve: curves.springMotion(0.1, 0.4) },
  { duration: 0 },
];

const EFFECTS = [
  TransitionEffect.OPACITY,
  TransitionEffect.SLIDE.animation({ duration: 150 }),
  TransitionEffect.SLIDE_SWITCH.animation({ duration: 50 }),
  TransitionEffect.scale({ x: 0 })
    .combine(TransitionEffect.rotate({ angle: 90 }))
    .animation({ duration: 90 }),
];

/** Gives animations, transitions and shared geometry to some components of a tree, chosen by their ids. */
export function moving(seed: number): Dressing {
  return {
    always(name: Name, id: string): Props {
      const luck = seed + 7 * Number(id.replace(/\D/g, ''));
      return {
        animation: luck % 3 === 0 ? choose(TIMINGS, luck) : undefined,
        transition: luck % 5 < 2 ? choose(EFFECTS, luck) : undefined,
        geometryTransition: luck % 4 === 0 ? name : undefined,
      };
    },
  };
}
