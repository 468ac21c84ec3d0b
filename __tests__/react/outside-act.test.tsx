/** @jest-environment jsdom */
import {
  Suspense,
  ViewTransition,
  startTransition,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Button, Column, Row, Text, createRoot } from 'react-arkui';
import { screen, waitFor } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Awaited, Throws, deferred } from '../support/react';

watchConsole();

const environment = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
const container = document.body.appendChild(document.createElement('div'));
let root: ReturnType<typeof createRoot>;

beforeEach(() => {
  environment.IS_REACT_ACT_ENVIRONMENT = false;
  root = createRoot(container, { width: 200, height: 100 });
});
afterEach(() => root.unmount());

test('createRoot paints before render returns, and a click before its event ends', () => {
  function Counter(): ReactElement {
    const [count, setCount] = useState(0);
    return (
      <Button width="50%" onClick={() => setCount(count + 1)}>
        {count}
      </Button>
    );
  }
  root.render(<Counter />);
  expect(screen.getByRole('button').style.width).toBe('100px');
  screen.getByRole('button').click();
  expect(container.textContent).toBe('1');
});

test('unmounting leaves nothing behind, and ends the root', () => {
  const onDisAppear = jest.fn();
  root.render(<Text onDisAppear={onDisAppear}>Moss</Text>);
  root.unmount();
  expect([container.innerHTML, onDisAppear.mock.calls.length]).toEqual(['', 1]);
  expect(() => root.render(null)).toThrow('unmounted');
});

test('createRoot refuses what is not an element', () => {
  expect(() => createRoot(null as any)).toThrow('needs a DOM element');
});

test('onError hears of a failed render, and the next one works', () => {
  const onError = jest.fn();
  root.unmount();
  root = createRoot(container, { onError });
  root.render(<Throws message="wilted" />);
  root.render(<Text>Moss</Text>);
  expect([onError.mock.calls, container.textContent]).toEqual([[[new Error('wilted')]], 'Moss']);
});

test.each<[string, (text: string) => ReactNode]>([
  ['a transition', (text) => <Text>{text}</Text>],
  [
    'a ViewTransition that updates',
    (text) => (
      <ViewTransition>
        <Text>{text}</Text>
      </ViewTransition>
    ),
  ],
  [
    'a ViewTransition that is replaced',
    (text) => (
      <ViewTransition key={text}>
        <Text>{text}</Text>
      </ViewTransition>
    ),
  ],
  [
    'a shared ViewTransition',
    (text) => (
      <Row key={text}>
        <ViewTransition name="plant">
          <Text>{text}</Text>
        </ViewTransition>
      </Row>
    ),
  ],
])('%s commits and runs its effects', async (_, content) => {
  const effect = jest.fn();
  function App(): ReactElement {
    const [text, setText] = useState('Moss');
    useEffect(() => void effect(text), [text]);
    return <Column onClick={() => startTransition(() => setText(`${text}!`))}>{content(text)}</Column>;
  }
  root.render(<App />);
  for (const text of ['Moss', 'Moss!']) {
    screen.getByText(text).click();
    await screen.findByText(`${text}!`);
    await waitFor(() => expect(effect).toHaveBeenLastCalledWith(`${text}!`));
  }
});

test('suspended content is painted when it comes', async () => {
  const { promise, resolve } = deferred();
  root.render(
    <Suspense fallback={<Text>Loading</Text>}>
      <Awaited text={promise} />
    </Suspense>,
  );
  expect(container.textContent).toBe('Loading');
  resolve('Fern');
  await waitFor(() => expect(container.textContent).toBe('Fern'), { timeout: 4000 });
});
