import { curve, curves } from '../values/curves';
import { isAbsent, isRecord, nonNegative } from '../values/parser';
import { animateTo, DEFAULT_TIMING } from './animate';
import type { ScrollAxis } from './axis';
import type { Destination, Goal, Timing } from './content';
import { jump } from './jump';
import { bounce, settleOrRest } from './release';

/** In milliseconds. */
export const DEFAULT_DURATION = 1000;

/** The timing that an `animation` option asks for, or nothing for a jump. */
export function timingOf(animation: unknown): Timing | undefined {
  if (!isRecord(animation)) return animation === true ? DEFAULT_TIMING : undefined;
  const duration = nonNegative(animation.duration, []);
  const easing = curve(animation.curve);
  if (duration === 0) return undefined;
  if (isAbsent(animation.duration) && !easing && isAbsent(animation.canOverScroll)) return DEFAULT_TIMING;
  return { curve: easing ?? curves.initCurve('Ease'), duration: duration ?? DEFAULT_DURATION };
}

/** Animates for a Scroller. If there is nowhere to go, any other motion ends. */
export function animate(
  axis: ScrollAxis,
  destination: Destination,
  timing: Timing,
  canOverScroll = false,
): void {
  const springs = canOverScroll && axis.owner.content.options().edgeEffect === 'Spring';
  const atEdge = springs ? (velocity: number) => bounce(axis, velocity) : undefined;
  const started = animateTo(axis, destination, {
    source: 'SCROLLER_ANIMATION',
    timing,
    velocity: axis.velocity,
    atEdge,
  });
  if (!started && axis.motion) settleOrRest(axis);
}

/**
 * Goes to an offset. An `absolute` one is counted as an app counts it. Any other follows the content when a list
 * revises its estimates.
 */
export function goTo(
  axis: ScrollAxis,
  offset: number,
  absolute: boolean,
  timing?: Timing,
  canOverScroll?: boolean,
): void {
  const { position } = axis;
  const base = position.corrected;
  const target = (): number => offset + (absolute ? position.zero : position.corrected - base);
  if (timing) animate(axis, { offset: target }, timing, canOverScroll);
  else jump(axis, { offset: target(), absolute });
}

/** Goes to an edge: at a `speed` in vp/s if there is one, or else as the container does by default. */
export function goToEdge(axis: ScrollAxis, edge: 'start' | 'end', speed: number | undefined): void {
  const { position, root, owner } = axis;
  const goal: Goal = { edge };
  const offset = (): number => (edge === 'end' ? position.range.distance : 0);
  const duration = speed && (1000 * Math.abs(offset() - position.value)) / (speed * root.units.vp);
  if (duration) animate(axis, { offset, goal }, { curve: curves.initCurve('Linear'), duration });
  else if (owner.content.paired && offset() !== position.value) animate(axis, { offset }, DEFAULT_TIMING);
  else jump(axis, goal);
}
