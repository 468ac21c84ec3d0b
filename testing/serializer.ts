import { isLaidOut } from '../src/tree/geometry';
import { currentRect } from '../src/tree/painted';
import type { Node } from '../src/tree/node';
import { textOf } from '../src/tree/text-block';
import { componentsIn, unwrap } from './test-node';

/*
 * Users commit this text, so it must never change. For that reason it shares no wording with the messages and
 * the printed tree, and holds only what is public: names, ids, text and rectangles.
 */

function figure(value: number): string {
  return String(Number(value.toFixed(2)));
}

/** The components in a node, with the inner parts of a component, such as `Tabs.Bar`, replaced by theirs. */
function publicChildren(node: Node): Node[] {
  return componentsIn(node).flatMap((child) =>
    /^\w+$/.test(child.kind.name) ? [child] : publicChildren(child),
  );
}

function linesOf(node: Node, indent: string): string[] {
  const { x, y, width, height } = currentRect(node);
  const [{ id }, text] = [node, textOf(node)];
  const tag = id === undefined ? `<${node.kind.name}>` : `<${node.kind.name} id=${JSON.stringify(id)}>`;
  const name = indent + (text === '' ? tag : `${tag} ${JSON.stringify(text)}`);
  if (!isLaidOut(node)) return [`${name} not laid out`];
  return [
    `${name} ${figure(width)}x${figure(height)} at ${figure(x)},${figure(y)}`,
    ...publicChildren(node).flatMap((child) => linesOf(child, `${indent}  `)),
  ];
}

export interface SnapshotSerializer {
  test(value: unknown): boolean;
  serialize(value: unknown, config: unknown, indentation: string): string;
}

/** Prints a view or a TestNode in a snapshot, as a tree of rectangles. DOM elements are left to the runner. */
export const serializer: SnapshotSerializer = {
  test: (value) =>
    typeof value === 'object' && unwrap(value)?.kind !== undefined && !(value && 'nodeType' in value),
  serialize(value, _config, indentation) {
    const node = unwrap(value);
    return node ? linesOf(node, '').join(`\n${indentation}`) : '';
  },
};
