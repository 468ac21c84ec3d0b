import type { TS } from '../../typescript';
import { js, type Part } from '../printer';

/** The empty statement keeps its neighbours apart, and may be the body of an `if`. */
export function erased(): Part {
  return ';';
}

/** `value as Type`, `value!` and their kin. */
export function unwrapped({ expression }: { readonly expression: TS.Expression }): Part {
  return expression;
}

/** `<Type>value`. Without the brackets, an object after `=>` would become a block. */
export function typeAssertion({ expression }: TS.TypeAssertion): Part {
  return js`(${expression})`;
}
