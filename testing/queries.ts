import { span } from '../src/kinds/text/span';
import type { Node } from '../src/tree/node';
import { textOf } from '../src/tree/text-block';
import { printTree } from './print-tree';
import { wrap, type TestNode } from './test-node';

/** The most lines of the tree that an error prints. */
const PRINTED_LINES = 200;

/** A string matches the whole value. Text is trimmed first, and its runs of white space become one space. */
export type Matcher = string | RegExp | ((value: string) => boolean);

/** A component, or its name. */
export type TypeMatcher = string | { readonly name: string; readonly displayName?: string };

/** `get` throws unless there is one match, `query` gives null for none, and `getAll` throws for none. */
type QueriesBy<By extends string, Argument> = Record<`getBy${By}`, (matcher: Argument) => TestNode> &
  Record<`queryBy${By}`, (matcher: Argument) => TestNode | null> &
  Record<`getAllBy${By}` | `queryAllBy${By}`, (matcher: Argument) => TestNode[]>;

export type Queries = QueriesBy<'Id', Matcher> & QueriesBy<'Text', Matcher> & QueriesBy<'Type', TypeMatcher>;

function matches(value: string | undefined, matcher: Matcher): boolean {
  if (value === undefined) return false;
  if (typeof matcher === 'function') return matcher(value);
  return typeof matcher === 'string' ? value === matcher : value.search(matcher) >= 0;
}

/** Of a Text and a Span in it that both match, the Span is meant. */
function hasText(node: Node, matcher: Matcher): boolean {
  if (!node.kind.holdsText) return false;
  const text = textOf(node).trim().replace(/\s+/g, ' ');
  if (text === '' && matcher !== '') return false;
  return (
    matches(text, matcher) && !node.children.some((child) => child.kind === span && hasText(child, matcher))
  );
}

function nameOf(type: TypeMatcher): string {
  return typeof type === 'string' ? type : (type.displayName ?? type.name);
}

function collect(node: Node, test: (node: Node) => boolean, found: Node[]): Node[] {
  for (const child of node.children) {
    if (test(child)) found.push(child);
    collect(child, test, found);
  }
  return found;
}

function queriesBy<By extends string, Argument>(
  page: Node,
  by: By,
  test: (node: Node, matcher: Argument) => boolean,
  show: (matcher: Argument) => string,
): QueriesBy<By, Argument> {
  const fail = (problem: string, matcher: Argument, advice = ''): never => {
    const tree = printTree(page, PRINTED_LINES) || 'Nothing is rendered.';
    throw new Error(`${problem} with the ${by.toLowerCase()} ${show(matcher)}.${advice}\n\n${tree}`);
  };
  const queryAll = (matcher: Argument): TestNode[] => {
    page.root.pipeline.refresh();
    return collect(page, (node) => test(node, matcher), []).map(wrap);
  };
  const query = (matcher: Argument): TestNode | null => {
    const found = queryAll(matcher);
    if (found.length > 1)
      fail(`Found ${found.length} components`, matcher, ` Use getAllBy${by} to get them all.`);
    return found[0] ?? null;
  };
  const none = (matcher: Argument): never => fail('Found no component', matcher);
  return {
    [`queryAllBy${by}`]: queryAll,
    [`queryBy${by}`]: query,
    [`getBy${by}`]: (matcher: Argument) => query(matcher) ?? none(matcher),
    [`getAllBy${by}`]: (matcher: Argument) => {
      const found = queryAll(matcher);
      return found.length > 0 ? found : none(matcher);
    },
  } as QueriesBy<By, Argument>;
}

export function createQueries(page: Node): Queries {
  const show = (matcher: Matcher): string =>
    typeof matcher === 'string' ? JSON.stringify(matcher) : String(matcher);
  return {
    ...queriesBy(page, 'Id', (node, id: Matcher) => matches(node.id, id), show),
    ...queriesBy(page, 'Text', hasText, show),
    ...queriesBy(page, 'Type', (node, type: TypeMatcher) => node.kind.name === nameOf(type), nameOf),
  };
}
