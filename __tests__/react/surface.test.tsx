/** @jest-environment jsdom */
import {
  Activity,
  Fragment,
  StrictMode,
  Suspense,
  createContext,
  lazy,
  use,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Button, Column, Surface, Text, TextInput } from 'react-arkui';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Awaited, Boundary, Throws, deferred } from '../support/react';

const logged = watchConsole();

function Counter(): ReactElement {
  const [count, setCount] = useState(0);
  return <Button onClick={() => setCount(count + 1)}>Count {count}</Button>;
}

const click = () => fireEvent.click(screen.getByRole('button'));

test('an app is found by role and text, and updates on a click', () => {
  render(
    <Surface>
      <Counter />
    </Surface>,
  );
  click();
  expect(screen.getByText('Count 1')).toBe(screen.getByRole('button', { name: 'Count 1' }));
});

test.each(['input', 'change'] as const)('a TextInput takes its text from the %s event, once', (name) => {
  const onChange = jest.fn();
  render(
    <Surface>
      <TextInput onChange={onChange} />
    </Surface>,
  );
  fireEvent[name](screen.getByRole('textbox'), { target: { value: 'Fern' } });
  expect(onChange.mock.calls).toEqual([['Fern']]);
  fireEvent.change(screen.getByRole('textbox'));
  expect(onChange).toHaveBeenCalledTimes(1);
});

test('it is 360 × 780 where nothing can be measured, and follows its props', () => {
  const app = (width?: number) => (
    <Surface width={width}>
      <Text width="50%" height="50%">
        Moss
      </Text>
    </Surface>
  );
  const { rerender } = render(app());
  expect(screen.getByText('Moss').style).toMatchObject({ width: '180px', height: '390px' });
  rerender(app(100));
  expect(screen.getByText('Moss').style.width).toBe('50px');
});

test.each([
  ['100%', [`react-arkui: <Surface> got an invalid width: "100%". It uses its parent's width.`]],
  [null, []],
])('a width of %p follows the parent', (width, warnings) => {
  const spies = [
    jest.spyOn(Element.prototype, 'getClientRects').mockReturnValue([{}] as any),
    jest.spyOn(window, 'getComputedStyle').mockReturnValue({ width: '500px', height: '200px' } as any),
  ];
  render(
    <Surface width={width as any} height={200}>
      <Column width="50%" id="half" />
    </Surface>,
  );
  for (const spy of spies) spy.mockRestore();
  expect(document.querySelector<HTMLElement>('[data-id=half]')!.style.width).toBe('250px');
  expect(logged.warnings()).toEqual(warnings);
});

test('a handler inside can set state outside', () => {
  function Page(): ReactElement {
    const [text, setText] = useState('Moss');
    return (
      <>
        <h1>{text}</h1>
        <Surface>
          <Button onClick={() => setText('Fern')}>{text}</Button>
        </Surface>
      </>
    );
  }
  render(<Page />);
  click();
  expect(screen.getAllByText('Fern')).toHaveLength(2);
});

test('context reaches in and updates, and the app keeps its state', () => {
  const Season = createContext('');
  const Label = () => <Text>{use(Season)}</Text>;
  const surface = (
    <Surface>
      <Column>
        <Label />
        <Counter />
      </Column>
    </Surface>
  );
  const { container, rerender } = render(<Season value="Spring">{surface}</Season>);
  click();
  rerender(<Season value="Autumn">{surface}</Season>);
  expect(container.textContent).toBe('AutumnCount 1');
});

test('two Surfaces share nothing', () => {
  const { container } = render(
    <>
      <Surface>
        <Counter />
      </Surface>
      <Surface>
        <Counter />
      </Surface>
    </>,
  );
  fireEvent.click(screen.getAllByRole('button')[1]!);
  expect(container.textContent).toBe('Count 0Count 1');
});

function Effectful({ log }: { log: string[] }): ReactElement {
  useEffect(() => (log.push('start'), () => void log.push('stop')), [log]);
  return <Counter />;
}

test('an outer StrictMode reaches in, and unmounting cleans up', () => {
  const log: string[] = [];
  const { unmount } = render(
    <StrictMode>
      <Surface>
        <Effectful log={log} />
      </Surface>
    </StrictMode>,
  );
  expect(log).toEqual(['start', 'stop', 'start']);
  click();
  expect(screen.getByRole('button').textContent).toBe('Count 1');
  unmount();
  expect(log).toEqual(['start', 'stop', 'start', 'stop']);
});

test('an outer Activity stops the effects and keeps the state', async () => {
  const log: string[] = [];
  const app = (mode: 'visible' | 'hidden') => (
    <Activity mode={mode}>
      <Surface>
        <Effectful log={log} />
      </Surface>
    </Activity>
  );
  const { rerender } = render(app('visible'));
  click();
  await act(async () => rerender(app('hidden')));
  expect([screen.queryByRole('button'), log]).toEqual([null, ['start', 'stop']]);
  await act(async () => rerender(app('visible')));
  expect([screen.getByRole('button').textContent, log]).toEqual(['Count 1', ['start', 'stop', 'start']]);
});

describe('errors', () => {
  const guarded = (children: ReactNode, key?: string) => (
    <Boundary key={key} fallback={(message) => <p>Outside: {message}</p>}>
      <Surface>{children}</Surface>
    </Boundary>
  );

  test('an inner boundary catches first', () => {
    const { container } = render(
      guarded(
        <Boundary fallback={(message) => <Text>Inside: {message}</Text>}>
          <Throws message="wilted" />
        </Boundary>,
      ),
    );
    expect(container.textContent).toBe('Inside: wilted');
    expect(logged.errors()).toHaveLength(1);
  });

  test.each([
    [<Throws key={0} message="wilted" />, 'wilted'],
    [<div key={0} />, '<div> cannot be inside a <Surface>'],
  ])('error %# reaches an outer boundary, is logged once, and can be recovered from', (bad, message) => {
    const { container, rerender } = render(guarded(<Counter />));
    rerender(guarded(bad));
    expect(container.textContent).toContain(`Outside: ${message}`);
    expect(logged.errors()).toHaveLength(1);
    rerender(guarded(<Counter />, 'again'));
    click();
    expect(container.textContent).toBe('Count 1');
  });

  test('what a handler throws goes to onError, and the app goes on', () => {
    const onError = jest.fn();
    render(
      <Surface onError={onError}>
        <Button
          onClick={() => {
            throw new Error('wilted');
          }}
        >
          Go
        </Button>
      </Surface>,
    );
    click();
    click();
    expect(onError).toHaveBeenCalledTimes(2);
  });
});

describe.each([Fragment, StrictMode])('suspension in %s', (Mode) => {
  const Plant = createContext<Promise<string> | undefined>(undefined);
  const app = (children: ReactNode, plant?: Promise<string>) => (
    <Mode>
      <Plant value={plant}>
        <Boundary fallback={(message) => <p>{message}</p>}>
          <Suspense fallback={<p>Loading</p>}>
            <Surface>{children}</Surface>
          </Suspense>
        </Boundary>
      </Plant>
    </Mode>
  );

  test('it reaches an outer Suspense, and the app keeps its state', async () => {
    const { promise, resolve } = deferred();
    const { container, rerender } = render(
      app(
        <Column>
          <Counter />
          {false}
        </Column>,
      ),
    );
    click();
    await act(async () =>
      rerender(
        app(
          <Column>
            <Counter />
            <Awaited text={promise} />
          </Column>,
        ),
      ),
    );
    expect(screen.queryByText('Loading')).not.toBeNull();
    await act(async () => resolve('Fern'));
    expect(container.textContent).toBe('Count 1Fern');
  });

  test('a lazy component replaces the outer fallback after a synchronous render', async () => {
    const Late = lazy(() => Promise.resolve({ default: Counter }));
    const { container } = render(app(<Late />));
    expect(container.textContent).toBe('Loading');
    await waitFor(() => expect(container.textContent).toBe('Count 0'), { timeout: 4000 });
  });

  test('a rejection reaches an outer boundary', async () => {
    const { promise, reject } = deferred();
    const { container } = await act(async () => render(app(<Awaited text={promise} />)));
    await act(async () => reject(new Error('wilted')));
    expect(container.textContent).toBe('wilted');
    expect(logged.errors()).toHaveLength(1);
  });

  test('new children replace those that are still waiting', async () => {
    const { container, rerender } = await act(async () => render(app(<Awaited text={deferred().promise} />)));
    await act(async () => rerender(app(<Awaited text={deferred().promise} />)));
    expect(container.textContent).toBe('Loading');
    await act(async () => rerender(app(<Text>Moss</Text>)));
    expect(container.textContent).toBe('Moss');
  });

  test('so does a new value of a context', async () => {
    const FromContext = () => <Awaited text={use(Plant)!} />;
    const children = <FromContext />;
    const { container, rerender } = await act(async () => render(app(children, deferred().promise)));
    await act(async () => rerender(app(children, Promise.resolve('Fern'))));
    expect(container.textContent).toBe('Fern');
  });
});
