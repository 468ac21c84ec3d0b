import { nodeOfHandle } from '../../src/tree/handle';
import type { Node } from '../../src/tree/node';
import { describe } from '../../src/values/describe';
import { unwrap } from '../test-node';

/** As much of a DOM node as is needed here, where there may be no DOM. */
interface DomNode {
  readonly nodeName?: string;
  readonly parentNode?: DomNode | null;
  querySelector?(selector: string): DomNode | null;
}

function find(value: unknown): Node | undefined {
  for (let at = value as DomNode | null | undefined; at; at = at.parentNode) {
    const node = unwrap(at);
    if (node) return node;
  }
  return nodeOfHandle(value);
}

/** The component behind a TestNode, a view, a ref or an element in a Surface, with its layout up to date. */
export function subjectOf(matcher: string, value: unknown, role = 'the value in expect()'): Node {
  const node = find(value);
  if (node) {
    node.root.pipeline.refresh();
    return node;
  }
  const name = (value as DomNode | null | undefined)?.nodeName;
  let got = name ? `a <${name.toLowerCase()}> that no Surface has painted` : describe(value);
  if (Array.isArray(value)) got = `an array of ${value.length}`;
  throw new TypeError(
    `${matcher} needs ${role} to be a component from a view's queries or an element inside a <Surface>, but got ${got}.`,
  );
}

/** The component that another is compared with. */
export function partnerOf(matcher: string, value: unknown, subject: Node): Node {
  const node = subjectOf(matcher, value, 'its first argument');
  if (node.root === subject.root) return node;
  throw new TypeError(
    `${matcher} cannot compare ${subject.label} with ${node.label}, which is in another window.`,
  );
}

/** The Surface in an element that is not itself inside one, such as Testing Library's container. */
export function surfaceIn(value: unknown): unknown {
  return find(value)
    ? value
    : ((value as DomNode | null | undefined)?.querySelector?.('[data-ark]') ?? value);
}
