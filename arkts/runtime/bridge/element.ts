import type { FunctionComponent, ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import * as Ark from './jsx';
import { warn } from '../window';
import { Placeholder } from './Placeholder';
import type { Props, Site } from './props';
import { COMMON, TABLE } from './table';

/** Stands for a parent that only React knows. */
export const JSX = 'JSX';

/** Every component that JSX has, found by name, so that a new one works here at once. A class is a value for a prop. */
export const COMPONENTS = new Map(
  Object.entries<unknown>(Ark).filter(
    ([name, value]) =>
      /^[A-Z]/.test(name) && typeof value === 'function' && !String(value).startsWith('class'),
  ) as [string, FunctionComponent<Props>][],
).set(COMMON, Ark.Stack);

const ITEMS_OF = new Map<string | undefined, readonly string[] | undefined>(
  Object.entries(TABLE).map(([name, entry]) => [name, entry?.items]),
);

/** The components that JSX allows only inside their own container. */
const ITEMS = new Set([...ITEMS_OF.values()].flat());

/** Makes a statement's element. A device takes more pairs of parent and child than JSX, so these are fitted. */
export function elementOf(site: Site, props: Props): ReactElement {
  const { name, at, order: key } = site;
  const { container } = site.place;
  const items = ITEMS_OF.get(container);
  const isAtHome = container === JSX || (items?.includes(name) ?? false);
  const component = COMPONENTS.get(
    isAtHome || !ITEMS.has(name) ? name : name === 'ListItemGroup' ? 'Column' : 'Stack',
  );
  if (!component) warn(`${name} (${at}) is not supported. A placeholder is shown.`);

  const element = component
    ? jsx(component, props, key)
    : jsx(Placeholder, { name, props, inline: container === 'Text' }, key);
  const wrapper = items && !isAtHome ? COMPONENTS.get(items[0] ?? '') : undefined;
  return wrapper ? jsx(wrapper, { sourceLocation: at, children: element }, key) : element;
}
