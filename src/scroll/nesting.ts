import type { ScrollSource } from '../values/enums';
import { EPSILON } from '../values/numbers';
import type { Blocked, ScrollAxis } from './axis';
import type { Pull } from './pull';

/** The axis with which a step is shared. Steps keep their direction on screen, even if its content is mirrored. */
function partnerOf(axis: ScrollAxis, delta: number): ScrollAxis | undefined {
  return axis.modeFor(delta) === 'SELF_ONLY' ? undefined : axis.parent;
}

/** A step along one axis, as the same step on screen along another. */
export function convert(delta: number, from: ScrollAxis, to: ScrollAxis): number {
  return delta * from.sign * to.sign;
}

/** Shares a step out by the nested modes. `blocked` gets what no container had room for. */
export function shareStep(axis: ScrollAxis, delta: number, source: ScrollSource, blocked: Blocked): void {
  const ask = (step: number): number => axis.owner.events.frameBegin(axis, step, source);
  const parent = partnerOf(axis, delta);
  if (!parent) {
    axis.move(ask(delta), source, blocked);
    return;
  }
  const toParent = (step: number, then: Blocked): void => {
    if (!parent.owner.content.options().enableScrollInteraction) then(step);
    else shareStep(parent, convert(step, axis, parent), source, (left) => then(convert(left, parent, axis)));
  };

  const mode = axis.modeFor(delta);
  if (mode === 'PARENT_FIRST') {
    toParent(delta, (rest) => axis.move(ask(rest), source, blocked));
  } else if (mode === 'SELF_FIRST') {
    const asked = ask(delta);
    let heldBack = delta - asked;
    const handOn = (left: number): void => {
      const step = left + heldBack;
      heldBack = 0;
      if (Math.abs(step) > EPSILON) toParent(step, blocked);
    };
    axis.move(asked, source, handOn);
    handOn(0);
  } else {
    let parentLeft = 0;
    const asked = ask(delta);
    toParent(delta, (left) => (parentLeft += left));
    axis.move(asked, source, (left) => {
      if (parentLeft !== 0) blocked(Math.abs(left) < Math.abs(parentLeft) ? left : parentLeft);
    });
  }
}

/** The axis that shows its edge effect when a step is blocked. */
export function effectOwner(axis: ScrollAxis, delta: number): ScrollAxis | undefined {
  const parent = partnerOf(axis, delta);
  const own = axis.effect === 'None' ? undefined : axis;
  const parents = parent && effectOwner(parent, convert(delta, axis, parent));
  return axis.modeFor(delta) === 'SELF_FIRST' ? (parents ?? own) : (own ?? parents);
}

/** The axes that share a step, from this one outward. */
export function sharers(axis: ScrollAxis, delta: number): ScrollAxis[] {
  if (!axis.owner.content.options().enableScrollInteraction) return [];
  const parent = partnerOf(axis, delta);
  return [axis, ...(parent ? sharers(parent, convert(delta, axis, parent)) : [])];
}

/** Whether a step would move the axis, or one with which it shares it. */
export function canMove(axis: ScrollAxis, delta: number): boolean {
  return sharers(axis, delta).some((link) => link.position.room(convert(delta, axis, link)) !== 0);
}

/**
 * One step of a finger: it unwinds any pull or overscroll, and is shared out. What is left goes to the pull if it
 * points down, and else to an edge effect.
 */
export function dragStep(axis: ScrollAxis, delta: number, pull?: Pull): void {
  const downward = (step: number): number => -step * axis.sign;
  if (pull && downward(delta) < 0) delta = downward(pull.drag(downward(delta)));
  for (const link of axis.chain) {
    const step = convert(delta, axis, link);
    if (step * link.position.over >= 0) continue;
    const [over, left] = link.position.stretch(step);
    link.setOver(over, 'DRAG');
    delta = convert(left, link, axis);
  }
  if (Math.abs(delta) <= EPSILON) return;
  shareStep(axis, delta, 'DRAG', (left) => {
    axis.streak.end();
    if (pull && downward(left) > 0) return void pull.drag(downward(left));
    const owner = effectOwner(axis, left);
    if (!owner) return;
    const step = convert(left, axis, owner);
    if (owner.effect === 'Fade') owner.glow.pull(step);
    else if (owner.position.room(step) === 0) owner.setOver(owner.position.stretch(step)[0], 'DRAG');
  });
}
