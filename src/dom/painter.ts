import type { FrameRoot, Painter } from '../frame/root';
import { summarises } from '../input/semantics';
import { isLaidOut } from '../tree/geometry';
import { ancestry, levelOf, NO_NODES, presentChildren, walk, type Node } from '../tree/node';
import { isPainted } from '../tree/painted';
import { Dormancy } from './dormancy';
import { nodeOfElement } from './element-node';
import { activeElementIn } from './environment';
import { transformCss } from './frame-style';
import { Stamps } from './stamps';
import { touchNeedsOf } from './touch-action';
import { View, viewOf, type Easel } from './view';

/** The element by which a node takes the keyboard focus. A Span has no view, and is found in its Text's. */
function focusTargetOf(node: Node): HTMLElement | undefined {
  if (!node.kind.inline) return viewOf(node)?.focusTarget;
  const text = ancestry(node).find((at) => !at.kind.inline);
  const links = viewOf(text)?.element.querySelectorAll<HTMLElement>('[tabindex]');
  return Array.from(links ?? []).find((link) => nodeOfElement(link) === node);
}

/** Takes the elements of the children that are no longer shown out of the document, and returns the rest. */
function removeOthers(children: readonly Node[], shown: readonly Node[]): readonly Node[] {
  const staying = new Set(shown);
  for (const child of children) if (!staying.has(child)) viewOf(child)?.element.remove();
  return children.filter((child) => staying.has(child));
}

/** Keeps a tree of absolutely placed elements in step with a root's frames. */
export class DomPainter implements Painter {
  painting = false;
  private damaged = new Set<Node>();
  /** The nodes that the focus kept at the last paint. */
  private kept = NO_NODES;
  private readonly easel: Easel;
  private readonly dormancy: Dormancy;

  constructor(
    private readonly root: FrameRoot,
    private readonly frame: HTMLElement,
  ) {
    this.easel = { stamps: new Stamps(frame.ownerDocument), unaligned: new Set(), forcedColors: false };
    this.dormancy = new Dormancy(root, (node) => {
      const view = viewOf(node);
      if (view) view.dormant = false;
      root.repaint(node);
    });
  }

  damage(node: Node): void {
    this.damaged.add(node);
  }

  glide(node: Node): void {
    viewOf(node)?.move(transformCss(node));
  }

  paint(): void {
    const { page } = this.root;
    if (!page.view && page.box) this.frame.appendChild(this.create(page).element);
    if (this.damaged.size > 0) {
      const active = activeElementIn(this.frame);
      this.painting = true;
      this.repair();
      // An element loses the focus when it is moved or built anew.
      if (active?.isConnected === false) this.focus(this.root.focus.node);
      else if (active && active !== activeElementIn(this.frame)) active.focus({ preventScroll: true });
      this.painting = false;
    }
    for (const port of this.easel.unaligned) port.align();
    this.easel.unaligned.clear();
  }

  focus(node: Node | undefined): void {
    const active = activeElementIn(this.frame);
    if (!node) active?.blur();
    else if (!active || nodeOfElement(active, this.root) !== node)
      focusTargetOf(node)?.focus({ preventScroll: true });
  }

  setForcedColors(forced: boolean): void {
    if (forced === this.easel.forcedColors) return;
    this.easel.forcedColors = forced;
    walk(this.root.page, (node) => this.root.repaint(node));
  }

  /** A browser forgets the offset of a box that leaves the document, so the next paint gives it back. */
  restoreOffsets(node = this.root.page): void {
    const view = viewOf(node);
    if (view?.port) this.easel.unaligned.add(view.port);
    for (const child of view?.children ?? NO_NODES) this.restoreOffsets(child);
  }

  private repair(): void {
    this.dormancy.review(this.damaged);
    const nodes = this.damaged;
    this.damaged = new Set();
    // Whether an item is parked shows in its own element.
    for (const node of [...this.kept, ...(this.kept = this.root.focus.kept)])
      if (node.container?.kind.lazy) nodes.add(node);
    const reworded = new Set<Node>();

    for (const node of nodes) {
      const view = viewOf(node);
      if (!view || !(node.connected || node.flight)) continue;
      const { style, container } = node;
      // Some changes show in other elements than the node's own. The loop takes in what is added here.
      if (view.level !== levelOf(node) && container) nodes.add(container);
      if (view.painted.enabled !== style.enabled || view.painted.focusable !== style.focusable)
        walk(node, (inner) => nodes.add(inner));
      if (view.touchNeeds !== touchNeedsOf(node)) walk(node, (inner) => inner.scrollable && nodes.add(inner));
      if (
        view.painted.accessibilityGroup !== style.accessibilityGroup ||
        (node.kind.lazy && view.items !== node.children)
      )
        for (const child of view.children) reworded.add(child);
      for (let at: Node | undefined = node; at?.container; at = at.container) {
        if (summarises(at.container)) reworded.add(at.container);
        if (at.container.style.accessibilityGroup) reworded.add(at);
      }
      this.update(view);
    }
    for (const node of reworded) if (!nodes.has(node) && isLaidOut(node)) viewOf(node)?.paintMeaning();
  }

  private create(node: Node, dormant = false): View {
    const view = new View(node, this.easel, dormant);
    node.view = view;
    this.updateChildren(view);
    return view;
  }

  private update(view: View): void {
    const { node } = view;
    // What is not shown is out of the document, and is painted when it comes back. A parked item stays in it.
    view.stale = !isPainted(node) && !ancestry(node).some((at) => !at.placed && this.kept.includes(at));
    if (view.stale) return;
    view.update();
    this.updateChildren(view);
  }

  /** A child that is no longer shown leaves the document but keeps its elements, and with them their state. */
  private updateChildren(view: View): void {
    const { children: before, content, node } = view;
    const shown = presentChildren(node);
    if (
      shown === before ||
      (shown.length === before.length && shown.every((child, index) => child === before[index]))
    )
      return;
    view.children = shown;

    const sleeps = this.dormancy.admit(node);
    const present = before.length > 0 ? removeOthers(before, shown) : before;
    let moved: Set<Node> | undefined;
    let cursor = 0;
    for (const child of shown) {
      while (moved?.has(present[cursor] as Node)) cursor++;
      if (child === present[cursor]) {
        cursor++;
        continue;
      }
      const known = viewOf(child);
      if (known) {
        (moved ??= new Set()).add(child);
        this.refresh(known);
        this.restoreOffsets(child);
      }
      content.insertBefore(
        (known ?? this.create(child, sleeps?.(child))).element,
        viewOf(present[cursor])?.element ?? view.end,
      );
    }
  }

  /** Paints what changed in a subtree while it was out of the document. */
  private refresh(view: View): void {
    if (view.element.isConnected) return;
    if (view.stale) this.update(view);
    for (const child of view.children) {
      const inner = viewOf(child);
      if (inner) this.refresh(inner);
    }
  }
}
