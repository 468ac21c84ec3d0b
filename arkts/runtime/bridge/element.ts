import { createElement, type FunctionComponent, type ReactElement, type ReactNode } from 'react';
import * as Ark from '../../../index';
import { warn } from '../window';
import { Placeholder } from './Placeholder';
import type { Props, Site } from './props';
import { COMMON, TABLE } from './table';

/** Stands for a parent that only React knows. */
export const JSX = 'JSX';

/** Every component that JSX has, found by name, so that a new one works here at once. A class is a clip shape. */
const COMPONENTS = new Map(
  Object.entries<unknown>(Ark).filter(
    ([name, value]) =>
      /^[A-Z]/.test(name) && typeof value === 'function' && !String(value).startsWith('class'),
  ) as [string, FunctionComponent<Props>][],
).set(COMMON, Ark.Stack);

/** The components that JSX allows only inside their own container. */
const ITEMS = new Set(Object.values(TABLE).flatMap((entry) => entry?.items ?? []));

/** Makes a statement's element. A device takes more pairs of parent and child than JSX, so these are fitted. */
export function elementOf(site: Site, given: Props, children: ReactNode[] | undefined): ReactElement {
  const { name, at, order: key, place } = site;
  const props: Props = { ...given, key, sourceLocation: at };
  if (children && children.length > 0) props.children = children;

  const { container = '' } = place;
  const items = TABLE[container]?.items;
  const isAtHome = container === JSX || (items?.includes(name) ?? false);
  const component =
    ITEMS.has(name) && !isAtHome ? (name === 'ListItemGroup' ? Ark.Column : Ark.Stack) : COMPONENTS.get(name);
  if (!component) warn(`${name} (${at}) is not supported. A placeholder is shown.`);

  const element = component
    ? createElement(component, props)
    : createElement(
        Placeholder,
        { key, name, props: { ...given, sourceLocation: at }, inline: container === 'Text' },
        children,
      );
  const wrapper = items && !isAtHome ? COMPONENTS.get(items[0]) : undefined;
  return wrapper ? createElement(wrapper, { key, sourceLocation: at }, element) : element;
}
