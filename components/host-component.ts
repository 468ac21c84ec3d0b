import type { ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import { register } from '../host-config/kinds';
import type { Kind } from '../src/tree/kind';

export interface ArkComponent<Props> {
  (props: Props): ReactElement;
  displayName: string;
}

/** The element type of a kind, for a component that renders it along with more. */
export function hostType<Props>(kind: Kind): (props: Props) => ReactElement {
  return register(kind) as unknown as (props: Props) => ReactElement;
}

/** A component that renders one host node. Being a function, it shows in React DevTools and in error stacks. */
export function hostComponent<Props extends object>(kind: Kind): ArkComponent<Props> {
  const type = hostType<Props>(kind);
  // In development React hides a `key` getter on the props, which it would complain of getting back.
  const copies = process.env.NODE_ENV !== 'production';
  const component = (props: Props): ReactElement => jsx(type, copies ? { ...props } : props);
  Object.defineProperty(component, 'name', { value: kind.name });
  return Object.assign(component, { displayName: kind.name });
}
