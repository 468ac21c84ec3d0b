/** @jest-environment jsdom */
import {
  createRef,
  startTransition,
  useDeferredValue,
  useEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import {
  Column,
  CustomLayout,
  GridRow,
  LazyForEach,
  List,
  ListItem,
  Scroll,
  Surface,
  type Scroller,
} from 'react-arkui';
import { render, waitFor } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { HOSTS } from './support/hosts';
import { byId } from './support/page';

watchConsole();
jest.setTimeout(30_000);

/** An app in which each call of `next` leads to another. */
type Loop = (props: { turn: number; next: () => void }) => ReactNode;

const frame = { id: 'it', width: 100, height: 100 };
const range = (length: number) => Array.from({ length }, (_, index) => index);
const sliver = (): ReactNode => <ListItem height={0.1} />;

const LOOPS: [string, Loop][] = [
  ['onAreaChange', ({ turn, next }) => <Box id="it" w={turn + 1} onAreaChange={next} />],
  ['onAppear', ({ turn, next }) => <Box id="it" key={turn} onAppear={next} />],
  [
    'onVisibleAreaChange',
    ({ turn, next }) => <Box {...frame} offset={{ x: (turn % 2) * 900 }} onVisibleAreaChange={next} />,
  ],
  [
    'onBreakpointChange',
    ({ turn, next }) => (
      <GridRow
        id="it"
        width={turn % 2 ? 100 : 350}
        breakpoints={{ reference: 'ComponentSize' }}
        onBreakpointChange={next}
      />
    ),
  ],
  [
    'onScrollIndex',
    ({ turn, next }) => (
      <List {...frame} onScrollIndex={next}>
        <LazyForEach dataSource={range(20)}>{() => <ListItem height={turn % 2 ? 20 : 50} />}</LazyForEach>
      </List>
    ),
  ],
  [
    'onReachEnd',
    ({ turn, next }) => (
      <List {...frame} onReachEnd={next}>
        <LazyForEach dataSource={range(turn + 1)}>{sliver}</LazyForEach>
      </List>
    ),
  ],
  [
    'onDidScroll',
    function Restless({ turn, next }) {
      const ref = useRef<Scroller>(null);
      useEffect(() => ref.current?.scrollBy(0, turn % 2 ? -5 : 5), [turn]);
      return <Scroll {...frame} ref={ref} onDidScroll={next} children={<Box h={900} />} />;
    },
  ],
  [
    'onMeasureSize',
    ({ turn, next }) => <CustomLayout id="it" onMeasureSize={() => (next(), { width: turn, height: 1 })} />,
  ],
  ['onPlaceChildren', ({ turn, next }) => <CustomLayout id="it" width={turn} onPlaceChildren={next} />],
];

/** Far more turns than are allowed, so that a loop that is not stopped fails its test and does not hang it. */
const GIVE_UP = 400;

function useLoop(): Parameters<Loop>[0] {
  const [turn, setTurn] = useState(0);
  return { turn, next: () => setTurn(Math.min(turn + 1, GIVE_UP)) };
}

function Inside({ App }: { App: Loop }): ReactNode {
  return <App {...useLoop()} />;
}

function naming(handler: string): unknown {
  return expect.stringMatching(
    new RegExp(`${handler} of <\\w+ id="it">.* changed the layout \\d+ times in a row`),
  );
}

describe.each(LOOPS)('a loop through %s is stopped and named', (handler, App) => {
  test.each(HOSTS)('%s, and the app goes on', (_, start) => {
    const app = start();
    app.show(<Inside App={App} />);
    expect(app.errors).toEqual([naming(handler)]);
    const onAppear = jest.fn();
    app.show(<Box id="a" w={5} h={5} onAppear={onAppear} />);
    expect([app.rectOf('a'), onAppear.mock.calls.length, app.errors.length]).toEqual([[0, 0, 5, 5], 1, 1]);
  });

  function Outside({ onError }: { onError: (error: unknown) => void }): ReactNode {
    return (
      <Surface onError={onError}>
        <App {...useLoop()} />
      </Surface>
    );
  }

  test('with its state outside the Surface', () => {
    const errors: string[] = [];
    render(<Outside onError={(error) => errors.push(String(error))} />);
    expect(errors).toEqual([naming(handler)]);
  });

  // One handler that follows the paint and one that layout calls stand for the rest.
  if (handler !== 'onAreaChange' && handler !== 'onMeasureSize') return;

  test.each(['inside', 'outside'])('from an update outside act, with its state %s', async (where) => {
    const errors: string[] = [];
    const onError = (error: unknown) => errors.push(String(error));
    let begin!: (begun: boolean) => void;
    function Later({ children }: { children: ReactNode }): ReactNode {
      const [begun, setBegun] = useState(false);
      begin = setBegun;
      return begun && children;
    }
    render(
      where === 'outside' ? (
        <Later>
          <Outside onError={onError} />
        </Later>
      ) : (
        <Surface onError={onError}>
          <Later>
            <Inside App={App} />
          </Later>
        </Surface>
      ),
    );
    await waitFor(
      () => {
        begin(true);
        expect(errors).not.toEqual([]);
      },
      { timeout: 20_000 },
    );
    expect(errors).toEqual([naming(handler)]);
  });
});

test('a handler that settles is not stopped, however often the page sets it off', () => {
  const onError = jest.fn();
  function Follower({ width }: { width: number }): ReactNode {
    const [seen, setSeen] = useState(0);
    return (
      <Surface onError={onError}>
        <Column>
          <Box w={width} h={1} onAreaChange={(_, area) => setSeen(area.width)} />
          <Box id="follower" w={seen} h={1} />
        </Column>
      </Surface>
    );
  }
  const page = render(null);
  for (let width = 1; width <= 150; width++) page.rerender(<Follower width={width} />);
  expect([byId('follower').style.width, onError.mock.calls]).toEqual(['150px', []]);
});

/** A value, after as many effects have passed it on. */
function useRelayed(value: number, effects: number): number {
  const [stages, setStages] = useState(() => range(effects).map(() => value));
  useEffect(() => {
    if (stages.some((stage) => stage !== value)) setStages([value, ...stages.slice(0, -1)]);
  }, [value, stages]);
  return stages.at(-1)!;
}

describe.each([1, 10, 30])('a loop that runs through %i effects', (effects) => {
  function Grower({ until }: { until: number }): ReactNode {
    const [seen, setSeen] = useState(0);
    const width = useRelayed(Math.min(seen + 1, until), effects);
    return <Box id="it" w={width} h={1} onAreaChange={(_, area) => setSeen(area.width)} />;
  }

  test.each(HOSTS)('is stopped and named %s', (_, start) => {
    const app = start();
    app.show(<Grower until={GIVE_UP} />);
    expect(app.errors).toEqual([naming('onAreaChange')]);
  });

  test.each(HOSTS)('is left to settle within the same 100 rounds %s', (_, start) => {
    const app = start();
    app.show(<Grower until={90} />);
    expect([app.rectOf('it'), app.errors]).toEqual([[0, 0, 90, 1], []]);
  });
});

test.each(HOSTS)('a log that effects fill row by row may keep scrolling to its end, %s', (_, start) => {
  function Log(): ReactNode {
    const ref = useRef<Scroller>(null);
    const [count, setCount] = useState(1);
    useEffect(() => {
      if (count < 150) setCount(count + 1);
      ref.current!.scrollTo({ xOffset: 0, yOffset: 1e6 });
    }, [count]);
    return <Scroll {...frame} ref={ref} children={<Box id="rows" w={100} h={count * 10} />} />;
  }
  const app = start();
  app.show(<Log />);
  expect([app.rectOf('rows'), app.errors]).toEqual([[0, -1400, 100, 1500], []]);
});

test.each(HOSTS)('an effect that answers each step of a long scroll is no loop, %s', (_, start) => {
  function Meter(): ReactNode {
    const [steps, setSteps] = useState(0);
    const [shown, setShown] = useState(0);
    useEffect(() => setShown(steps), [steps]);
    return (
      <Column alignItems="Start">
        <Box id="meter" w={shown} h={1} />
        <Scroll {...frame} onDidScroll={() => setSteps((count) => count + 1)} children={<Box h={900} />} />
      </Column>
    );
  }
  const app = start();
  app.show(<Meter />);
  for (let step = 0; step < 150; step++) app.wheel('it', 1);
  expect([app.rectOf('meter')[2]! >= 150, app.errors]).toEqual([true, []]);
});

test.each(HOSTS)(
  'a handler that sets state once, after a call from outside any event, is no loop, %s',
  (_, start) => {
    const ref = createRef<Scroller>();
    function Meter(): ReactNode {
      const [steps, setSteps] = useState(0);
      return (
        <Column alignItems="Start">
          <Box id="meter" w={steps} h={1} />
          <Scroll {...frame} ref={ref} onDidScroll={() => setSteps(steps + 1)} children={<Box h={900} />} />
        </Column>
      );
    }
    const app = start();
    app.show(<Meter />);
    app.act(() => ref.current!.scrollBy(0, 10));
    expect([app.rectOf('meter')[2], app.errors]).toEqual([1, []]);
  },
);

describe.each<[string, (state: [number, (width: number) => void]) => [number, (width: number) => void]]>([
  ['a transition', ([width, set]) => [width, (next) => startTransition(() => set(next))]],
  [
    'a deferred value',
    function useDeferred([width, set]) {
      return [useDeferredValue(width), set];
    },
  ],
  [
    'state that a deferred value follows',
    function useFollowed([width, set]) {
      return [width + useDeferredValue(width), set];
    },
  ],
  [
    'state that an effect follows',
    function useFollowed([width, set]) {
      useRelayed(width, 2);
      return [width, set];
    },
  ],
])('a loop that runs through %s', (_, useDetour) => {
  function useGrowth(until: number): [number, () => void] {
    const state = useState(1);
    const [width, set] = useDetour(state);
    return [width, () => set(Math.min(state[0] + 1, until))];
  }
  function Watched({ until }: { until: number }): ReactNode {
    const [width, grow] = useGrowth(until);
    return <Box id="it" w={width} h={1} onAreaChange={grow} />;
  }
  function Measured(): ReactNode {
    const [width, grow] = useGrowth(GIVE_UP);
    return <CustomLayout id="it" onMeasureSize={() => (grow(), { width, height: 1 })} />;
  }

  test.each(HOSTS)('is stopped and named %s', (_, start) => {
    const app = start();
    app.show(<Watched until={GIVE_UP} />);
    app.show(<Measured />);
    expect(app.errors).toEqual([naming('onAreaChange'), naming('onMeasureSize')]);
  });

  test.each(HOSTS)('may settle, time after time, %s', (_, start) => {
    const app = start();
    for (const key of [1, 2, 3]) app.show(<Watched key={key} until={45} />);
    expect([app.rectOf('it')[2]! >= 45, app.errors]).toEqual([true, []]);
  });
});

test.each(HOSTS)('handlers may answer each of 300 steps that effects take, %s', (_, start) => {
  function Bar(): ReactNode {
    const [width, setWidth] = useState(1);
    const [seen, setSeen] = useState(0);
    useEffect(() => setWidth(Math.min(width + 1, 300)), [width]);
    return (
      <Column alignItems="Start">
        <Box w={width} h={1} onAreaChange={(_, area) => setSeen(area.width)} />
        <Box id="follower" w={seen} h={1} />
        <CustomLayout onMeasureSize={() => ({ width, height: 1 })} />
      </Column>
    );
  }
  const app = start();
  app.show(<Bar />);
  expect([app.rectOf('follower')[2], app.errors]).toEqual([300, []]);
});

test.each(HOSTS)('a transition for each step of a long scroll is no loop, %s', (_, start) => {
  function Meter(): ReactNode {
    const [steps, setSteps] = useState(0);
    const count = () => startTransition(() => setSteps((before) => before + 1));
    return (
      <Column alignItems="Start">
        <Box id="meter" w={steps} h={1} />
        <Scroll {...frame} onDidScroll={count} children={<Box h={900} />} />
      </Column>
    );
  }
  const app = start();
  app.show(<Meter />);
  for (let step = 0; step < 150; step++) app.wheel('it', 1);
  expect([app.rectOf('meter')[2]! >= 150, app.errors]).toEqual([true, []]);
});
