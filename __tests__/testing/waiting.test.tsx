import { createRef, Suspense, useEffect, useState } from 'react';
import { Button, Column, Scroll, Stack, Text, type Scroller } from 'react-arkui';
import 'react-arkui/matchers';
import { act, render, screen, waitFor } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Awaited } from '../support/react';

watchConsole();

// As under Testing Library, so that React warns of an update outside `act`.
beforeAll(() => Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true }));
afterEach(() => jest.useRealTimers());

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function Later({ after, children }: { after: () => Promise<unknown>; children: string }) {
  const [ready, setReady] = useState(false);
  useEffect(() => void after().then(() => setReady(true)), [after]);
  return ready && <Button>{children}</Button>;
}

describe.each([
  ['real', () => jest.useRealTimers()],
  ['fake', () => jest.useFakeTimers()],
])('with %s timers', (_, useTimers) => {
  beforeEach(() => void useTimers());

  test('several queries wait at once, for timers and for promises', async () => {
    render(
      <Column>
        <Later after={() => sleep(30).then(() => sleep(30))}>Fern</Later>
        <Later after={() => Promise.resolve()}>Moss</Later>
      </Column>,
    );
    const [fern, all] = await Promise.all([
      screen.findByRole('button', { name: 'Fern' }),
      screen.findAllByText('Moss'),
    ]);
    expect(fern).toBeAbove(all[0]!);
  });

  test('it waits for Suspense', async () => {
    const text = sleep(20).then(() => 'Fern');
    await act(async () =>
      render(
        <Suspense>
          <Awaited text={text} />
        </Suspense>,
      ),
    );
    expect((await screen.findByText('Fern')).type).toBe('Text');
  });

  test("the view's clock moves by the time that was waited", async () => {
    const ref = createRef<Scroller>();
    const view = render(
      <Scroll ref={ref} id="page" height={100}>
        <Stack width={9} height={900} />
      </Scroll>,
    );
    act(() =>
      ref.current!.scrollTo({ xOffset: 0, yOffset: 400, animation: { duration: 200, curve: 'Linear' } }),
    );
    const arrived = (): void => expect(view.getById('page')).toHaveScrollOffset(400);
    await expect(waitFor(arrived, { timeout: 100 })).rejects.toThrow(/scroll offset/);
    expect(view.getById('page')).toHaveScrollOffset(200);
    await waitFor(arrived);
  });

  test('it throws the last error, with the options in either place', async () => {
    const view = render(<Text>Fern</Text>);
    await expect(view.findByRole('button', { timeout: 0 })).rejects.toThrow('Roles and names: none');
    await expect(view.findByText('Moss', {}, { timeout: 20 })).rejects.toThrow(
      'no component with the text "Moss"',
    );
  });

  test('an async function is not called again while it runs, and cannot outlast the timeout', async () => {
    const slow = jest.fn(() => sleep(40).then(() => 7));
    expect(await waitFor(slow, { interval: 10 })).toBe(7);
    expect(slow).toHaveBeenCalledTimes(1);
    await expect(waitFor(() => new Promise(() => undefined), { timeout: 20 })).rejects.toThrow(
      'gave up after 20 ms',
    );
  });

  test('an error in the app ends the wait', async () => {
    function Breaks() {
      const [broken, setBroken] = useState(false);
      useEffect(() => void sleep(10).then(() => setBroken(true)), []);
      if (broken) throw new Error('Wilted');
      return null;
    }
    await expect(render(<Breaks />).findByText('Fern')).rejects.toThrow('Wilted');
  });
});

test('fake time passes in steps up to the timeout, and not at all for a promise', async () => {
  jest.useFakeTimers({ now: 0 });
  await render(<Later after={() => Promise.resolve()}>Fern</Later>).findByText('Fern');
  const times: number[] = [];
  const never = (): never => {
    throw new Error(`Try ${times.push(Date.now())}`);
  };
  await expect(waitFor(never, { timeout: 120 })).rejects.toThrow('Try 5');
  expect(times).toEqual([0, 0, 50, 100, 120]);
});

test.each([
  [Promise.resolve(), {}, 'needs a function'],
  [Date.now, { timeout: NaN }, 'needs a timeout of 0 ms or more, but got NaN'],
  [Date.now, { interval: 0 }, 'needs an interval above 0 ms, but got 0'],
])('bad arguments are refused (%#)', async (attempt, options, message) => {
  await expect(waitFor(attempt as any, options)).rejects.toThrow(message);
});
