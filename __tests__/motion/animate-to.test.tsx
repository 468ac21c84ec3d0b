/** @jest-environment jsdom */
import { useEffect, useState, type ReactNode } from 'react';
import { animateTo, Column, keyframeAnimateTo, Surface, type NodeHandle } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import * as dom from '@testing-library/react';
import { byId } from '../robustness/support/page';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { LINEAR, mount } from './support';

const logged = watchConsole();

type Setter = (width: number) => void;
type Script = (a: Setter, b: Setter) => void;

/** Two bars of 100, and a button that runs a script on their setters. */
function useBars(script: Script, refs?: (NodeHandle | null)[]): ReactNode {
  const [a, setA] = useState(100);
  const [b, setB] = useState(100);
  return (
    <Column alignItems="Start">
      <Box id="go" w={10} h={10} onClick={() => script(setA, setB)} />
      <Box id="a" w={a} h={10} ref={(handle) => void (refs && (refs[0] = handle))} />
      <Box id="b" w={b} h={10} ref={(handle) => void (refs && (refs[1] = handle))} />
    </Column>
  );
}

function Bars({ script, refs }: { script: Script; refs?: (NodeHandle | null)[] }): ReactNode {
  return useBars(script, refs);
}

function Outside({ script, refs }: { script: Script; refs: (NodeHandle | null)[] }): ReactNode {
  return <Surface>{useBars(script, refs)}</Surface>;
}

/** Runs a script, and returns a function that moves the clock on and gives the widths. */
type Host = (script: Script) => (ms: number) => number[];

const headless: Host = (script) => {
  const view = render(<Bars script={script} />);
  view.click(view.getById('go'));
  return (ms) => (view.advance(ms), ['a', 'b'].map((id) => Math.round(view.getById(id).rect.width)));
};

const inPage =
  (app: (script: Script, refs: (NodeHandle | null)[]) => ReactNode): Host =>
  (script) => {
    jest.useFakeTimers();
    const refs: (NodeHandle | null)[] = [];
    dom.render(app(script, refs));
    dom.fireEvent.click(byId('go'));
    return (ms) => {
      dom.act(() => void jest.advanceTimersByTime(ms));
      const widths = refs.map((handle) => Math.round(handle!.rect.width));
      expect(['a', 'b'].map((id) => Math.round(parseFloat(byId(id).style.width)))).toEqual(widths);
      return widths;
    };
  };

afterEach(() => void jest.useRealTimers());

// A frame is 16 ms, so every time here is a whole number of them.
const SLOW = { duration: 1600, curve: 'Linear' } as const;

describe.each<[string, Host]>([
  ['headless', headless],
  ['in a Surface', inPage((script, refs) => <Surface children={<Bars script={script} refs={refs} />} />)],
  ['with the state outside the Surface', inPage((script, refs) => <Outside script={script} refs={refs} />)],
])('%s', (_, start) => {
  test.each<[string, Script]>([
    ['before', (a, b) => (b(200), animateTo(SLOW, () => a(200)))],
    ['after', (a, b) => (animateTo(SLOW, () => a(200)), b(200))],
  ])('an update %s it is left out', (_, script) => {
    const after = start(script);
    expect([after(0), after(800), after(800)]).toEqual([
      [100, 200],
      [150, 200],
      [200, 200],
    ]);
  });

  test('it starts from what the same handler has just set', () => {
    expect(start((a) => (a(0), animateTo(SLOW, () => a(200))))(400)).toEqual([50, 100]);
  });

  test('two keep their own timings', () => {
    const after = start((a, b) => {
      animateTo(SLOW, () => a(200));
      animateTo({ ...SLOW, duration: 800 }, () => b(200));
    });
    expect(after(400)).toEqual([125, 150]);
  });

  test('onFinish can start the next', () => {
    const after = start((a) =>
      animateTo({ ...SLOW, onFinish: () => animateTo(SLOW, () => a(0)) }, () => a(200)),
    );
    expect([after(1600)[0], after(800)[0]]).toEqual([200, 100]);
  });

  test('keyframes are passed in turn, and repeated', () => {
    const after = start((a, b) =>
      keyframeAnimateTo({ iterations: 2 }, [
        { duration: 800, curve: 'Linear', event: () => a(300) },
        { duration: 320, curve: 'Linear', event: () => (a(100), b(200)) },
      ]),
    );
    expect([after(400), after(560), after(560), after(1600)]).toEqual([
      [200, 100],
      [200, 150],
      [200, 100],
      [100, 200],
    ]);
  });
});

test('a hundred in one handler all run', async () => {
  const seen: number[] = [];
  const script: Script = (a) => {
    for (let step = 1; step <= 100; step++) animateTo({ duration: 0 }, () => (seen.push(step), a(step)));
  };
  dom.render(<Outside script={script} refs={[]} />);
  await dom.act(async () => dom.fireEvent.click(byId('go')));
  await dom.waitFor(() => expect(byId('a').style.width).toBe('100px'));
  await dom.waitFor(() => expect(seen).toHaveLength(100));
});

test.each(['an effect', 'onAppear'])('it can be called from %s', (where) => {
  function Entering(): ReactNode {
    const [w, setW] = useState(0);
    const grow = () => animateTo(LINEAR, () => setW(100));
    useEffect(() => (where === 'an effect' ? animateTo(LINEAR, () => setW(100)) : undefined), []);
    return <Box id="it" w={w} h={1} onAppear={where === 'onAppear' ? grow : undefined} />;
  }
  const view = render(<Entering />);
  view.advance(300);
  expect(view.getById('it').rect.width).toBeCloseTo(30);
});

test('a change that is not animated ends the animation of that value alone', () => {
  const app = mount([100, 100], ([w, h]) => <Box id="it" w={w} h={h} />);
  act(() => animateTo(LINEAR, () => app.setState([200, 200])));
  app.view.advance(500);
  app.show([50, 200]);
  expect(app.rect('it')).toEqual([0, 0, 50, 150]);
});

test('one with no duration stops an endless one', () => {
  const app = mount(100, (w) => <Box id="it" w={w} h={1} />);
  act(() => animateTo({ ...LINEAR, iterations: -1 }, () => app.setState(200)));
  act(() => animateTo({ duration: 0 }, () => app.setState(100)));
  app.view.advance(500);
  expect(app.rect('it')[2]).toBe(100);
});

test('with reduced motion, a loop through onFinish keeps its pace', () => {
  const app = mount(0, (w) => <Box id="it" w={w} h={1} />, { reducedMotion: true });
  const grow = (w: number): void =>
    animateTo({ ...LINEAR, onFinish: () => grow(w + 1) }, () => app.setState(w));
  act(() => grow(1));
  expect(app.rect('it')[2]).toBe(2);
  app.view.advance(3100);
  expect(app.rect('it')[2]).toBe(5);
});

test('what its callback throws is reported, and the next one runs', () => {
  const onError = jest.fn();
  const app = mount(100, (w) => <Box id="it" w={w} h={1} />, { onError });
  act(() => animateTo(LINEAR, () => JSON.parse('{')));
  act(() => animateTo(LINEAR, () => app.setState(200)));
  app.view.advance(500);
  expect([onError.mock.calls.length, app.rect('it')[2]]).toEqual([1, 150]);
});

test('bad arguments are named', () => {
  const app = mount(100, (w) => <Box id="it" w={w} h={1} />);
  expect(() => animateTo(LINEAR, undefined as any)).toThrow('animateTo() needs a function');
  act(() => animateTo({ duration: NaN }, () => app.setState(200)));
  expect(logged.warnings()).toEqual([expect.stringContaining('animateTo() got invalid options')]);
  app.view.advance(500);
  expect(app.rect('it')[2]).toBe(150);
});

test('unmounting half way leaves no timer', () => {
  const onFinish = jest.fn();
  inPage((script, refs) => <Outside script={script} refs={refs} />)((a) =>
    animateTo({ ...SLOW, onFinish }, () => a(200)),
  )(160);
  dom.cleanup();
  jest.runAllTicks();
  expect([jest.getTimerCount(), onFinish.mock.calls.length]).toEqual([0, 0]);
});
