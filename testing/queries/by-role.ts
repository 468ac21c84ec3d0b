import type { Node } from '../../src/tree/node';
import { describe } from '../../src/values/describe';
import type { AriaRole } from '../../src/values/roles';
import { matches, printMatcher, type Matcher } from './match';
import { descriptionOf, nameOf } from './names';
import type { Search } from './search';
import { Sketchbook, type Sketch } from './sketch';

export type Role = AriaRole | 'presentation';

/** What is left out may be anything. */
export interface RoleOptions {
  /** Its name for screen readers: `accessibilityText`, or for a role such as `'button'` the text inside it. */
  readonly name?: Matcher;
  /** Its `accessibilityDescription`. */
  readonly description?: Matcher;
  readonly checked?: boolean;
  readonly selected?: boolean;
  /** The state of a Toggle of the type `'Button'`. */
  readonly pressed?: boolean;
  /** It has `accessibilitySelected`, with a role that cannot be selected. */
  readonly current?: boolean;
  /** The level of a heading. */
  readonly level?: number;
  /** Also finds what is painted but hidden from screen readers. Default: false. */
  readonly hidden?: boolean;
}

const STATES = ['checked', 'selected', 'pressed', 'current', 'level'] as const;
const OPTIONS: readonly string[] = ['name', 'description', ...STATES, 'hidden'];

/** A query that passed over a misspelt option would find more than was asked for. */
function check(role: unknown, options: unknown): void {
  if (typeof role !== 'string')
    throw new TypeError(`ByRole needs a role such as 'button', but got ${describe(role)}.`);
  const isObject = typeof options === 'object' && options !== null && !('exec' in options);
  if (!isObject || !Object.keys(options).every((name) => OPTIONS.includes(name)))
    throw new TypeError(
      `ByRole needs an object with any of ${OPTIONS.join(', ')}, but got ${describe(options)}.`,
    );
}

function stateOf({ attributes }: Sketch, state: (typeof STATES)[number]): unknown {
  return attributes[`aria-${state}`] ?? (state === 'current' ? false : undefined);
}

function withRoles(scope: Node, book: Sketchbook, hidden = false): Sketch[] {
  return book.inside(scope).filter((each) => each.attributes.role && (hidden || book.isAccessible(each)));
}

function printRole(element: Sketch, book: Sketchbook): string {
  const states = STATES.filter((state) => element.attributes[`aria-${state}`] !== undefined);
  return [
    `${element.attributes.role} ${JSON.stringify(nameOf(element, book))}`,
    ...states.map((state) => `${state}=${String(stateOf(element, state))}`),
    ...(book.isAccessible(element) ? [] : ['(hidden)']),
    element.node.label,
  ].join(' ');
}

export const BY_ROLE: Search<Role, RoleOptions> = {
  find(scope, role, options = {}) {
    check(role, options);
    const { name, description, hidden } = options;
    const book = new Sketchbook(scope.root.page);
    const fits = (element: Sketch): boolean =>
      element.attributes.role === role &&
      STATES.every((state) => options[state] === undefined || options[state] === stateOf(element, state)) &&
      (name === undefined || matches(nameOf(element, book), name)) &&
      (description === undefined || matches(descriptionOf(element), description));
    return withRoles(scope, book, hidden)
      .filter(fits)
      .map(({ node }) => node);
  },
  wanted(role, options = {}) {
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    const parts = given.map(([name, value]) => `${name}: ${printMatcher(value as Matcher)}`);
    return `role "${role}"${parts.length > 0 ? ` and { ${parts.join(', ')} }` : ''}`;
  },
  offers: {
    heading: 'Roles and names',
    list(scope) {
      const book = new Sketchbook(scope.root.page);
      return withRoles(scope, book, true).map((element) => printRole(element, book));
    },
  },
};
