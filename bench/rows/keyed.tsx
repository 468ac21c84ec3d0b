// React's own search for where to insert a child is quadratic when many move at once. A clock cannot tell that
// time from ours, so this row samples the stack and sorts the samples by the package that they fall in.
import type { Profiler, Runtime } from 'node:inspector';
import { Column, Stack } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { PROFILING, record, saveProfile, selfTimes } from '../harness/profile';
import { ms, print, printFigure } from '../harness/report';
import { times } from '../scenes/boxes';

const SMALL = 5000;
const LARGE = 50_000;
const SMALL_RUNS = 5;

/** Ten times the children cost 10 times as much if the work is linear, and 100 times if it is quadratic. */
const QUADRATIC_FROM = 40;

type Edit = (keys: readonly number[]) => readonly [before: readonly number[], after: readonly number[]];

const EDITS: Record<string, Edit> = {
  prepend: (keys) => [keys, [...keys.map((key) => key + keys.length), ...keys]],
  reverse: (keys) => [keys, [...keys].reverse()],
  clear: (keys) => [keys, []],
};

function column(keys: readonly number[]) {
  return (
    <Column>
      {keys.map((key) => (
        <Stack key={key} id={String(key)} width={10} height={1} />
      ))}
    </Column>
  );
}

function ownerOf({ url, functionName }: Runtime.CallFrame): string {
  if (/node_modules.(react|scheduler)/.test(url)) return 'react';
  if (/[\\/]dist[\\/]|^wasm:/.test(url)) return 'ours';
  return functionName === '(garbage collector)' ? 'garbage' : 'other';
}

async function run(edit: Edit, count: number): Promise<Profiler.Profile> {
  const [before, after] = edit(times(count, (key) => key));
  const view = render(column(before));
  const next = column(after);
  const profile = await record(() => view.rerender(next));
  const boxes = view.queryAllByType(Stack);
  if (
    boxes.length !== after.length ||
    boxes.some(({ id, rect }, at) => id !== String(after[at]) || rect.y !== at)
  )
    throw new Error('The children are not where the edit put them.');
  view.unmount();
  return profile;
}

for (const [name, edit] of Object.entries(EDITS)) {
  await run(edit, SMALL);
  const profiles: Profiler.Profile[] = [];
  while (profiles.length < SMALL_RUNS) profiles.push(await run(edit, SMALL));
  const profile = await run(edit, LARGE);
  const [small, large] = [selfTimes(profiles, ownerOf), selfTimes([profile], ownerOf)];

  print(`From 5,000 to 50,000 keyed children: ${name === 'prepend' ? 'prepend as many again' : name}`);
  for (const [owner, label] of [
    ['ours', 'ours'],
    ['react', "React's"],
  ] as const) {
    const [from, to] = [(small.get(owner) ?? 0) / SMALL_RUNS, large.get(owner) ?? 0];
    const growth = to / from;
    printFigure(
      `${label}: ${ms(from)} → ${ms(to)}`,
      `× ${growth.toFixed(1)}`,
      growth < QUADRATIC_FROM ? 'not quadratic' : 'QUADRATIC',
    );
  }
  printFigure('garbage collection at 50,000', ms(large.get('garbage') ?? 0));
  if (PROFILING) saveProfile(`keyed-${name}`, profile);
}
