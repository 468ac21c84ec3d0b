import { explain } from '../../src/inspect/explain';
import type { Node } from '../../src/tree/node';
import { isPainted } from '../../src/tree/painted';
import { printExcerpt, printName } from '../print-tree';

/** What a matcher gives back to Jest or Vitest. */
export interface Verdict {
  readonly pass: boolean;
  message(): string;
}

export interface Outcome {
  readonly pass: boolean;
  /** The subject first. */
  readonly nodes: readonly [Node, ...Node[]];
  /** Follows "to" or "not to". */
  readonly expected: string;
  readonly found: string;
}

/** A message is shown only when the outcome was unwanted, so that of a pass is worded for `.not`. */
export function verdict(matcher: string, { pass, nodes, expected, found }: Outcome): Verdict {
  const message = (): string =>
    [
      `expect(received)${pass ? '.not' : ''}.${matcher}()`,
      '',
      `Expected: ${printName(nodes[0])} ${pass ? 'not to' : 'to'} ${expected}`,
      `Found:    ${found}`,
      '',
      printExcerpt(nodes),
    ].join('\n');
  return { pass, message };
}

/** Like `verdict`, but a component without a place fails, wherever its empty rectangle happens to lie. */
export function placedVerdict(matcher: string, outcome: Outcome): Verdict {
  const absent = outcome.nodes.find((node) => !isPainted(node));
  if (!absent) return verdict(matcher, outcome);
  const found = `${absent.label} is ${explain(absent).facts.flat().join(': ')}`;
  return verdict(matcher, { ...outcome, pass: false, found });
}
