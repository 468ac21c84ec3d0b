import { followsFinish, timelineFor, whenFinished } from '../src/motion/cue';
import { animateParam, duration, type Animation } from '../src/values/animation';
import { curve } from '../src/values/curves';
import { describe, describeOutcome } from '../src/values/describe';
import { callback, exactFields, isAbsent, type Parsed, type Parser } from '../src/values/parser';
import { reconciler } from './reconciler';
import { settleAll, stages } from './stages';

const keyframe = exactFields({ duration, curve, event: callback });

interface Job {
  readonly animation: Animation;
  readonly keyframes: readonly Parsed<typeof keyframe>[];
  /** The callbacks set no state in a page's own tree, so there is no need to wait for react-dom. */
  readonly local: boolean;
  readonly chained: boolean;
}

/** react-dom takes 50 commits in a row for a loop, so a long queue pauses after this many. */
const MOST_IN_A_ROW = 40;

/** The first is under way. */
const queue: Job[] = [];

function read<Value>(caller: string, what: string, parse: Parser<Value>, input: unknown): Value | undefined {
  if (isAbsent(input)) return undefined;
  const repairs: string[] = [];
  const value = parse(input, repairs);
  if (value !== undefined && repairs.length === 0) return value;
  const [first] = stages;
  first?.root.warn(
    `${caller}() got ${what}: ${describe(input)}. ${describeOutcome(repairs, !value && 'the defaults')}`,
  );
  return value;
}

/** Runs each keyframe's callback in a commit of its own, which is what keeps other updates out of its animation. */
function play({ animation, keyframes, local, chained }: Job, commits: number): void {
  const cast = [...stages].map(({ root }) => ({ root, timeline: timelineFor(root, animation, keyframes) }));
  const home = cast.at(-1);
  const run = (work: (() => unknown) | undefined): unknown => work && (home ? home.root.guard(work) : work());

  function finish(): void {
    const { onFinish } = animation;
    for (const { root } of cast) root.pipeline.request();
    if (onFinish && home)
      whenFinished(home.root, home.timeline, chained ? animation : undefined, () => run(onFinish));
    queue.shift();
    if (queue[0]) play(queue[0], commits);
  }

  function step(leg: number): void {
    const next = keyframes[leg];
    for (const { root, timeline } of cast) root.motion.follow(next && { timeline, leg });
    if (!next) return finish();
    const advance = (): void => settleAll(local, () => step(leg + 1));
    reconciler().flushSyncFromReconciler(() => run(next.event));
    if (local || ++commits % MOST_IN_A_ROW !== 0) advance();
    else queueMicrotask(advance);
  }
  step(0);
}

/** `caller` is the name that warnings give. */
export function animate(
  caller: string,
  options: unknown,
  keyframesOf: (animation: Animation) => readonly unknown[],
  local = false,
): void {
  const animation = read(caller, 'invalid options', animateParam, options) ?? {};
  const keyframes = keyframesOf(animation).map(
    (each) => read(caller, 'an invalid keyframe', keyframe, each) ?? {},
  );
  if (stages.size === 0) {
    for (const { event } of keyframes) event?.();
    return void animation.onFinish?.();
  }
  const job = { animation, keyframes, local, chained: [...stages].some(({ root }) => followsFinish(root)) };
  if (queue.push(job) === 1) settleAll(local, () => play(job, 0));
}
