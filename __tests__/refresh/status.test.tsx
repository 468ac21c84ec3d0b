import { useTransition } from 'react';
import { Refresh } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { deferred } from '../support/react';
import { rows, setUp } from './support';

const logged = watchConsole();

test('a long pull goes through every status, and rests at 64 until the app has finished', () => {
  const { view, pull, events, top, setRefreshing } = setUp();
  const finger = pull(126);
  expect([top(), events()]).toEqual([63, ['Drag']]);
  finger.moveBy({ dy: 74 });
  expect([top(), events()]).toEqual([100, ['OverDrag']]);
  finger.up();
  expect(events()).toEqual(['onRefreshing', 'Refresh']);
  view.settle();
  expect(top()).toBe(64);

  setRefreshing(false);
  expect(events()).toEqual(['Done']);
  view.advance(349);
  view.advance(16);
  expect([top(), events()]).toEqual([0, []]);
});

test.each([
  ['is too short', {}, 126, 'up'],
  ['may not refresh', { pullToRefresh: false }, 200, 'up'],
  ['is held above refreshOffset', { maxPullDownDistance: 50 }, 200, 'up'],
  ['falls short of its own refreshOffset', { refreshOffset: 120 }, 200, 'up'],
  ['is cancelled', {}, 200, 'cancel'],
] as const)('a pull that %s goes back', (_, props, dy, end) => {
  const { view, pull, events, top } = setUp(props);
  pull(dy)[end]();
  view.settle();
  expect(top()).toBe(0);
  expect(events()).toEqual([expect.stringMatching(/Drag$/), 'Inactive']);
});

test('it springs home with a stiffness of 228 and a damping of 30', () => {
  const { view, pull, top } = setUp({ pullToRefresh: false });
  pull(200).up();
  view.advance(96);
  const [t, rate] = [0.096, Math.sqrt(228 - 15 ** 2)];
  expect(top()).toBe(
    Math.round(100 * Math.exp(-15 * t) * (Math.cos(rate * t) + (15 / rate) * Math.sin(rate * t))),
  );
});

test.each([
  ['falls by e for each fifth of the height', { pullDownRatio: undefined }, Math.round(100 * Math.log(3))],
  ['is at most 1', { pullDownRatio: 1 }, 200],
  ['of 0 holds it still', { pullDownRatio: 0 }, 0],
  ['can be given as friction', { pullDownRatio: undefined, friction: 25 }, 50],
  ['ends at maxPullDownDistance', { maxPullDownDistance: 70 }, 70],
])('the ratio %s', (_, props, expected) => {
  const { pull, top } = setUp(props);
  pull(80).moveBy({ dy: 120 });
  expect(top()).toBe(expected);
});

test('onOffsetChange tells of every move, in vp', () => {
  const offsets: number[] = [];
  const { view, pull } = setUp({ onOffsetChange: (offset) => offsets.push(offset) }, { density: 2 });
  pull(200).up();
  view.settle();
  expect([offsets[0], offsets.at(-1)]).toEqual([100, 64]);
  expect(offsets.length).toBeGreaterThan(10);
  expect(offsets).toEqual([...offsets].sort((a, b) => b - a));
});

test('the app can start a refresh, which takes 350 ms to show', () => {
  const { view, events, top, setRefreshing } = setUp();
  setRefreshing(true);
  expect([top(), events()]).toEqual([0, ['onRefreshing', 'Refresh']]);
  view.advance(96);
  expect(top()).toBeGreaterThan(0);
  expect(top()).toBeLessThan(64);
  view.advance(256);
  expect(top()).toBe(64);
});

test('a second pull during a refresh starts no other, and pushing it back up ends it', () => {
  const { view, pull, events, top, setRefreshing } = setUp();
  setRefreshing(true);
  view.settle();
  events();
  pull(200).up();
  view.settle();
  expect([top(), events()]).toEqual([64, []]);
  pull(-40).up();
  view.settle();
  expect([top(), events()]).toEqual([0, ['Done']]);
});

test('an app that renders after a pull, and never sets refreshing, ends it once the content rests', () => {
  const app = (refreshing: boolean) => <Refresh refreshing={refreshing}>{rows()}</Refresh>;
  for (const [answer, expected] of [
    [false, 0],
    [true, 64],
  ] as const) {
    const view = render(app(false));
    view.drag(view.getById('content'), { dy: 200 });
    view.rerender(app(false));
    view.advance(100);
    view.rerender(app(answer));
    view.settle();
    expect(view.getById('content').rect.y).toBe(expected);
  }
});

test('an action of useTransition holds it open for as long as it is pending', async () => {
  const { promise, resolve } = deferred();
  const reload = jest.fn(async () => void (await promise));
  function App() {
    const [pending, start] = useTransition();
    return (
      <Refresh refreshing={pending} onRefreshing={() => pending || start(reload)}>
        {rows()}
      </Refresh>
    );
  }
  const view = render(<App />);
  await act(async () => view.drag(view.getById('content'), { dy: 200 }));
  view.settle();
  expect([view.getById('content').rect.y, reload.mock.calls.length]).toEqual([64, 1]);
  await act(async () => resolve(''));
  view.settle();
  expect(view.getById('content').rect.y).toBe(0);
});

test('F5 refreshes from the keyboard', () => {
  const { view, events } = setUp();
  view.press('Tab');
  view.press('F5');
  expect(events()).toEqual(['onRefreshing', 'Refresh']);
});

test('under reducedMotion it jumps', () => {
  const { pull, top, setRefreshing } = setUp({}, { reducedMotion: true });
  pull(200).up();
  expect(top()).toBe(64);
  setRefreshing(false);
  expect(top()).toBe(0);
});

test('an invalid value warns and falls back', () => {
  const { view, pull, top } = setUp({ refreshOffset: -1, pullDownRatio: 7 });
  expect(logged.warnings()).toEqual([
    expect.stringContaining('pullDownRatio: 7'),
    expect.stringContaining('refreshOffset: -1'),
  ]);
  const finger = pull(90);
  expect(top()).toBe(90);
  finger.up();
  view.settle();
  expect(top()).toBe(64);
});
