import { span } from '../../src/kinds/text/span';
import type { Node } from '../../src/tree/node';
import { textOf } from '../../src/tree/text-block';
import { matches, normalised, printMatcher, type Matcher } from './match';
import type { Search } from './search';

/* These look at every mounted component, whether it is painted or not. */

/** A component, or its name. */
export type TypeMatcher = string | { readonly name: string; readonly displayName?: string };

/** Of a Text and a Span in it that both match, the Span is meant. */
function hasText(node: Node, matcher: Matcher): boolean {
  if (!node.kind.holdsText) return false;
  const text = normalised(textOf(node));
  if (text === '' && matcher !== '') return false;
  return (
    matches(text, matcher) && !node.children.some((child) => child.kind === span && hasText(child, matcher))
  );
}

function nameOf(type: TypeMatcher): string {
  return typeof type === 'string' ? type : (type.displayName ?? type.name);
}

function collect(node: Node, test: (node: Node) => boolean, found: Node[] = []): Node[] {
  const painted = node.connected ? node.root.motion.paintedIn(node) : [];
  const others = painted.filter((child) => (child.connected ? child.kind.aside : child.flight?.leaving));
  for (const child of others.length > 0 ? [...node.children, ...others] : node.children) {
    if (test(child)) found.push(child);
    collect(child, test, found);
  }
  return found;
}

export const BY_ID: Search<Matcher> = {
  find: (scope, id) => collect(scope, (node) => matches(node.id, id)),
  wanted: (id) => `id ${printMatcher(id)}`,
};

/** A component's own text is inside it. */
export const BY_TEXT: Search<Matcher> = {
  find: (scope, text) => collect(scope, (node) => hasText(node, text), hasText(scope, text) ? [scope] : []),
  wanted: (text) => `text ${printMatcher(text)}`,
};

export const BY_TYPE: Search<TypeMatcher> = {
  find: (scope, type) => collect(scope, (node) => node.kind.name === nameOf(type)),
  wanted: (type) => `type ${nameOf(type)}`,
};
