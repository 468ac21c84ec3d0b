import { contentChanged } from './dirty';
import { asksForMotion } from './flight';
import { walk, type Node } from './node';

function childrenChanged(parent: Node): void {
  for (let node: Node | undefined = parent; node; node = node.kind.transparent ? node.parent : undefined) {
    node.flattened = undefined;
  }
  if (parent.connected) contentChanged(parent);
}

function unlink(parent: Node, child: Node): void {
  if (child.previous) child.previous.next = child.next;
  else parent.first = child.next;
  if (child.next) child.next.previous = child.previous;
  else parent.last = child.previous;
  child.parent = child.previous = child.next = undefined;
}

function connect(node: Node): void {
  node.connected = true;
  if (node.listens) node.root.track(node);
  if (asksForMotion(node.style)) node.root.motion.arrive(node);
  node.kind.update?.(node, undefined);
  if (node.style.defaultFocus) node.root.focus.offer(node);
  node.root.emit(node, 'onAppear');
}

function disconnect(node: Node): void {
  node.connected = false;
  if (node.listens) node.root.track(node);
  if (node.flight ?? asksForMotion(node.style)) node.root.motion.track(node);
  node.kind.dispose?.(node);
  node.root.emit(node, 'onDisAppear');
}

/** Adds `child` to `parent`, or moves it there: ahead of `before`, or else last. */
export function insert(parent: Node, child: Node, before?: Node): void {
  if (child.parent) unlink(child.parent, child);
  child.parent = parent;
  child.next = before;
  child.previous = before ? before.previous : parent.last;
  if (child.previous) child.previous.next = child;
  else parent.first = child;
  if (before) before.previous = child;
  else parent.last = child;

  if (parent.connected && !child.connected) walk(child, connect);
  childrenChanged(parent);
}

/** Takes `child` out for good. */
export function remove(parent: Node, child: Node): void {
  unlink(parent, child);
  // What a portal holds is removed once more after the node that it is in.
  if (child.connected) walk(child, disconnect);
  childrenChanged(parent);
}

export function setHidden(node: Node, hidden: boolean): void {
  if (node.hidden === hidden) return;
  node.hidden = hidden;
  if (node.parent) childrenChanged(node.parent);
}

/** A transparent node's own props say how its container reads the children, so they count as structure. */
export function restructure(node: Node): void {
  childrenChanged(node);
}

export function setInert(node: Node, inert: boolean): void {
  if (node.inert === inert) return;
  node.inert = inert;
  node.root.repaint(node);
}
