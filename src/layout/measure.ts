import type { Box } from '../tree/box';
import { across, impose, type Constraint, type Dimension } from '../tree/constraint';
import type { Node } from '../tree/node';
import { prepareBox } from './box-model';

/** Boxes kept from earlier passes. Within a pass many more are kept, or nested re-measuring would be exponential. */
const OLD_BOXES = 3;

/** Even within a pass, a longer cache would cost more to search than it saves. */
const MOST_BOXES = 64;

/**
 * Stretching or shrinking a node that follows its content measures that content again, and the cost of doing so
 * inside itself grows with the cube of the depth. Past this many levels a node keeps the size that it had on its
 * other axis.
 */
const MOST_NESTED_RESIZES = 10;

let pass = 0;

/** The most levels of resizing under the node that is being solved, so far. */
let resizes = 0;

export function beginPass(): void {
  pass++;
}

function cached(node: Node, constraint: Constraint): Box | undefined {
  let position = 0;
  for (let box = node.cache; box; box = box.older) {
    if (box.fits(constraint)) return box;
    if (++position >= (box.older?.pass === pass ? MOST_BOXES : OLD_BOXES)) box.older = undefined;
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

/** Whether the node's style and constraint are all that make its box, and it has no other box worth keeping. */
function mayShareBox({ kind, dependent, cache, first }: Node): boolean {
  if (dependent || kind.look || kind.adjust || kind.outgrows) return false;
  // A parent that measures twice in a pass will ask for both boxes again.
  return !cache || (cache.pass !== pass && !(first ?? kind.holdsText));
}

/** Solving leaves a definite box as it is, so twins under the same constraint can have the same one. */
function sharedBox(node: Node, constraint: Constraint): Box {
  const { boxes } = node.root.twins;
  const known = boxes.get(node.style);
  if (known?.fits(constraint)) return (node.cache = known);
  const box = prepareBox(node, constraint);
  if (needsContent(node, box)) return complete(node, box);
  boxes.set(node.style, box);
  return (node.cache = box);
}

/**
 * The node's box under a constraint. A box that is definite on both axes needs no solver to tell its size,
 * so solving it waits until its parent has made its final choice.
 */
export function measure(node: Node, constraint: Constraint): Box {
  const box =
    cached(node, constraint) ??
    (mayShareBox(node) ? sharedBox(node, constraint) : complete(node, prepareBox(node, constraint)));
  return choose(node, box);
}

/**
 * Like `measure`, for a parent that needs one axis now and may yet change it. Where that axis does not depend on
 * the content, the other is left open, so the parent has to measure or resize the node before it places it.
 */
export function measureAlong(node: Node, constraint: Constraint, axis: Dimension): Box {
  const { kind, style } = node;
  const box = prepareBox(node, constraint);
  const settled = box[axis].ideal !== undefined || kind.fills?.(node, box, axis) === true;
  if (!settled || style.aspectRatio > 0 || kind.outgrows?.(node)) {
    return choose(node, cached(node, constraint) ?? complete(node, box));
  }
  box[axis].fit(box[axis].room);
  return (node.box = box);
}

/** Measures a node again with an outer size imposed on one axis. */
export function resize(node: Node, axis: Dimension, outer: number): void {
  const before = boxOf(node);
  const constraint = impose(before.constraint, axis, outer);
  const other = across(axis);
  const box = measure(
    node,
    before.resizes < MOST_NESTED_RESIZES ? constraint : impose(constraint, other, before[other].outer),
  );
  if (box[other].ideal === undefined) resizes = Math.max(resizes, before.resizes + 1, box.resizes + 1);
}

function complete(node: Node, box: Box): Box {
  box.older = node.cache;
  node.cache = box;
  if (!needsContent(node, box)) return box;
  const around = resizes;
  resizes = 0;
  node.dependent = true;
  solve(node, box);
  keepRatio(node, box);
  box.resizes = resizes;
  resizes = around;
  return box;
}

function choose(node: Node, box: Box): Box {
  box.pass = pass;
  resizes = Math.max(resizes, box.resizes);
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
  node.dependent = node.onBaseline = true;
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
