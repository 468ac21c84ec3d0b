import { SIZE_NAMES } from '../../src/inspect/wording';
import { boxOf } from '../../src/layout/measure';
import { scrollableOf } from '../../src/scroll/scrollable-of';
import { ancestry, type Node } from '../../src/tree/node';
import type { Finding } from './finding';

/** A Grid or WaterFlow of plain children is a fair way to lay out part of a page, with nothing to save. */
function shouldBeLazy(node: Node): boolean {
  return (
    node.kind.name === 'List' ||
    (node.kind.lazy === true && node.children.some((item) => item.parent !== node))
  );
}

/** Lists that are as long as their content, because what scrolls around them gives them endless room. */
export function unsizedLists(nodes: readonly Node[]): Finding[] {
  return nodes.filter(shouldBeLazy).flatMap((node) => {
    const axis = node.scrollable?.axes[0]?.dimension;
    if (!axis || boxOf(node)[axis].room < Infinity) return [];
    const outer = ancestry(node).find((at) => at !== node && scrollableOf(at)?.axis(axis));
    if (!outer) return [];
    const [name, size] = [node.kind.name, SIZE_NAMES[axis]];
    return {
      rule: 'unsized-list',
      node,
      message: `This ${name} has no ${size} inside a ${outer.kind.name}, so it builds and lays out every item.`,
      mend: `Give it a ${size}, such as "100%", and use nestedScroll if the two should scroll as one.`,
    };
  });
}
