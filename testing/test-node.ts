import { isLaidOut, type RectResult } from '../src/tree/geometry';
import { currentRect } from '../src/tree/painted';
import { NODE, type Linked } from '../src/tree/link';
import type { Node } from '../src/tree/node';
import { textOf } from '../src/tree/text-block';

const wrappers = new WeakMap<Node, TestNode>();

/** A component in a rendered view. Every member is read afresh, so it can be kept across updates. */
export interface TestNode {
  /** The component's name, such as `'Row'`. */
  readonly type: string;
  readonly id: string | undefined;
  /** The rectangle as painted now, in vp from the window's corner. 0 × 0 while it is not laid out. */
  readonly rect: RectResult;
  /** The text of a Text, Span, Button or Toggle, whole even where it is cut off. Otherwise empty. */
  readonly text: string;
  /** The lines of its text, as they are painted. None while it is not laid out. */
  readonly lines: readonly string[];
  /** What an input shows now: its text, number or checked state. Undefined for any other component. */
  readonly value: string | number | boolean | undefined;
  readonly props: Readonly<Record<string, unknown>>;
  readonly parent: TestNode | null;
  readonly children: readonly TestNode[];
}

/** The components in a node, without the strings among them. */
export function componentsIn(node: Node): Node[] {
  const asides = node.shown.filter((child) => child.kind.aside);
  return [...node.children.filter((child) => child.kind.name !== '#text'), ...asides];
}

/** Lets `unwrap` find the node behind a value. */
export function linkTo(value: object, node: Node): void {
  Object.defineProperty(value, NODE, { value: node });
}

class Wrapper implements TestNode {
  readonly #node: Node;
  // Own members, so that two nodes are unequal to `toEqual` and tell themselves apart when printed.
  readonly type: string;
  declare readonly id: string | undefined;
  declare readonly rect: RectResult;
  declare readonly text: string;

  constructor(node: Node) {
    this.#node = node;
    this.type = node.kind.name;
    linkTo(this, node);
    Object.defineProperties(this, {
      id: { enumerable: true, get: () => node.id },
      rect: { enumerable: true, get: () => currentRect(node) },
      text: { enumerable: true, get: () => textOf(node) },
    });
  }

  get lines(): readonly string[] {
    const node = this.#node;
    node.root.pipeline.refresh();
    // What it still holds then is from some earlier layout.
    if (!isLaidOut(node)) return [];
    return (
      node.kind
        .text?.(node)
        ?.paragraph.lines.map((line) => line.fragments.map(({ text }) => text).join('')) ?? []
    );
  }

  get value(): TestNode['value'] {
    return this.#node.kind.value?.(this.#node);
  }

  get props(): Readonly<Record<string, unknown>> {
    return this.#node.props;
  }

  get parent(): TestNode | null {
    const { container } = this.#node;
    return container?.container ? wrap(container) : null;
  }

  get children(): readonly TestNode[] {
    return componentsIn(this.#node).map(wrap);
  }
}

export function wrap(node: Node): TestNode {
  let wrapper = wrappers.get(node);
  if (!wrapper) wrappers.set(node, (wrapper = new Wrapper(node)));
  return wrapper;
}

/** The engine's node behind a TestNode, a view or a painted element, or nothing for any other value. */
export function unwrap(value: unknown): Node | undefined {
  return (value as Linked | null | undefined)?.[NODE];
}
