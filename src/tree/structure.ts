import { describe } from '../values/describe';
import type { Kind } from './kind';
import type { Node } from './node';
import { slot, slotOf } from './slot';

export const MAX_DEPTH = 500;

/** Where in the tree a component is being made: enough to refuse it while React can still call a boundary. */
export class Scope {
  private readonly inner = new Map<Kind, Scope>();

  constructor(
    /** The component around it, or nothing at the root and in a slot. */
    readonly parent?: Kind,
    private readonly depth = 0,
  ) {}

  /** The scope of the children of a `kind` made here. */
  enter(kind: Kind): Scope {
    if (kind.transparent && kind !== slot) return this;
    let scope = this.inner.get(kind);
    if (!scope) {
      scope = kind === slot ? new Scope(undefined, this.depth) : new Scope(kind, this.depth + 1);
      this.inner.set(kind, scope);
    }
    return scope;
  }

  /** Throws if a `kind` may not stand here. */
  check(kind: Kind): void {
    if (kind.transparent) return;
    const { parent } = this;
    const { name, within } = kind;
    if (this.depth > MAX_DEPTH) {
      throw new Error(
        `<${name}> is nested in more than ${MAX_DEPTH} components, which is the limit. Flatten the layout.`,
      );
    }
    if (within && !within.includes(parent?.name ?? '')) {
      throw new Error(`<${name}> cannot be ${this.place()}. Put it directly inside ${tags(within)}.`);
    }
    if (parent?.accepts && !parent.accepts.includes(name)) {
      throw new Error(`<${name}> cannot be ${this.place()}. ${mendFor(parent)}`);
    }
  }

  /** Throws if a string may not stand here. */
  checkText(text: string): void {
    if (this.parent?.holdsText) return;
    throw new Error(`The string ${describe(text)} cannot be ${this.place()}. Wrap it in <Text>.`);
  }

  private place(): string {
    return this.parent
      ? `a child of ${tags([this.parent.name])}`
      : 'at the top of a <Surface> or of an element prop';
  }
}

/** A part of a component, such as `Tabs.Pages`, goes by the name that the user wrote. */
function tags(names: readonly string[]): string {
  return names.map((name) => `<${name.replace(/\..*/, '')}>`).join(' or ');
}

function mendFor({ name, accepts = [], holdsText }: Kind): string {
  if (accepts.length > 0 && !holdsText) return `Wrap it in ${tags(accepts.slice(0, 1))}.`;
  const allowed = holdsText
    ? `only ${accepts.length > 0 ? `strings and ${tags(accepts)}` : 'strings'}`
    : 'no children';
  return `<${name}> takes ${allowed}: put the two side by side in a <Row> or <Stack>.`;
}

/** The lists of children that have been checked. Siblings that mount together cause one error, not one each. */
const checked = new WeakSet<readonly Node[]>();

/** Throws if the node shares a parent that takes one child. Only a committed tree can tell, as Suspense hides some. */
export function checkOnlyChild(node: Node): void {
  const { container } = node;
  if (!container || container.children.length <= 1 || checked.has(container.children)) return;
  checked.add(container.children);
  const children = container.children.filter((child) => !slotOf(child));
  // Strings alone make up one label.
  if (children.length <= 1 || children.every((child) => child.kind.inline)) return;
  const names = children
    .slice(0, 2)
    .map((child) => (child.kind.inline ? describe(child.props.children) : child.label));
  throw new Error(
    `${container.label} takes one child but has ${children.length}, starting with ${names.join(' and ')}. ` +
      'Wrap them in a <Column> or <Row>.',
  );
}
