/** @jest-environment jsdom */
import {
  Activity,
  createContext,
  createRef,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useState,
  type ReactNode,
} from 'react';
import { Button, Column, Surface, Text, type NodeHandle } from 'react-arkui';
import { Html } from 'react-arkui/dom';
import 'react-arkui/matchers';
import * as headless from 'react-arkui/testing';
import { useFormStatus } from 'react-dom';
import '@testing-library/jest-dom';
import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { watchConsole } from '../support/console';
import { Boundary, deferred, Throws } from '../support/react';

const logged = watchConsole();
const paint = (app: ReactNode) => render(app, { wrapper: Surface });

const Plant = createContext('none');
const ShowsPlant = (): ReactNode => <p>{use(Plant)}</p>;
const Waits = ({ text }: { text: Promise<string> }): ReactNode => <p>{use(text)}</p>;

function Counter({ log = [] }: { log?: string[] }): ReactNode {
  const [count, setCount] = useState(0);
  useEffect(() => {
    log.push('mount');
    return () => void log.push('unmount');
    // eslint-disable-next-line react-hooks/exhaustive-deps -- It reports the component's life.
  }, []);
  return <button onClick={() => setCount(count + 1)}>Count {count}</button>;
}

describe('Html', () => {
  test('headless it is a box of the size that it is given, and renders no content', () => {
    const ref = createRef<NodeHandle>();
    const view = headless.render(
      <Column>
        <Html id="chart" ref={ref} width={120} height={80}>
          <Throws message="Rendered" />
        </Html>
        <Html id="unsized" padding={4} />
      </Column>,
    );
    expect(ref.current!.rect).toEqual({ x: 0, y: 0, width: 120, height: 80 });
    expect(view.getById('unsized')).toHaveRect({ y: 80, width: 8, height: 8 });
  });

  test('headless, Tab does not stick at it', () => {
    const view = headless.render(
      <Column>
        <Html height={9} />
        <Button id="go">Go</Button>
      </Column>,
    );
    view.press('Tab');
    expect(view.focused?.id).toBe('go');
  });

  test('context from the page and from the app reaches in, and its changes keep the state there', async () => {
    const page = (plant: string): ReactNode => (
      <Plant value={plant}>
        <Surface>
          <Column>
            <Html>
              <ShowsPlant />
              <Counter />
            </Html>
            <Plant value="Reed">
              <Html>
                <ShowsPlant />
              </Html>
            </Plant>
          </Column>
        </Surface>
      </Plant>
    );
    const { rerender } = render(page('Fern'));
    await userEvent.click(screen.getByRole('button'));
    rerender(page('Moss'));
    expect(screen.getAllByRole('paragraph').map(({ textContent }) => textContent)).toEqual(['Moss', 'Reed']);
    expect(screen.getByRole('button')).toHaveTextContent('Count 1');
  });

  test('Tab goes through it like through its neighbours, and its keys are its own', async () => {
    paint(
      <Column>
        <Button>Before</Button>
        <Html>
          <Counter />
        </Html>
        <Button>After</Button>
      </Column>,
    );
    await userEvent.keyboard('{Tab}{Tab}{Enter} ');
    expect(document.activeElement).toHaveTextContent('Count 2');
    await userEvent.tab();
    expect(document.activeElement).toHaveTextContent('After');
  });

  describe('an error', () => {
    const broken = (
      <Html>
        <Throws message="Wilted" />
      </Html>
    );

    test.each([
      [
        'the app',
        <Surface key={0}>
          <Boundary fallback={(message) => <Text>{message}</Text>}>{broken}</Boundary>
        </Surface>,
      ],
      [
        'the page',
        <Boundary key={0} fallback={(message) => <p>{message}</p>}>
          <Surface>{broken}</Surface>
        </Boundary>,
      ],
      [
        'the Html, from a Surface in it',
        <Surface key={0}>
          <Html>
            <Boundary fallback={(message) => <p>{message}</p>}>
              <Surface>
                <Throws message="Wilted" />
              </Surface>
            </Boundary>
          </Html>
        </Surface>,
      ],
    ])('reaches a boundary in %s, and is logged once', (_, page) => {
      render(page);
      expect(screen.getByText('Wilted')).toBeVisible();
      expect(logged.errors()).toEqual([expect.stringContaining('Wilted')]);
    });
  });

  test.each([
    [
      'the app',
      (html: ReactNode) => (
        <Surface>
          <Suspense fallback={<Text>Loading</Text>}>{html}</Suspense>
        </Surface>
      ),
    ],
    [
      'the page',
      (html: ReactNode) => (
        <Suspense fallback={<p>Loading</p>}>
          <Surface>{html}</Surface>
        </Suspense>
      ),
    ],
  ])('content that suspends shows the fallback of %s', async (_, around) => {
    const text = deferred();
    await act(async () =>
      render(
        around(
          <Html>
            <Waits text={text.promise} />
          </Html>,
        ),
      ),
    );
    expect(screen.getByText('Loading')).toBeVisible();
    await act(async () => text.resolve('Fern'));
    expect(screen.getByText('Fern')).toBeVisible();
    expect(screen.queryByText('Loading')).toBeNull();
  });

  test('it keeps its state while Activity puts it away', async () => {
    const log: string[] = [];
    const app = (mode: 'visible' | 'hidden'): ReactNode => (
      <Activity mode={mode}>
        <Html>
          <Counter log={log} />
        </Html>
      </Activity>
    );
    const page = paint(app('visible'));
    await userEvent.click(screen.getByRole('button'));
    await act(async () => page.rerender(app('hidden')));
    expect([screen.queryByRole('button'), log]).toEqual([null, ['mount', 'unmount']]);
    await act(async () => page.rerender(app('visible')));
    expect(screen.getByRole('button')).toHaveTextContent('Count 1');
  });

  test('a Surface in it has its own layout, and a click there is heard once', async () => {
    const [inner, outer] = [jest.fn(), jest.fn()];
    paint(
      <Column padding={30}>
        <Button onClick={outer}>Outer</Button>
        <Html>
          <Surface width={200} height={50}>
            <Button width="50%" onClick={inner}>
              Inner
            </Button>
          </Surface>
        </Html>
      </Column>,
    );
    const button = screen.getByRole('button', { name: 'Inner' });
    await userEvent.click(button);
    expect(button).toHaveRect({ x: 0, y: 0, width: 100 });
    expect(button).toHaveFocus();
    expect([inner.mock.calls.length, outer.mock.calls.length]).toEqual([1, 0]);
  });

  test.each(['itself', 'its Surface'])('its content is unmounted with %s', (what) => {
    const log: string[] = [];
    const page = paint(
      <Html>
        <Counter log={log} />
      </Html>,
    );
    if (what === 'itself') page.rerender(null);
    else page.unmount();
    expect([screen.queryByRole('button'), log]).toEqual([null, ['mount', 'unmount']]);
  });

  test('StrictMode reaches in, and leaves one copy', () => {
    const log: string[] = [];
    render(
      <StrictMode>
        <Surface>
          <Html>
            <Counter log={log} />
          </Html>
        </Surface>
      </StrictMode>,
    );
    expect(screen.getAllByRole('button')).toHaveLength(1);
    expect(log).toEqual(['mount', 'unmount', 'mount']);
  });
});

describe('a Surface', () => {
  test("useFormStatus in it gives react-dom's idle status", () => {
    const Status = (): ReactNode => <Text>{JSON.stringify(useFormStatus())}</Text>;
    render(
      <form>
        <Surface width={900}>
          <Status />
        </Surface>
      </form>,
    );
    expect(JSON.parse(screen.getByText(/pending/).textContent)).toEqual({
      pending: false,
      data: null,
      method: null,
      action: null,
    });
  });

  test('it unmounts in silence when onDisAppear sets state outside', () => {
    function Page({ shown }: { shown: boolean }): ReactNode {
      const [gone, setGone] = useState(false);
      return shown ? (
        <Surface>
          <Column onDisAppear={() => setGone(true)} />
        </Surface>
      ) : (
        <p>{String(gone)}</p>
      );
    }
    render(<Page shown />).rerender(<Page shown={false} />);
    expect(screen.getByRole('paragraph')).toHaveTextContent('true');
  });
});
