import type { Root } from '../tree/root';
import type { Animation } from '../values/animation';
import { DEFAULT_DURATION, Timeline, type Leg } from './timeline';

/** The animation that a change is to follow, and which of its keyframes the change leads to. */
export interface Cue {
  readonly timeline: Timeline;
  readonly leg: number;
}

/** With reduced motion, it takes no time. */
export function timelineFor(root: Root, animation: Animation, legs?: readonly Leg[]): Timeline {
  const timing = root.window.reducedMotion ? { tempo: 0 } : animation;
  return new Timeline(timing, root.clock.now, (run) => root.guard(run), legs);
}

/** The roots in whose present frame an animation has finished without taking any time. */
const finishing = new WeakSet<Root>();

/** Whether an animation that starts now may have been started by the instant finish of another. */
export function followsFinish(root: Root): boolean {
  return finishing.has(root);
}

/**
 * Calls back when an animation is over, unless the returned function is called first. Many apps start the next one
 * from there, so of those that take no time, one that is `chained` to another waits as long as it would have run.
 */
export function whenFinished(
  root: Root,
  timeline: Timeline,
  chained: Animation | undefined,
  finish: () => void,
): () => void {
  const { clock, pipeline } = root;
  let cancelled = false;
  const finishInstantly = (): void => {
    if (cancelled) return;
    finishing.add(root);
    finish();
    pipeline.afterPaint(() => finishing.delete(root));
  };
  if (timeline.finish === Infinity) return () => undefined;
  if (timeline.finish > clock.now) return clock.at(timeline.finish, finish);
  if (chained) {
    const { duration = DEFAULT_DURATION, delay = 0 } = chained;
    return clock.at(clock.now + Math.max(1, duration + delay), finishInstantly, true);
  }
  pipeline.afterPaint(finishInstantly);
  return () => void (cancelled = true);
}
