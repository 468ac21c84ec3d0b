import type { Box } from './box';
import type { Dimension } from './constraint';
import type { Flight } from './flight';
import type { Point } from './geometry';
import type { Kind } from './kind';
import type { Root } from './root';
import { fallbacksOf } from './schema';
import { STYLE, type Style } from './style';

export type Props = Readonly<Record<string, unknown>>;

const DEFAULT_STYLE: Style = fallbacksOf<Style>(STYLE);
export const NO_NODES: readonly Node[] = [];
export const NO_PROPS: Props = {};

/** What the steps below `src/scroll` need to know of a container that scrolls. `scrollableOf` gives the rest. */
export interface Scrolling {
  /** How far the children are moved on screen. */
  readonly shift: Point;
  readonly axes: readonly { readonly dimension: Dimension }[];
  /** Keeps the offset in vp when the density changes. */
  rescale(factor: number): void;
}

/** One host component. It holds data only: the steps of the frame are free functions over it. */
export class Node<Attrs = unknown, State = unknown> {
  /** The props as given, under those of `stateStyles`. Event handlers are read from here when they fire. */
  props = NO_PROPS;
  /** Apart from the other parsed props, since it would keep nodes from sharing them. */
  id: string | undefined;
  /** It has been given a handler, a gesture, `stateStyles` or `data-*`. The props of others need not be searched. */
  listens = false;
  /** The parsed props that every component has. Nodes with the same props share them. */
  style = DEFAULT_STYLE;
  /** The parsed props of its kind. Nodes with the same props share them. */
  attrs: Attrs;
  readonly state: State;

  // React's tree. Siblings are linked, so that a move costs the same among 50,000 as among five.
  parent: Node | undefined;
  first: Node | undefined;
  last: Node | undefined;
  previous: Node | undefined;
  next: Node | undefined;
  /** Part of its root's tree. */
  connected = false;
  /** Put away by Suspense or Activity, with its state. */
  hidden = false;
  /** The cache of `children`. */
  flattened: readonly Node[] | undefined;

  /** The box that its parent last asked for. */
  box: Box | undefined;
  /** Boxes that still hold, newest first. */
  cache: Box | undefined;
  /** The box for which the children were last measured and placed. */
  solved: Box | undefined;
  /** Its parent has read something that depends on its content, so a dirty mark has to travel on. */
  dependent = false;
  /** Its baseline has been read, so more than its size may concern its parent. */
  onBaseline = false;
  /** Its children's frames are up to date. */
  finished = false;
  /** Its parent gave it a place. */
  placed = false;
  /** That place: the corner of its outer box, from the parent's inner corner. */
  slotX = 0;
  slotY = 0;
  /** Its parent paints it over its siblings, as a sticky header is. */
  raised = false;
  /** It lies under something modal, so nothing in it takes input or the focus, or is read out. */
  inert = false;
  /** The children that it placed, in paint order before zIndex. */
  shown = NO_NODES;

  // The frame as painted, in physical pixels from the parent's frame, before the parent's scrolling.
  x = 0;
  y = 0;
  width = 0;
  height = 0;

  flight: Flight | undefined;
  scrollable: Scrolling | undefined;
  handle: object | undefined;
  /** Belongs to the painter. */
  view: unknown;

  constructor(
    readonly kind: Kind<Attrs, State>,
    readonly root: Root,
  ) {
    this.attrs = kind.fallbacks;
    this.state = kind.createState?.(this) as State;
  }

  /** The children that take part in layout: transparent nodes are replaced by theirs, hidden ones left out. */
  get children(): readonly Node[] {
    return (this.flattened ??= this.first ? collect(this, []) : NO_NODES);
  }

  /** The node that lays this one out. */
  get container(): Node | undefined {
    let { parent } = this;
    while (parent?.kind.transparent) parent = parent.parent;
    return parent;
  }

  get rtl(): boolean {
    const { dir } = this.style;
    return (dir === 'Auto' ? this.root.window.dir : dir) === 'Rtl';
  }

  /** The file and line at which it was written, if a compiler has told. */
  get source(): string | undefined {
    const { sourceLocation } = this.props;
    return typeof sourceLocation === 'string' ? sourceLocation : undefined;
  }

  /** How messages name the node. */
  get label(): string {
    const { id } = this.props;
    const tag = typeof id === 'string' ? `<${this.kind.name} id="${id}">` : `<${this.kind.name}>`;
    return this.source === undefined ? tag : `${tag} (${this.source})`;
  }
}

function collect(parent: Node, nodes: Node[]): Node[] {
  for (let child = parent.first; child; child = child.next) {
    if (child.hidden || child.kind.aside) continue;
    if (child.kind.transparent) collect(child, nodes);
    else nodes.push(child);
  }
  return nodes;
}

/** Visits a node and all below it in React's tree, parents first. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (let child = node.first; child; child = child.next) walk(child, visit);
}

/** The node and the containers around it, innermost first. */
export function ancestry(node: Node): Node[] {
  const path: Node[] = [];
  for (let at: Node | undefined = node; at; at = at.container) path.push(at);
  return path;
}

/** The children that have elements: those that it shows or that are leaving, and one that is kept for its field. */
export function presentChildren(node: Node): readonly Node[] {
  const shown = node.root.motion.paintedIn(node);
  const kept = node.kind.lazy ? node.root.focus.kept.find((each) => each.container === node) : undefined;
  if (!kept || shown.includes(kept)) return shown;
  const place = (child: Node | undefined): number => (child ? node.children.indexOf(child) : Infinity);
  return place(kept) < place(shown.at(-1)) ? [kept, ...shown] : [...shown, kept];
}

export function levelOf(node: Node): number {
  return node.style.zIndex + (node.raised ? 1 : 0);
}

/** The children that a node paints, from the bottom one to the top one. */
export function paintOrder(node: Node): readonly Node[] {
  const shown = node.root.motion.paintedIn(node);
  return shown.every((child) => levelOf(child) === 0)
    ? shown
    : [...shown].sort((a, b) => levelOf(a) - levelOf(b));
}
