import type { FrameRoot, Painter } from '../frame/root';
import { isLaidOut } from '../tree/geometry';
import { ancestry, levelOf, walk, type Node } from '../tree/node';
import { Dormancy } from './dormancy';
import { nodeOfElement } from './element-node';
import { Stamps } from './stamps';
import { View } from './view';

function viewOf(node: Node | undefined): View | undefined {
  return node?.view as View | undefined;
}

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
  private readonly stamps: Stamps;
  private readonly dormancy: Dormancy;

  constructor(
    private readonly root: FrameRoot,
    private readonly frame: HTMLElement,
  ) {
    this.stamps = new Stamps(frame.ownerDocument);
    this.dormancy = new Dormancy(root, (node) => {
      const view = viewOf(node);
      if (view) view.dormant = false;
      root.repaint(node);
    });
  }

  damage(node: Node): void {
    this.damaged.add(node);
  }

  paint(): void {
    const { page } = this.root;
    if (!page.view && page.box) this.frame.appendChild(this.create(page).element);
    if (this.damaged.size === 0) return;
    this.dormancy.review(this.damaged);
    const nodes = this.damaged;
    this.damaged = new Set();
    const keepFocus = this.watchFocus();
    this.painting = true;

    for (const node of nodes) {
      const view = viewOf(node);
      if (!view || !node.connected) continue;
      // These two show in other elements than the node's own. The loop takes in what is added here.
      if (view.level !== levelOf(node) && node.container) nodes.add(node.container);
      if (view.enabled !== node.style.enabled) walk(node, (inner) => nodes.add(inner));
      this.update(view);
    }
    keepFocus?.();
    this.painting = false;
  }

  focus(node: Node): void {
    focusTargetOf(node)?.focus({ preventScroll: true });
  }

  private create(node: Node, dormant = false): View {
    const view = new View(node, this.stamps, dormant);
    node.view = view;
    this.updateChildren(view);
    return view;
  }

  private update(view: View): void {
    // What is not shown is out of the document, and is painted when it comes back.
    view.stale = !isLaidOut(view.node);
    if (view.stale) return;
    view.update();
    this.updateChildren(view);
  }

  /** A child that is no longer shown leaves the document but keeps its elements, and with them their state. */
  private updateChildren(view: View): void {
    const { children: before, content, node } = view;
    const { shown } = node;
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

  /**
   * An element loses the focus when it is moved, removed or built anew. Returns a function that gives it back, or else
   * to the scrolling container around it, so that the keys go on working.
   */
  private watchFocus(): (() => void) | undefined {
    const { ownerDocument } = this.frame;
    const active = ownerDocument.activeElement as HTMLElement | null;
    const node = nodeOfElement(active);
    if (!active || node?.root !== this.root) return undefined;
    const heirs: HTMLElement[] = [];
    for (let at = active.parentElement; at && at !== this.frame; at = at.parentElement) {
      if (nodeOfElement(at)?.scrollable && at.hasAttribute('tabindex')) heirs.push(at);
    }
    return () => {
      if (ownerDocument.activeElement === active) return;
      [active, focusTargetOf(node), ...heirs]
        .find((heir) => heir?.isConnected)
        ?.focus({ preventScroll: true });
    };
  }
}
