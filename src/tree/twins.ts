import { sameValue } from '../values/equal';
import type { Kind } from './kind';
import type { Node, Props } from './node';

/** How many unlike nodes of one kind are remembered. */
const REMEMBERED = 8;

/** Whether two sets of props parse to the same. Children and handlers are not parsed, and do not count. */
function parseAlike({ readers }: Kind, a: Props, b: Props): boolean {
  for (const name in a) {
    if (a[name] !== b[name] && readers.has(name) && !sameValue(a[name], b[name])) return false;
  }
  for (const name in b) if (!(name in a) && readers.has(name)) return false;
  return true;
}

/**
 * The nodes that were made last. An app makes thousands with the same props, and these share the parsed records
 * of the first, which saves both the parsing and a third of their memory.
 */
export class Twins {
  private readonly recent = new Map<Kind, Node[]>();

  /** An earlier node whose props parse to the same. If there is none, this one is remembered. */
  find(node: Node): Node | undefined {
    const { kind, props } = node;
    let nodes = this.recent.get(kind);
    if (!nodes) this.recent.set(kind, (nodes = []));
    for (const other of nodes) if (parseAlike(kind, props, other.props)) return other;
    if (nodes.unshift(node) > REMEMBERED) nodes.pop();
    return undefined;
  }

  /** Called on every frame, so that no node is kept alive, and no object that the app has since changed is trusted. */
  forget(): void {
    this.recent.clear();
  }
}
