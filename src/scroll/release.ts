import { SpringCurve } from '../values/curves';
import type { ScrollSource } from '../values/enums';
import { clamp } from '../values/numbers';
import { settlingTime, springAt, springOf } from '../values/spring';
import { animateTo } from './animate';
import type { Blocked, Motion, ScrollAxis } from './axis';
import { AT_REST, type Destination, type SnapIntent, type Timing } from './content';
import { convert, effectOwner, shareStep } from './nesting';

// Speeds are in physical pixels per second.
const FRICTION = 0.6;
const DECAY_PER_FRICTION = 4.2;
const SCALE = 1.5;
/** A slow finger gets a gentler launch and, unless the app set one, more friction. */
const SLOW = { below: 3000, scale: 1.2, friction: 1 };
const LEAST_LAUNCH = 240;
const LEAST_SPEED = 120;

const SETTLING = springOf(0.416, 0.99);
const SNAP_TIMING: Timing = { curve: new SpringCurve(SETTLING, undefined), duration: 0 };

type Launch = Omit<SnapIntent, 'travel' | 'step'>;

/** Speed falls by the factor e in 1 / decay seconds. */
function decayOf(axis: ScrollAxis, friction = FRICTION): number {
  return DECAY_PER_FRICTION * (axis.owner.content.options().friction ?? friction);
}

/** Springs back from past an edge. If it swings back in, the rest is a fling of the axis that was dragged. */
export function bounce(
  axis: ScrollAxis,
  velocity: number,
  dragged = axis,
  start = axis.root.clock.now,
): void {
  const { position, root } = axis;
  const from = { position: position.over, velocity };
  const side = Math.sign(position.over || velocity);
  const state = (time: number): typeof from => springAt(SETTLING, from, time / 1000);
  let duration = root.window.reducedMotion ? 0 : 1000 * settlingTime(SETTLING, from, 0.5);
  if (state(duration).position * side < 0) {
    for (let step = duration / 2; step > 1e-3; step /= 2)
      duration += state(duration).position * side < 0 ? -step : step;
  }

  let expected = position.over;
  const carryOn = (time: number): void => {
    const speed = convert(state(time).velocity, axis, dragged);
    const intent = { velocity: speed, finger: speed, dragged: 0 };
    if (
      Math.abs(speed) <= LEAST_LAUNCH ||
      !dragged.live ||
      !coast(dragged, intent, decayOf(dragged), start + time)
    ) {
      settleOrRest(axis);
    } else if (dragged !== axis && axis.motion === motion) {
      axis.rest();
    }
  };
  const motion: Motion = {
    source: 'EDGE_EFFECT',
    duration,
    velocity: (time) => state(time).velocity,
    step(time) {
      // Content that arrives during the bounce takes up the overscroll, and nothing should pull it back.
      if (position.over !== expected || position.room(side) !== 0) {
        if (position.over !== 0) bounce(axis, 0, dragged);
        else if (state(time).velocity * side > 0) carryOn(time);
        else settleOrRest(axis);
        return;
      }
      expected = time < duration ? state(time).position : 0;
      axis.setOver(expected, 'EDGE_EFFECT');
    },
    end: () => (duration > 0 ? carryOn(duration) : settleOrRest(axis)),
  };
  axis.play(motion, start);
}

/** Hands a blocked fling's velocity to an edge effect. */
function hitEdge(axis: ScrollAxis, velocity: number, time: number): void {
  const owner = effectOwner(axis, velocity);
  const { motion } = axis;
  axis.streak.end();
  if (owner?.effect === 'Spring') bounce(owner, convert(velocity, axis, owner), axis, time);
  else owner?.glow.absorb(convert(velocity, axis, owner));
  if (axis.motion === motion) axis.rest();
}

/** Slides to a stop. Returns false, and does nothing, if the velocity is too low. */
function fling(
  axis: ScrollAxis,
  velocity: number,
  decay: number,
  source: ScrollSource,
  start: number,
): boolean {
  if (Math.abs(velocity) <= LEAST_LAUNCH) return false;
  const speedAt = (time: number): number => velocity * Math.exp((-decay * time) / 1000);
  let travelled = 0;
  const motion: Motion = {
    source,
    shared: source === 'FLING',
    duration:
      (1000 * Math.log(Math.abs(velocity) / Math.max(LEAST_SPEED, Math.min(decay, LEAST_LAUNCH)))) / decay,
    velocity: speedAt,
    step(time) {
      const travel = (velocity - speedAt(time)) / decay;
      const delta = travel - travelled;
      travelled = travel;
      if (delta === 0) return;
      const blocked: Blocked = (left) => {
        if (axis.motion !== motion) return;
        // Speed falls in line with distance, which tells when the edge was met, whatever the frame rate.
        const speed =
          velocity - decay * (travel - Math.sign(delta) * Math.min(Math.abs(left), Math.abs(delta)));
        if (source === 'FLING' && left * delta > 0)
          hitEdge(axis, speed, start + (1000 * Math.log(velocity / speed)) / decay);
        else axis.rest();
      };
      if (source === 'FLING') shareStep(axis, delta, source, blocked);
      else axis.move(delta, source, blocked);
    },
    end: () => settleOrRest(axis),
  };
  axis.play(motion, start);
  return true;
}

/** The resting place that an axis picks for an intent, if it has any. */
export function restingPlace(axis: ScrollAxis, intent: SnapIntent): Destination | undefined {
  const { content } = axis.owner;
  return content.snaps?.() ? content.snap?.(axis, intent) : undefined;
}

/** Heads for a resting place. Returns false if there is none, or the axis is there already. */
export function snapTo(axis: ScrollAxis, place: Destination | undefined, velocity = 0): boolean {
  return place !== undefined && animateTo(axis, place, { source: 'FLING', timing: SNAP_TIMING, velocity });
}

/** Runs on at a velocity, to a resting place if it has one. Returns whether it moves. */
function coast(axis: ScrollAxis, given: Launch, decay: number, start: number): boolean {
  const { velocity } = given;
  const travel = Math.abs(velocity) > LEAST_LAUNCH ? velocity / decay : 0;
  const place = restingPlace(axis, { ...given, travel, step: 0 });
  return place ? snapTo(axis, place, velocity) : fling(axis, velocity, decay, 'FLING', start);
}

/** Starts the motion, if any, that an axis needs before it may rest. Returns whether it did. */
export function settle(axis: ScrollAxis): boolean {
  if (axis.position.over === 0) return snapTo(axis, restingPlace(axis, AT_REST));
  bounce(axis, 0);
  return true;
}

export function settleOrRest(axis: ScrollAxis): void {
  if (!settle(axis)) axis.rest();
}

/** Lets go of an axis at a velocity. `start` may lie in the past, to skip that much of a fling. */
export function launch(
  axis: ScrollAxis,
  given: Launch,
  { friction = FRICTION, start = axis.root.clock.now } = {},
): void {
  const { velocity } = given;
  const stretched = axis.chain.find((link) => link.position.over !== 0);
  if (stretched) {
    const { motion } = axis;
    bounce(stretched, convert(velocity, axis, stretched) * stretched.position.give, axis);
    if (stretched !== axis && axis.motion === motion) axis.rest();
    return;
  }
  if (!coast(axis, given, decayOf(axis, friction), start)) settleOrRest(axis);
}

/** A finger leaves the content. `gain` is that of its streak of swipes. */
export function release(axis: ScrollAxis, finger: number, dragged: number, gain: number): void {
  const slow = Math.abs(finger) < SLOW.below;
  const limit = axis.owner.content.options().flingSpeedLimit * axis.root.units.vp;
  const velocity = clamp(finger * (slow ? SLOW.scale : SCALE) * gain, -limit, limit);
  launch(axis, { velocity, finger, dragged }, { friction: slow ? SLOW.friction : FRICTION });
}

/** A finger leaves a scroll bar's thumb, at this velocity of the content. */
export function releaseThumb(axis: ScrollAxis, velocity: number): void {
  const free = !axis.owner.content.snaps?.();
  if (!free || !fling(axis, velocity, decayOf(axis), 'SCROLL_BAR_FLING', axis.root.clock.now))
    settleOrRest(axis);
}
