import type { Node } from '../../src/tree/node';

/** One way of finding components. */
export interface Search<Argument, Options = never> {
  /** The matches inside a node whose layout is up to date. */
  find(scope: Node, argument: Argument, options?: Options): Node[];
  /** Follows "with the". */
  wanted(argument: Argument, options?: Options): string;
  /** What could have been asked for, a line each, under a heading. */
  readonly offers?: { readonly heading: string; list(scope: Node): string[] };
}
