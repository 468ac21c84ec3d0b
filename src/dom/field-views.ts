import type { Kind, Semantics } from '../tree/kind';
import type { Node } from '../tree/node';

/** The browser's element in which a field is edited. */
export interface FieldView {
  readonly element: HTMLElement;
  paint(semantics: Semantics): void;
}

/** A component that has a field brings the view of it along, so that an app without one ships none. */
export const fieldViews = new WeakMap<Kind, new (node: Node, parent: HTMLElement) => FieldView>();
