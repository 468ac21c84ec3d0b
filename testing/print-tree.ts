import { textOf } from '../src/leaves/span';
import { currentRect } from '../src/tree/geometry';
import type { Node } from '../src/tree/node';
import { describe } from '../src/values/describe';
import { componentsIn } from './test-node';

function figure(value: number): number {
  return Number(value.toFixed(2)) + 0;
}

/** The components under a node, one to a line, with their rectangles. */
export function printTree(page: Node, mostLines = Infinity): string {
  const lines: string[] = [];
  const print = (node: Node, indent: string): void => {
    if (lines.length > mostLines) return;
    const { x, y, width, height } = currentRect(node);
    const text = textOf(node);
    lines.push(
      `${indent}${node.label}${text && ` ${describe(text)}`} ${figure(width)}×${figure(height)} at ${figure(x)},${figure(y)}`,
    );
    for (const child of componentsIn(node)) print(child, `${indent}  `);
  };
  for (const child of componentsIn(page)) print(child, '');
  return (lines.length > mostLines ? [...lines.slice(0, mostLines), '…'] : lines).join('\n');
}
