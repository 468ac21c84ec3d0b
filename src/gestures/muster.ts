import type { Arena } from '../input/arena';
import { isEnabled } from '../input/events';
import { GESTURE_PROPS, isGesture, type GestureProp } from '../tree/bound-gesture';
import { ancestry, type Node } from '../tree/node';
import { BuiltIn, Click, clickTaker } from './built-ins';
import type { Gesture } from './description';
import { Lineup } from './lineup';
import { Site } from './site';

function boundTo(node: Node): GestureProp[] {
  return isEnabled(node) ? GESTURE_PROPS.filter((prop) => isGesture(node.props[prop])) : [];
}

function masks(node: Node): boolean {
  return boundTo(node).some((prop) => node.style[`${prop}Mask`] === 'IgnoreInternal');
}

function holds(outer: Node, inner: Node): boolean {
  return ancestry(inner).includes(outer);
}

/**
 * Ranks all that competes on a path. A component's own gestures come after those inside it. Its `gesture` comes after
 * all of these, its `priorityGesture` before them, and its `parallelGesture` beside them.
 */
export function muster(path: readonly Node[], enrol: (site: Site) => Lineup, arena?: Arena): Lineup {
  const masking = path.filter(masks);
  const heard = path.filter((node) => !masking.some((mask) => mask !== node && holds(mask, node)));
  const unmasked = heard.filter((node) => !masking.includes(node));
  const taker = clickTaker(unmasked);
  if (arena) arena.clickPath = unmasked;

  const urgent: BuiltIn[] = [];
  function builtInsOf(node: Node): Lineup {
    if (!arena || masking.includes(node)) return Lineup.of();
    const all = isEnabled(node) ? arena.enlist(node).map((each) => new BuiltIn(arena, each)) : [];
    urgent.push(...all.filter(({ recogniser }) => recogniser.urgent));
    const rest = all.filter(({ recogniser }) => !recogniser.urgent);
    return Lineup.of(...rest, ...(node === taker ? [new Click(arena)] : []));
  }

  // The path also has the siblings that lie under a transparent component, so it is a tree and not a chain.
  let branches: { readonly node: Node; readonly lineup: Lineup }[] = [];
  for (const node of heard) {
    const inside = branches.filter((branch) => holds(node, branch.node));
    let lineup = Lineup.exclusive([...inside.map((branch) => branch.lineup), builtInsOf(node)]);
    for (const prop of boundTo(node)) {
      const bound = enrol(new Site(node, node.props[prop] as Gesture, prop));
      if (prop === 'parallelGesture') lineup = Lineup.parallel([lineup, bound]);
      else lineup = Lineup.exclusive(prop === 'gesture' ? [lineup, bound] : [bound, lineup]);
    }
    branches = [...branches.filter((branch) => !inside.includes(branch)), { node, lineup }];
  }
  return Lineup.exclusive([Lineup.of(...urgent), ...branches.map((branch) => branch.lineup)]);
}
