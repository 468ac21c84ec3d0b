import type { Node } from '../tree/node';
import type { Box } from './box';
import { prepareBox } from './box-model';
import type { Constraint, Dimension } from './constraint';

/** Boxes kept from earlier passes. Within a pass all are kept, or nested re-measuring would be exponential. */
const OLD_BOXES = 3;

let pass = 0;

export function beginPass(): void {
  pass++;
}

function cached(node: Node, { x, y }: Constraint): Box | undefined {
  let position = 0;
  for (let box = node.cache; box; box = box.older) {
    if (box.x.limits.equals(x) && box.y.limits.equals(y)) return box;
    if (++position >= OLD_BOXES && box.older?.pass !== pass) box.older = undefined;
  }
  return undefined;
}

/** Runs the node's solver, which leaves its children measured and placed for `box`. */
export function solve(node: Node, box: Box): void {
  node.solved = box;
  node.finished = false;
  node.root.measured++;
  if (!node.kind.arrange) for (const child of node.children) child.placed = false;
  if (node.kind.solve) {
    node.kind.solve(node, box);
  } else {
    box.x.fit(0);
    box.y.fit(0);
  }
}

function needsContent(node: Node, { x, y }: Box): boolean {
  if (x.ideal === undefined || y.ideal === undefined) return true;
  return node.style.visibility !== 'None' && node.kind.outgrows?.(node) === true;
}

/**
 * The node's box under a constraint. A box that is definite on both axes needs no solver to tell its size,
 * so solving it waits until its parent has made its final choice.
 */
export function measure(node: Node, constraint: Constraint): Box {
  let box = cached(node, constraint);
  if (!box) {
    box = prepareBox(node, constraint);
    box.older = node.cache;
    node.cache = box;
    if (needsContent(node, box)) {
      node.dependent = true;
      solve(node, box);
      keepRatio(node, box);
    }
  }
  box.pass = pass;
  return (node.box = box);
}

/** With a ratio the height follows the width, whatever the content needs. The content is then placed again. */
function keepRatio(node: Node, box: Box): void {
  if (node.style.aspectRatio === 0 || box.y.ideal !== undefined) return;
  box.y.fix(box.x.size / node.style.aspectRatio);
  // The parent is about to rely on this width, so the new height must not change it.
  box.x.min = box.x.max = box.x.size;
  node.solved = undefined;
}

/** The box that the node was last measured to. */
export function boxOf(node: Node): Box {
  if (!node.box) throw new Error(`${node.label} was placed before it was measured.`);
  return node.box;
}

/** Puts a measured child's outer box at this offset from its parent's inner corner. */
export function place(child: Node, x: number, y: number): void {
  child.slotX = x;
  child.slotY = y;
  child.placed = child.style.visibility !== 'None';
}

export function placeAlong(child: Node, axis: Dimension, main: number, cross: number): void {
  if (axis === 'x') place(child, main, cross);
  else place(child, cross, main);
}

/** A Text's first baseline, or the smallest among a container's children; 0 if there is none. */
export function baselineOf(node: Node): number {
  if (node.solved !== node.box) solve(node, boxOf(node));
  node.dependent = true;
  const text = node.kind.text?.(node);
  if (text) return text.y + (text.paragraph.lines[0]?.baseline ?? 0);
  // What a scrolling container shows depends on its offset, which must not move its siblings.
  if (node.kind.arrange) return 0;
  let least = Infinity;
  for (const child of node.children) {
    if (child.placed && !child.kind.inline) least = Math.min(least, baselineOf(child) || Infinity);
  }
  return least === Infinity ? 0 : least;
}
