import type { Node } from '../../src/tree/node';
import { describe } from '../../src/values/describe';
import { mounted } from '../act';
import { printTree } from '../print-tree';
import { unwrap, wrap, type TestNode } from '../test-node';
import { waitFor, type WaitOptions } from '../wait-for';
import { BY_LABEL, BY_PLACEHOLDER, BY_TEST_ID } from './by-attribute';
import { BY_ID, BY_TEXT, BY_TYPE, type TypeMatcher } from './by-component';
import { BY_ROLE, type Role, type RoleOptions } from './by-role';
import type { Matcher } from './match';
import type { Search } from './search';

/** The most lines of a tree or a list that an error prints. */
const PRINTED_LINES = 200;

type Query<Argument, Options, Result> = [Options] extends [never]
  ? (matcher: Argument) => Result
  : (matcher: Argument, options?: Options) => Result;

/** How long to wait may be said among the options, or after them as in Testing Library. */
type Find<Argument, Options, Result> = (
  matcher: Argument,
  options?: [Options] extends [never] ? WaitOptions : Options & WaitOptions,
  wait?: WaitOptions,
) => Promise<Result>;

/**
 * `get` throws unless there is one match, `query` gives null for none, and `getAll` throws for none.
 * `find` and `findAll` wait until `get` and `getAll` pass.
 */
type QueriesBy<By extends string, Argument, Options = never> = Record<
  `getBy${By}`,
  Query<Argument, Options, TestNode>
> &
  Record<`queryBy${By}`, Query<Argument, Options, TestNode | null>> &
  Record<`getAllBy${By}` | `queryAllBy${By}`, Query<Argument, Options, TestNode[]>> &
  Record<`findBy${By}`, Find<Argument, Options, TestNode>> &
  Record<`findAllBy${By}`, Find<Argument, Options, TestNode[]>>;

export type Queries = QueriesBy<'Id' | 'Text' | 'Label' | 'Placeholder' | 'TestId', Matcher> &
  QueriesBy<'Type', TypeMatcher> &
  QueriesBy<'Role', Role, RoleOptions>;

/** The nodes in which to search, as they are at the time. */
type Scopes = () => readonly Node[];

function printOffers(scopes: readonly Node[], { offers }: Search<never>): string[] {
  if (!offers) return [];
  const lines = scopes.flatMap((scope) => offers.list(scope));
  if (lines.length > PRINTED_LINES) lines.splice(PRINTED_LINES, Infinity, '…');
  return [`${offers.heading}:${lines.map((line) => `\n  ${line}`).join('') || ' none'}`];
}

function queriesBy<By extends string, Argument, Options>(
  scopes: Scopes,
  by: By,
  search: Search<Argument, Options>,
): QueriesBy<By, Argument, Options> {
  const fail = (problem: string, argument: Argument, options?: Options, advice = ''): never => {
    const trees = scopes().map((scope) => printTree(scope, PRINTED_LINES));
    throw new Error(
      [
        `${problem} with the ${search.wanted(argument, options)}.${advice}`,
        ...printOffers(scopes(), search),
        trees.join('\n').trim() || 'Nothing is rendered.',
      ].join('\n\n'),
    );
  };
  const queryAll = (argument: Argument, options?: Options): TestNode[] =>
    scopes().flatMap((scope) => {
      scope.root.pipeline.refresh();
      return [...new Set(search.find(scope, argument, options))].map(wrap);
    });
  const query = (argument: Argument, options?: Options): TestNode | null => {
    const found = queryAll(argument, options);
    if (found.length > 1)
      fail(`Found ${found.length} components`, argument, options, ` Use getAllBy${by} to get them all.`);
    return found[0] ?? null;
  };
  const get = (argument: Argument, options?: Options): TestNode =>
    query(argument, options) ?? fail('Found no component', argument, options);
  const getAll = (argument: Argument, options?: Options): TestNode[] => {
    const found = queryAll(argument, options);
    return found.length > 0 ? found : fail('Found no component', argument, options);
  };
  const waiting =
    <Result>(attempt: (argument: Argument, options?: Options) => Result) =>
    (argument: Argument, { timeout, interval, ...options }: WaitOptions = {}, wait?: WaitOptions) =>
      waitFor(() => attempt(argument, options as Options), { timeout, interval, ...wait });
  return {
    [`queryAllBy${by}`]: queryAll,
    [`queryBy${by}`]: query,
    [`getBy${by}`]: get,
    [`getAllBy${by}`]: getAll,
    [`findBy${by}`]: waiting(get),
    [`findAllBy${by}`]: waiting(getAll),
  } as QueriesBy<By, Argument, Options>;
}

export function createQueries(scopes: Scopes): Queries {
  return {
    ...queriesBy(scopes, 'Id', BY_ID),
    ...queriesBy(scopes, 'Text', BY_TEXT),
    ...queriesBy(scopes, 'Type', BY_TYPE),
    ...queriesBy(scopes, 'Role', BY_ROLE),
    ...queriesBy(scopes, 'Label', BY_LABEL),
    ...queriesBy(scopes, 'Placeholder', BY_PLACEHOLDER),
    ...queriesBy(scopes, 'TestId', BY_TEST_ID),
  };
}

/** The queries over every view that is mounted. */
export const screen: Queries = createQueries(() => [...mounted].map(({ page }) => page));

/** The queries over what is inside a component. */
export function within(node: TestNode): Queries {
  const scope = unwrap(node);
  if (!scope)
    throw new TypeError(`within() needs a component from a view's queries, but got ${describe(node)}.`);
  return createQueries(() => [scope]);
}
