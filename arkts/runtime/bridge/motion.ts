// Animations and transitions, whose enums and callbacks differ from JSX's.
import { animate } from '../../../host-config/animate';
import { isRecord } from '../../../src/values/parser';
import { currentRoot, guarded } from '../window';
import { apply, fields, type Convert } from './converters';
import type { Props } from './props';
import { plain } from './values';

/** Runs as code of the window that set it, and has a rejection reported. */
export const callback: Convert = (run) => {
  const root = currentRoot();
  return root && typeof run === 'function'
    ? (...args: unknown[]) => guarded(root, () => Reflect.apply(run, undefined, args) as unknown)
    : run;
};

export const animateParam = fields({
  curve: 'Curve',
  playMode: 'PlayMode',
  finishCallbackType: 'FinishCallbackType',
  onFinish: callback,
});

const keyframe = fields({ curve: 'Curve', event: callback });
const effect = fields({ move: 'TransitionEdge', animation: animateParam });

/** `plain` has made a `TransitionEffect` a record of its effects. */
export const transition: Convert = (value) => {
  if (!isRecord(value) || !('appear' in value)) return fields({ type: 'TransitionType' })(value);
  const convert = (effects: unknown): unknown =>
    Array.isArray(effects) ? effects.map((each) => effect(each)) : effects;
  return { appear: convert(value.appear), disappear: convert(value.disappear) };
};

/** The animations so far, and one more for the attributes that have been set before it. */
export function withAnimation(props: Readonly<Props>, options: unknown): unknown {
  if (!isRecord(options)) return props.animation;
  const names = [props, ...Object.values((props.stateStyles ?? {}) as Record<string, Props>)].flatMap(
    Object.keys,
  );
  const covers = names.filter(
    (name) => !/^(on[A-Z]|children$|animation$|ref$|stateStyles$)|[gG]esture$/.test(name),
  );
  return [...((props.animation ?? []) as unknown[]), { ...(animateParam(options) as Props), covers }];
}

/** A struct's state is never in react-dom's tree, so the callback need not wait for that. */
export function animateTo(options: unknown, event: unknown): void {
  const given = apply(animateParam, plain(options, 'animateTo'));
  animate('animateTo', given, ({ duration, curve }) => [{ duration, curve, event: callback(event) }], true);
}

export function keyframeAnimateTo(options: unknown, keyframes: unknown): void {
  const [given, all] = [options, keyframes].map((each) => plain(each, 'keyframeAnimateTo'));
  const frames = (Array.isArray(all) ? all : [all]).map((each) => keyframe(each));
  animate('keyframeAnimateTo', apply(animateParam, given), () => frames, true);
}
