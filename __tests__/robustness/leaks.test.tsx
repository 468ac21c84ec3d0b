/** @jest-environment jsdom */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createRef, startTransition, Suspense, useState, type ReactNode } from 'react';
import {
  Column,
  LazyForEach,
  List,
  ListItem,
  Row,
  Scroll,
  Surface,
  Swiper,
  Text,
  TextInput,
  TransitionEffect,
  createRoot,
  useBreakpoint,
  type IDataSource,
  type Scroller,
} from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { act, fireEvent, render } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { byId, swipeUp, touch } from './support/page';

watchConsole();
jest.setTimeout(60_000);

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;
const realTimeout = setTimeout;
jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate'] });

/** Watches objects that only a component's props hold, so that one survives for as long as its node does. */
class Census {
  private readonly watched: WeakRef<object>[] = [];

  handler(): () => void {
    const handler = (): void => undefined;
    this.watched.push(new WeakRef(handler));
    return handler;
  }

  async survivors(): Promise<number> {
    const count = (): number => this.watched.filter((each) => each.deref()).length;
    // A WeakRef holds its target until the end of the task that read it, and V8's compiler may for a little longer.
    for (let attempt = 0; attempt < 10 && count() > 0; attempt++) {
      await new Promise((resolve) => realTimeout(resolve, 20 * attempt));
      collectGarbage();
    }
    return count();
  }
}

const subscribers = new Set<unknown>();
const source: IDataSource<number> = {
  totalCount: () => 1000,
  getData: (index) => index,
  registerDataChangeListener: (listener) => void subscribers.add(listener),
  unregisterDataChangeListener: (listener) => void subscribers.delete(listener),
};
const scroller = createRef<Scroller>();

function App({ census }: { census: Census }): ReactNode {
  useBreakpoint();
  return (
    <Column onAreaChange={census.handler()}>
      <List id="list" ref={scroller} height={100} scrollBar="Auto" cachedCount={0} onHover={census.handler()}>
        <LazyForEach dataSource={source}>
          {() => <ListItem height={100} onClick={census.handler()} />}
        </LazyForEach>
      </List>
      <Swiper autoPlay indicator={false} height={9} onChange={census.handler()}>
        <Box />
        <TextInput />
      </Swiper>
    </Column>
  );
}

/** What may be going on when the app is taken away. */
const INTERRUPTIONS: (() => unknown)[] = [
  () => undefined,
  () => swipeUp(byId('list')),
  () => swipeUp(byId('list')).lift(),
  () => scroller.current!.fling(-3000),
  () => scroller.current!.scrollToIndex(9, true),
  () => fireEvent.wheel(byId('list'), { deltaY: 3, deltaMode: 1 }),
  () => fireEvent(byId('list'), new MouseEvent('pointermove', { bubbles: true, clientX: 5, clientY: 5 })),
  () => scroller.current!.focus(),
];

function interrupt(turn: number): void {
  act(() => void INTERRUPTIONS[turn % INTERRUPTIONS.length]!());
  act(() => jest.advanceTimersByTime(20));
}

/** How many more listeners `work` adds than it removes. Those of a field go with its element. */
function listenersLeftBy(work: () => void): number {
  const spies = (['addEventListener', 'removeEventListener'] as const).map((name) =>
    jest.spyOn(EventTarget.prototype, name),
  );
  work();
  const [added = 0, removed = 0] = spies.map(
    (spy) => spy.mock.contexts.filter((target) => !(target instanceof HTMLInputElement)).length,
  );
  for (const spy of spies) spy.mockRestore();
  return added - removed;
}

test('Surfaces that go in mid-motion leave no nodes, elements, listeners, timers or frames', async () => {
  const census = new Census();
  const page = render(null);
  const listeners = listenersLeftBy(() => {
    for (let turn = 0; turn < 3 * INTERRUPTIONS.length; turn++) {
      page.rerender(
        <Surface>
          <App census={census} />
        </Surface>,
      );
      interrupt(turn);
      page.rerender(null);
      expect([turn, jest.getTimerCount()]).toEqual([turn, 0]);
    }
  });
  expect([listeners, subscribers.size, page.container.innerHTML]).toEqual([0, 0, '']);
  page.rerender(<p />);
  expect(await census.survivors()).toBe(0);
});

test.each(INTERRUPTIONS.map((_, turn) => turn))(
  'a root that lives on lets go of an app after interruption %i',
  async (turn) => {
    const census = new Census();
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    act(() => root.render(<App census={census} />));
    interrupt(turn);
    // React itself keeps the tree before the last.
    for (const key of [1, 2]) act(() => root.render(<Box key={key} />));
    act(() => touch(document.body, 'up', 30, 20));
    const left = [jest.getTimerCount(), await census.survivors()];
    act(() => root.unmount());
    expect(left).toEqual([0, 0]);
  },
);

test('a thousand headless views leave no nodes', async () => {
  const census = new Census();
  // In a function of its own, or this one would hold the last view while it waits.
  function visit(turn: number): void {
    const view = headless.render(
      <Scroll id="list" height={100} onAreaChange={census.handler()}>
        <Box w={9} h={900} />
      </Scroll>,
    );
    if (turn % 4 === 1) view.fling(view.getById('list'), { vy: -3000 });
    if (turn % 4 === 2) view.pointerDown(view.getById('list')).moveBy({ dy: -40 });
    view.unmount();
  }
  for (let turn = 0; turn < 1000; turn++) visit(turn);
  headless.render(<Box />);
  expect(await census.survivors()).toBe(0);
});

test('a thousand abandoned renders leave no nodes', async () => {
  const census = new Census();
  const never = new Promise(() => undefined);
  let attempt!: (turn: number) => void;
  function Pending(): never {
    throw never;
  }
  function Attempts(): ReactNode {
    const [turn, setTurn] = useState(0);
    attempt = setTurn;
    return (
      <Suspense>
        {turn > 0 && (
          <Row key={turn}>
            <Text onAppear={census.handler()} />
            <Pending />
          </Row>
        )}
      </Suspense>
    );
  }
  const view = headless.render(<Attempts />);
  for (let turn = 1; turn <= 1000; turn++) headless.act(() => startTransition(() => attempt(turn)));
  for (const turn of [-1, -2]) headless.act(() => attempt(turn));
  expect([view.stats().nodes, await census.survivors()]).toEqual([0, 0]);
});

test('what has left by a transition is freed, and an endless animation ends with its component', async () => {
  const census = new Census();
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const card = (w: number) => (
    <Box transition={TransitionEffect.OPACITY.animation({ duration: 100 })} onClick={census.handler()}>
      <Box w={w} animation={{ iterations: -1 }} onClick={census.handler()} />
    </Box>
  );
  for (const width of [1, 2, 0, 0, 0]) {
    act(() => root.render(<Column>{width > 0 && card(width)}</Column>));
    act(() => jest.advanceTimersByTime(50));
  }
  expect([jest.getTimerCount(), await census.survivors()]).toEqual([0, 0]);
  act(() => root.unmount());
});
