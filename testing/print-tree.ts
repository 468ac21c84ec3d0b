import { inVp, printRect } from '../src/inspect/wording';
import { scrollableOf } from '../src/scroll/scrollable-of';
import { isLaidOut } from '../src/tree/geometry';
import { currentRect } from '../src/tree/painted';
import { ancestry, type Node } from '../src/tree/node';
import { textOf } from '../src/tree/text-block';
import { describe } from '../src/values/describe';
import { componentsIn } from './test-node';

/** How many siblings an excerpt shows on each side of a node, and how many of its children. */
const NEIGHBOURS = 2;
const CHILDREN = 5;

/** A component with its text, such as `<Text id="title"> "Hello"`. */
export function printName(node: Node): string {
  const text = textOf(node);
  return text ? `${node.label} ${describe(text)}` : node.label;
}

function printLine(node: Node): string {
  const line = `${printName(node)} ${printRect(currentRect(node))}`;
  if (!isLaidOut(node)) return `${line} (not laid out)`;
  const [x = 0, y = 0] = (['x', 'y'] as const).map(
    (axis) => scrollableOf(node)?.axis(axis)?.position.reported,
  );
  return x === 0 && y === 0 ? line : `${line} (scrolled to ${inVp(node, x)},${inVp(node, y)})`;
}

/** A component and all under it, one to a line, with their rectangles. The page itself has no line. */
export function printTree(top: Node, mostLines = Infinity): string {
  const lines: string[] = [];
  const print = (node: Node, indent: string): void => {
    if (lines.length > mostLines) return;
    lines.push(indent + printLine(node));
    for (const child of componentsIn(node)) print(child, `${indent}  `);
  };
  top.root.pipeline.refresh();
  for (const node of top === top.root.page ? componentsIn(top) : [top]) print(node, '');
  return (lines.length > mostLines ? [...lines.slice(0, mostLines), '…'] : lines).join('\n');
}

/** The part of the tree around some nodes, which are marked: their ancestors, nearest siblings and first children. */
export function printExcerpt(marked: readonly [Node, ...Node[]]): string {
  const trail = new Set(marked.flatMap(ancestry));
  const lines: string[] = [];
  const print = (node: Node, indent: string): void => {
    const isMarked = marked.includes(node);
    lines.push(`${isMarked ? '>' : ' '} ${indent}${printLine(node)}`);
    if (!trail.has(node)) return;
    const children = componentsIn(node);
    const leads = children.flatMap((child, index) => (trail.has(child) ? [index] : []));
    let skipped = 0;
    const noteSkipped = (): void => {
      if (skipped > 0) lines.push(`  ${indent}  … ${skipped} more`);
      skipped = 0;
    };
    children.forEach((child, index) => {
      if ((isMarked && index < CHILDREN) || leads.some((lead) => Math.abs(lead - index) <= NEIGHBOURS)) {
        noteSkipped();
        print(child, `${indent}  `);
      } else {
        skipped++;
      }
    });
    noteSkipped();
  };
  print(marked[0].root.page, '');
  return lines.join('\n');
}
