import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ComponentType } from 'react';
import { Button, Column, Row, Stack, Text } from 'react-arkui';
import { AppStorage } from 'react-arkui/arkts';
import { act, render, type View } from 'react-arkui/testing';
import { arkts } from 'react-arkui/vite';
import { source } from '../harness/bundle';
import { assertSameGeometry } from '../harness/geometry';
import { profile } from '../harness/profile';
import { ms, print, printFigure, verdict } from '../harness/report';
import { medians, time } from '../harness/sample';
import { times } from '../scenes/boxes';

const NODES_IN_A_ROW = 5;
const MOUNTS = 10;
const CHANGES = 5000;

const transform = arkts().transform as (text: string, id: string) => { code: string };

// These are dense in UI and have few comments, so they are slower to compile than most files.
const files = [
  '../storybook/arkts/Basket.ets',
  '../storybook/arkts/Packing.ets',
  '../__tests__/arkts/ets/Gallery.ets',
]
  .map(source)
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
const bytes = files.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
let edits = 0;
const compileAll = (ending: string) =>
  time(() => files.forEach(({ path, text }) => transform(text + ending, path)));
const { fresh } = await medians({ fresh: () => compileAll(`// ${++edits}`) }, { warmUp: 200, counted: 101 });
const { cached } = await medians({ cached: () => compileAll('') }, { warmUp: 5, counted: 101 });
const speed = bytes / fresh / 1000;
print(`Compile ${files.length} files of ${bytes} bytes in all, with source maps`);
printFigure('changed', `${speed.toFixed(2)} MB/s`, `target ≥ 1: ${speed >= 1 ? 'met' : 'MISSED'}`);
printFigure('unchanged', ms(cached));

const scene = source('scenes/arkts.ets');
writeFileSync('bench/arkts-scene.js', transform(readFileSync(scene, 'utf8'), scene).code);
const { default: Trails } = (await import(pathToFileURL(resolve('bench/arkts-scene.js')).href)) as {
  default: ComponentType<{ rows: number[] }>;
};

function Line({ index }: { index: number }) {
  return (
    <Row space={8} width="100%" alignItems="Center">
      <Stack width={24} height={24} backgroundColor="#D6E6FF" borderRadius={12} />
      <Text fontSize={14} layoutWeight={1}>{`Trail ${index}`}</Text>
      <Text fontSize={12} fontColor="#4A5565">
        Easy
      </Text>
      <Button height={28} onClick={() => undefined}>
        Open
      </Button>
    </Row>
  );
}

function Twin({ rows }: { rows: number[] }) {
  return (
    <Column width="100%">
      <Text id="count" width={200} height={20}>
        Count 0
      </Text>
      {rows.map((index) => (
        <Line key={index} index={index} />
      ))}
    </Column>
  );
}

function mount(Page: typeof Trails, nodes: number): View {
  return render(<Page rows={times(nodes / NODES_IN_A_ROW, (index) => index)} />);
}

function textRects(view: View) {
  const rects = view.getAllByType(Text).map(({ rect }) => rect);
  view.unmount();
  return rects;
}

assertSameGeometry('JSX', textRects(mount(Trails, 1000)), textRects(mount(Twin, 1000)));
const mountOnce = (Page: typeof Trails) => () => time(() => mount(Page, 1000).unmount());

/** About every second mount meets a collection. The median of single ones would hold all of that pause, or none. */
async function meanMount(Page: typeof Trails): Promise<number> {
  let total = 0;
  for (let count = 0; count < MOUNTS; count++) total += await Promise.resolve().then(mountOnce(Page));
  return total / MOUNTS;
}

const mounts = await medians(
  { ets: () => meanMount(Trails), jsx: () => meanMount(Twin) },
  { warmUp: 6, counted: 41 },
);
print('Render, lay out and unmount 1,000 nodes, with a struct for every five');
printFigure('.ets', ms(mounts.ets));
printFigure('JSX', ms(mounts.jsx));
printFigure('ratio', (mounts.ets / mounts.jsx).toFixed(2), verdict(mounts.ets / mounts.jsx, 2));
await profile('arkts-mount', 50, mountOnce(Trails));

function changeAmong(nodes: number): number {
  const view = mount(Trails, nodes);
  let count = AppStorage.get<number>('count') ?? 0;
  // Otherwise the first changes pay for moving the new page to the old generation.
  globalThis.gc?.();
  const total = time(() => times(CHANGES, () => act(() => AppStorage.set('count', ++count))));
  if (view.getById('count').text !== `Count ${count}`) throw new Error('The change did not show.');
  view.unmount();
  return total / CHANGES;
}

const changes = await medians(
  { few: () => changeAmong(100), many: () => changeAmong(10_000) },
  { warmUp: 3, counted: 11 },
);
print('Change one variable that one Text shows');
printFigure('among 100 nodes', ms(changes.few));
printFigure('among 10,000 nodes', ms(changes.many));
printFigure('ratio', (changes.many / changes.few).toFixed(2), verdict(changes.many / changes.few, 1.2));
