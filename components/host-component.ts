import type { ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';
import { register } from '../host-config/kinds';
import type { Kind } from '../src/tree/kind';
import { bound } from './bind';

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
  // In development `jsx` captures a stack trace and freezes the element, which costs more than laying it out.
  const model = jsx(type, {});
  const component = (props: Props): ReactElement => bound({ ...model, props });
  Object.defineProperty(component, 'name', { value: kind.name });
  return Object.assign(component, { displayName: kind.name });
}
