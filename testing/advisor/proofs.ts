import type { Node } from '../../src/tree/node';
import { describe } from '../../src/values/describe';
import { givenProps, trailOf } from './finding';
import { keepsLayout, stageOf, type Edit } from './rehearsal';

/** After this many failed layouts, the look-alikes that remain are taken to be needed too. */
const MOST_FAILURES = 32;

/** Nodes that a loop has made alike share this. */
function likeness(node: Node): string {
  const shape = (each: Node): string[] => [
    each.kind.name,
    ...givenProps(each).map((name) => (name === 'id' ? '' : `${name}=${describe(each.props[name])}`)),
  ];
  return JSON.stringify([
    trailOf(node).map(({ kind }) => kind.name),
    shape(node),
    node.children[0]?.kind.name,
  ]);
}

/** The edits that have been proved so far. Each is proved on top of the others, so that all can be made together. */
export class Proofs {
  private readonly stages = new Map<Node, ReadonlyMap<Node, Edit>>();

  editOf(node: Node): Edit | undefined {
    return this.stages.get(stageOf(node))?.get(node);
  }

  /**
   * Keeps each edit that leaves the layout as it is. `editFor` is asked at the last moment, and may decline.
   * Look-alikes are tried together, so a thousand rows cost about as many layouts as one.
   */
  attempt(nodes: readonly Node[], editFor: (node: Node) => Edit | undefined): void {
    const batches = new Map<Node, Map<string, Node[]>>();
    for (const node of nodes) {
      const [stage, key] = [stageOf(node), likeness(node)];
      const alike = batches.get(stage) ?? new Map<string, Node[]>();
      batches.set(stage, alike);
      if (!alike.get(key)?.push(node)) alike.set(key, [node]);
    }
    for (const [stage, alike] of batches) {
      for (const batch of alike.values()) {
        const edits = batch.flatMap((node) => {
          const edit = editFor(node);
          return edit ? [[node, edit] as const] : [];
        });
        if (edits.length > 0) this.prove(stage, edits, MOST_FAILURES);
      }
    }
  }

  /** Halves a batch that fails. Returns how many more failures are allowed. */
  private prove(stage: Node, edits: readonly (readonly [Node, Edit])[], allowed: number): number {
    if (allowed === 0) return 0;
    const all = new Map([...(this.stages.get(stage) ?? []), ...edits]);
    if (keepsLayout(stage, all)) {
      this.stages.set(stage, all);
      return allowed;
    }
    if (edits.length === 1) return allowed - 1;
    const middle = edits.length >> 1;
    return this.prove(stage, edits.slice(middle), this.prove(stage, edits.slice(0, middle), allowed - 1));
  }
}
