import { bindingOf } from '../tree/binding';
import type { Box } from '../tree/box';
import { Limits } from '../tree/constraint';
import { contentChanged } from '../tree/dirty';
import { isLaidOut } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import type { Root } from '../tree/root';
import { setFrame } from './frame';
import { beginPass, boxOf, measure, solve } from './measure';

function isPlaced(node: Node): boolean {
  return node.placed && !node.kind.inline;
}

function placeChildren(node: Node, box: Box): readonly Node[] {
  if (!node.kind.arrange)
    return node.children.every(isPlaced) ? node.children : node.children.filter(isPlaced);
  for (const child of node.shown) child.placed = false;
  return node.kind.arrange(node, box).filter(isPlaced);
}

/** Makes the frames below a node final, skipping the subtrees in which nothing has changed. */
function finish(node: Node): void {
  const box = boxOf(node);
  if (node.solved !== box) {
    // A node that came into doubt during this pass waits for the next, which needs its old size to compare with.
    if (node.root.doubted.has(node)) return;
    solve(node, box);
  }
  if (node.finished) return;
  node.finished = true;
  const shown = placeChildren(node, box);
  node.shown = bindingOf(node)?.surround?.(node, shown) ?? shown;
  const mirror = node.shown.length > 0 && node.rtl ? node : undefined;
  for (const child of node.shown) {
    setFrame(child, box, mirror);
    finish(child);
  }
  node.kind.finish?.(node, box);
  node.root.repaint(node);
}

function keepsSize(node: Node): boolean {
  const before = boxOf(node);
  const { x, y, resizes } = measure(node, before.constraint);
  return x.size === before.x.size && y.size === before.y.size && resizes === before.resizes;
}

function depthOf(node: Node): number {
  let depth = 0;
  for (let at = node.parent; at; at = at.parent) depth++;
  return depth;
}

/** Work inside something that is not shown waits, with a trail of marks that leads to it once it is. */
function postpone(node: Node): void {
  for (let at: Node | undefined = node; at && !isLaidOut(at); at = at.container) at.finished = false;
}

function measurePage({ page, window }: Root): void {
  const [width, height] = [window.width * window.density, window.height * window.density];
  measure(page, { x: Limits.exactly(width), y: Limits.exactly(height) });
  page.width = Math.round(width);
  page.height = Math.round(height);
}

/** Measures the doubted nodes again, innermost first, and passes the mark on from those whose size has changed. */
export function resolveDoubts({ doubted }: Root): void {
  beginPass();
  const byDepth: Node[][] = [];
  const queue = (node: Node): number => (byDepth[depthOf(node)] ??= []).push(node);
  doubted.forEach(queue);
  for (let depth = byDepth.length - 1; depth >= 0; depth--) {
    for (const node of byDepth[depth] ?? []) {
      doubted.delete(node);
      const { container, connected } = node;
      if (!container || !connected || keepsSize(node)) continue;
      const waiting = doubted.size;
      contentChanged(container);
      const next = doubted.size > waiting ? ancestry(container).find((at) => doubted.has(at)) : undefined;
      if (next) queue(next);
    }
  }
}

/** Lays out from each node at which a dirty mark stopped, outermost first, as that may cover the others. */
export function layOut(root: Root, marked: ReadonlySet<Node>): void {
  if (marked.has(root.page)) measurePage(root);
  const byDepth = [...marked]
    .map((node) => ({ node, depth: depthOf(node) }))
    .sort((a, b) => a.depth - b.depth);
  for (const { node } of byDepth) {
    if (node.finished || !node.connected) continue;
    if (isLaidOut(node)) finish(node);
    else postpone(node);
  }
}
