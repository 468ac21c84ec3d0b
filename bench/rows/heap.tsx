import type { ReactElement } from 'react';
import { Text } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { renderNothing } from '../harness/empty-renderer';
import { retainedBytes } from '../harness/memory';
import { kB, print, printFigure, verdict } from '../harness/report';
import { Boxes, COLUMNS, ROWS, WINDOW } from '../scenes/boxes';

const NODES = 1 + ROWS + ROWS * COLUMNS;
const TARGET = 1000;

async function report(title: string, element: ReactElement): Promise<void> {
  const total = (await retainedBytes(() => render(element, WINDOW))) / NODES;
  const react = (await retainedBytes(() => renderNothing(element))) / NODES;
  print(title);
  printFigure('in all', kB(total));
  printFigure("React's own, under a renderer that is empty", kB(react));
  printFigure('ours', kB(total - react), verdict(total - react, TARGET, kB));
}

await report('Heap per node, headless, of 10,000 boxes', <Boxes />);
await report(
  'Heap per node, headless, of 10,000 short Texts',
  <Boxes boxAt={(row, column) => <Text key={column}>{`Cell ${row}.${column}`}</Text>} />,
);
