import type { ReactElement } from 'react';
import { Column, Row, Stack, Text } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { renderNothing } from '../harness/empty-renderer';
import { retainedBytes, timeBetweenCollections, type Unmountable } from '../harness/memory';
import { profile } from '../harness/profile';
import { kB, ms, print, printFigure, verdict } from '../harness/report';
import { medians, time } from '../harness/sample';
import { Boxes, COLUMNS, WINDOW } from '../scenes/boxes';
import { words } from '../scenes/words';

const FACTOR = 10;
const TARGET = 12;

/** Unsized rows and columns in turn, the case in which a flex engine may measure exponentially often. */
function Nested({ depth }: { depth: number }) {
  let element = <Stack width={10} height={10} />;
  for (let level = 1; level < depth; level++) {
    const Container = level % 2 === 0 ? Row : Column;
    element = <Container padding={0.5}>{element}</Container>;
  }
  return element;
}

type Mount = (element: ReactElement) => Unmountable;

const mountHeadless: Mount = (element) => render(element, WINDOW);

interface Case {
  readonly name: string;
  readonly unit: string;
  readonly size: number;
  /** How many small trees make one sample, so that it is long enough to measure. */
  readonly copies: number;
  make(size: number): ReactElement;
}

const CASES: readonly Case[] = [
  { name: 'nodes', unit: 'boxes', size: 2000, copies: 1, make: (size) => <Boxes rows={size / COLUMNS} /> },
  {
    name: 'many-nodes',
    unit: 'boxes',
    size: 10_000,
    copies: 1,
    make: (size) => <Boxes rows={size / COLUMNS} />,
  },
  { name: 'depth', unit: 'levels', size: 50, copies: 20, make: (size) => <Nested depth={size} /> },
  {
    name: 'text',
    unit: 'characters of words',
    size: 100_000,
    copies: 2,
    make: (size) => <Text>{words(size / 4, 0).slice(0, size)}</Text>,
  },
  {
    name: 'word',
    unit: 'characters of one word',
    size: 100_000,
    copies: 2,
    make: (size) => <Text>{'fern'.repeat(size / 4)}</Text>,
  },
];

function printGrowth(what: string, small: number, large: number, format: (value: number) => string): void {
  const growth = large / small;
  printFigure(
    `${what}: ${format(small)} → ${format(large)}`,
    `× ${growth.toFixed(1)}`,
    verdict(growth, TARGET),
  );
}

for (const { name, unit, size, copies, make } of CASES) {
  const [small, large] = [make(size), make(size * FACTOR)];
  const timeOf =
    (element: ReactElement, runs: number, mount = mountHeadless, timer = time) =>
    () =>
      timer(() => {
        for (let run = 0; run < runs; run++) mount(element).unmount();
      }) / runs;
  const bytesOf = (element: ReactElement, trees: number) =>
    retainedBytes(() => mountHeadless(element), trees);

  // Both samples do as much work, so that both meet as many garbage collections.
  const sample = (mount?: Mount, timer?: typeof time) =>
    medians(
      { small: timeOf(small, copies * FACTOR, mount, timer), large: timeOf(large, copies, mount, timer) },
      { warmUp: 2, counted: 9 },
    );

  print(`From ${size.toLocaleString('en')} to ${(size * FACTOR).toLocaleString('en')} ${unit}`);
  const whole = await sample();
  printGrowth('time', whole.small, whole.large, ms);
  if (unit === 'boxes') {
    const uncollected = await sample(mountHeadless, timeBetweenCollections);
    printGrowth('without collections', uncollected.small, uncollected.large, ms);
    const react = await sample(renderNothing);
    printFigure("React's own time, under an empty renderer", `× ${(react.large / react.small).toFixed(1)}`);
  }
  printGrowth('memory', await bytesOf(small, copies * FACTOR), await bytesOf(large, copies), kB);
  await profile(`scaling-${name}`, 5, timeOf(large, copies));
}
