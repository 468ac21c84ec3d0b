import { FrameRoot } from '../../src/frame/root';
import { measure, place } from '../../src/layout/measure';
import { scrollableOf } from '../../src/scroll/scrollable-of';
import type { Box } from '../../src/tree/box';
import { AXES, type Constraint } from '../../src/tree/constraint';
import { defineKind, type Kind } from '../../src/tree/kind';
import type { Node, Props } from '../../src/tree/node';
import { insert } from '../../src/tree/operations';
import { initProps } from '../../src/tree/props';
import type { Root } from '../../src/tree/root';
import { EPSILON } from '../../src/values/numbers';

/*
 * A change is proved by laying out a copy that has it, in a root of its own that never runs a frame, so that
 * no handler fires and the live tree is only read.
 */

/** A node is left out in favour of its children, or becomes another component. */
export type Edit = 'unwrap' | { readonly kind: Kind; readonly props: Props };
export type Edits = ReadonlyMap<Node, Edit>;

/**
 * The kinds whose layout follows from their props and children alone. The others keep state, build items or call
 * the app, so a copy has a stand-in for each, and what is inside them is rehearsed child by child.
 */
const COPYABLE = new Set(
  (
    'Surface Row Column Flex Stack RelativeContainer GridRow GridCol Scroll ListItem GridItem FlowItem TabContent ' +
    'Tabs.Tab Text Span #text Button Toggle TextInput Image Blank Divider'
  ).split(' '),
);

export function isCopyable(node: Node): boolean {
  return COPYABLE.has(node.kind.name);
}

/** The top of the smallest part of the tree around a node that can be rehearsed by itself. */
export function stageOf(node: Node): Node {
  let top = node;
  while (top.container && isCopyable(top.container)) top = top.container;
  return top;
}

class SilentRoot extends FrameRoot {
  override readonly warn = (): void => undefined;

  constructor({ window }: Root) {
    const nothing = (): undefined => undefined;
    const no = (): boolean => false;
    const renderer = {
      batch: nothing,
      busy: () => true,
      pending: no,
      setsState: no,
      hasten: nothing,
      soon: nothing,
      later: nothing,
    };
    super({ renderer, time: { now: () => 0, wake: () => nothing }, report: nothing }, window);
  }
}

function near(a: number, b: number): boolean {
  return Math.abs(a - b) < EPSILON;
}

/** Every box that the node's container may have relied on, with the one that it chose last. There may be none. */
function boxesOf(node: Node): Box[] {
  const boxes: Box[] = [];
  for (let box = node.cache; box; box = box.older) if (box !== node.box) boxes.push(box);
  return node.box ? [...boxes, node.box] : boxes;
}

function sameInside(a: Box, b: Box): boolean {
  return AXES.every(
    (axis) => a[axis].min === b[axis].min && a[axis].forChildren().equals(b[axis].forChildren()),
  );
}

class Rehearsal {
  private readonly root: FrameRoot;
  private readonly copies = new Map<Node, Node>();
  /** It met something that it could not reproduce, or a size that differs. */
  private failed = false;

  constructor(
    private readonly stage: Node,
    private readonly edits: Edits,
  ) {
    this.root = new SilentRoot(stage.root);
  }

  run(): boolean {
    const holder = this.create(defineKind({ name: 'Stage', props: {}, solve: (node) => this.hold(node) }));
    this.copy(this.stage, holder);
    insert(this.root.page, holder);
    this.root.layout();
    return !this.failed && this.matches(this.stage, 0, 0);
  }

  /** A solver may ask `instanceof` of its children, and the stage may come from another copy of the package. */
  private create(kind: Kind): Node {
    return new (this.stage.constructor as typeof Node)(kind, this.root);
  }

  /** If the stage answers each constraint as it did before, nothing around it can tell that it has changed. */
  private hold({ children }: Node): void {
    for (const copy of children) {
      const answers = (constraint: Constraint, live: Box): boolean =>
        AXES.every((axis) => near(measure(copy, constraint)[axis].outer, live[axis].outer));
      for (const box of boxesOf(this.stage)) if (!answers(box.constraint, box)) this.failed = true;
      place(copy, 0, 0);
    }
  }

  /** It knows the sizes that the live node worked out, and gives up on any other question. */
  private standIn(live: Node): Kind {
    return defineKind({
      name: live.kind.name,
      props: {},
      outgrows: () => live.kind.outgrows?.(live) ?? false,
      adjust: (_copy, box) => live.kind.adjust?.(live, box),
      solve: (_copy, box) => {
        const known = boxesOf(live).find((each) => sameInside(each, box));
        if (!known) this.failed = true;
        for (const axis of AXES) box[axis].size = known?.[axis].size ?? 0;
      },
    });
  }

  private copy(live: Node, parent: Node): void {
    const edit = this.edits.get(live);
    let copy = parent;
    if (edit !== 'unwrap') {
      copy = this.create(edit?.kind ?? (isCopyable(live) ? live.kind : this.standIn(live)));
      if (edit) initProps(copy, edit.props);
      else Object.assign(copy, { id: live.id, props: live.props, style: live.style, attrs: live.attrs });
      // The size of a picture that has loaded is the only state that these kinds lay out by.
      if (live.kind.picture) Object.assign(copy.state as object, live.state);
      this.copies.set(live, copy);
      insert(parent, copy);
    }
    if (isCopyable(live)) for (const child of live.children) this.copy(child, copy);
  }

  /** `x` and `y` are the place of the wrappers that the node has lost, which its copy must make up for. */
  private matches(live: Node, x: number, y: number): boolean {
    const copy = this.copies.get(live);
    if (!copy) return live.children.every((child) => this.matches(child, x + live.x, y + live.y));
    if (copy.placed !== live.placed) return false;
    if (!live.placed || live.kind.inline) return true;
    const framed =
      live === this.stage ||
      (near(copy.x, x + live.x) &&
        near(copy.y, y + live.y) &&
        near(copy.width, live.width) &&
        near(copy.height, live.height));
    if (!framed || !isCopyable(live)) return framed;
    const scrollsAsFar = (scrollableOf(live)?.axes ?? []).every(({ dimension, position }) =>
      near(position.range.distance, scrollableOf(copy)?.axis(dimension)?.position.range.distance ?? NaN),
    );
    return scrollsAsFar && live.children.every((child) => this.matches(child, 0, 0));
  }
}

/** Whether every component on a stage keeps its rectangle, and every Scroll its range, after the edits. */
export function keepsLayout(stage: Node, edits: Edits): boolean {
  return new Rehearsal(stage, edits).run();
}
