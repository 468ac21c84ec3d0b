import { boxOf } from '../../src/layout/measure';
import { AXES } from '../../src/tree/constraint';
import { windowFrame } from '../../src/tree/geometry';
import { isNative } from '../../src/tree/kind';
import type { Node } from '../../src/tree/node';
import { EPSILON } from '../../src/values/numbers';
import { givenProps, type Finding } from './finding';
import type { Proofs } from './proofs';
import { isCopyable } from './rehearsal';

const WRAPPERS = new Set(['Stack', 'Row', 'Column', 'Flex']);

/**
 * The props that rectangles can vouch for, and a background, which can move. Any other prop gives a wrapper a
 * job: a handler, a clip, or a padding or limit that shows only with other content or on another screen.
 */
const IDLE_PROPS = new Set(
  'id width height size align alignContent alignItems justifyContent direction space backgroundColor'.split(
    ' ',
  ),
);

/** With one of these a background does not look the same on a component as it does next to it. */
const SHAPING_PROPS = ['borderRadius', 'border', 'clip', 'opacity', 'linearGradient', 'visibility', 'shadow'];

function isCandidate(node: Node): boolean {
  const { container, children, kind, props } = node;
  // The outermost component stands for a page, and a test cannot tell what the app will put it in.
  if (!WRAPPERS.has(kind.name) || !container?.container || !isCopyable(container)) return false;
  if (!givenProps(node).every((name) => IDLE_PROPS.has(name))) return false;
  if (children.length === 0 || !children.every((child) => child.placed && child.parent === node))
    return false;
  if (children.some((child) => child.style.zIndex !== 0)) return false;
  if (children.length > 1) return container.kind === kind;
  // A list of one, or a child beside a condition, is not alone for good.
  return !Array.isArray(props.children);
}

/** The container that a node is left in once the proved wrappers are gone. */
function survivorAround(node: Node, proofs: Proofs): Node | undefined {
  let at = node.container;
  while (at && proofs.editOf(at) === 'unwrap') at = at.container;
  return at;
}

/** Sizes are compared before rounding, which may take a pixel from one of two boxes that coincide. */
function coincide(a: Node, b: Node): boolean {
  const [first, second] = [windowFrame(a), windowFrame(b)];
  return AXES.every(
    (axis) => first[axis] === second[axis] && Math.abs(boxOf(a)[axis].size - boxOf(b)[axis].size) < EPSILON,
  );
}

function canTakeBackground(heir: Node | undefined, wrapper: Node): heir is Node {
  if (!heir || heir.kind.look || isNative(heir.kind)) return false;
  return coincide(heir, wrapper) && !SHAPING_PROPS.some((name) => heir.props[name] != null);
}

/** The neighbour on which a wrapper's background would paint the same pixels. */
function heirOf(wrapper: Node, proofs: Proofs): Node | undefined {
  const outer = survivorAround(wrapper, proofs);
  const opaque = wrapper.style.backgroundColor?.startsWith('rgb(');
  const alone = wrapper.container?.children.length === 1 && outer?.children.length === 1 && !outer.scrollable;
  if (alone && canTakeBackground(outer, wrapper) && (opaque || !outer.style.backgroundColor)) return outer;
  const inner = wrapper.children.length === 1 ? wrapper.children[0] : undefined;
  return canTakeBackground(inner, wrapper) && !inner.style.backgroundColor && !WRAPPERS.has(inner.kind.name)
    ? inner
    : undefined;
}

/** Containers that can go, because everything else keeps its rectangle without them. */
export function redundantWrappers(nodes: readonly Node[], proofs: Proofs): Finding[] {
  const candidates = nodes.filter(isCandidate);
  const heirs = new Map<Node, Node | undefined>();
  proofs.attempt(candidates, (node) => {
    const outer = survivorAround(node, proofs);
    if (node.children.length > 1 && outer?.kind !== node.kind) return undefined;
    if (!node.style.backgroundColor) return 'unwrap';
    heirs.set(node, heirOf(node, proofs));
    return heirs.get(node) && 'unwrap';
  });

  return candidates
    .filter((node) => proofs.editOf(node) === 'unwrap')
    .map((node) => {
      const heir = heirs.get(node);
      const side = heir?.container === node ? 'inside' : 'around';
      const move = heir ? `, and set its backgroundColor on the <${heir.kind.name}> ${side} it` : '';
      return {
        rule: 'redundant-wrapper',
        node,
        message: `This ${node.kind.name} is a redundant wrapper: laid out without it, everything keeps its rectangle.`,
        mend: `Remove it, keep its ${node.children.length > 1 ? 'children' : 'child'}${move}.`,
      };
    });
}
