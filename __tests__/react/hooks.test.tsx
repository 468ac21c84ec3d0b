import {
  Fragment,
  StrictMode,
  createContext,
  createRef,
  memo,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactElement,
  type FragmentInstance,
} from 'react';
import { Row, Text, type NodeHandle } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf } from '../support/frames';

watchConsole();

test('a click sets state, and the layout follows', () => {
  function Counter(): ReactElement {
    const [count, setCount] = useState(1);
    return <Box id="a" w={count * 10} h={10} onClick={() => setCount(count + 1)} />;
  }
  const view = render(<Counter />);
  view.click(view.getById('a'));
  view.click(view.getById('a'));
  expect(view.getById('a').rect.width).toBe(30);
});

test('effects run in order, and are cleaned up', () => {
  const log: string[] = [];
  const logging = (name: string) => () => {
    log.push(name);
    return () => void log.push(`end of ${name}`);
  };
  function App(): ReactElement {
    useEffect(() => logging('effect')(), []);
    useLayoutEffect(() => logging('layout effect')(), []);
    return <Box ref={logging('ref')} />;
  }
  render(<App />).unmount();
  expect(log).toEqual([
    'ref',
    'layout effect',
    'effect',
    'end of layout effect',
    'end of ref',
    'end of effect',
  ]);
});

test('a layout effect reads the new geometry, and can act on it before the frame ends', () => {
  const seen: unknown[] = [];
  function App({ w }: { w: number }): ReactElement {
    const ref = useRef<NodeHandle>(null);
    const [left, setLeft] = useState(0);
    useLayoutEffect(() => {
      seen.push(ref.current!.rect.x);
      setLeft(ref.current!.rect.x);
    }, [w]);
    return (
      <Row>
        <Box w={w} />
        <Box ref={ref} />
        <Box id="a" w={left} />
      </Row>
    );
  }
  const view = render(<App w={10} />);
  view.rerender(<App w={25} />);
  expect(seen).toEqual([10, 25]);
  expect(view.getById('a').rect.width).toBe(25);
});

test('a handle is stable, and has no size after unmounting', () => {
  const ref = createRef<NodeHandle>();
  const view = render(<Box ref={ref} w={5} h={5} />);
  const handle = ref.current;
  view.rerender(<Box ref={ref} w={9} h={5} />);
  expect(ref.current).toBe(handle);
  view.unmount();
  expect(ref.current).toBeNull();
  expect(handle?.rect).toEqual({ x: 0, y: 0, width: 0, height: 0 });
});

test.each(['cba', 'bca', 'cab', 'adbc', 'ca', ''])(
  'keyed children keep their state when abc becomes %p',
  (order) => {
    let mounts = 0;
    function Item({ name }: { name: string }): ReactElement {
      const [serial] = useState(() => mounts++);
      return <Box id={name} w={10} h={serial} />;
    }
    const list = (names: string) => (
      <Row alignItems="Top">
        {[...names].map((name) => (
          <Item key={name} name={name} />
        ))}
      </Row>
    );
    const view = render(list('abc'));
    view.rerender(list(order));
    expect(framesOf(view)).toEqual(
      Object.fromEntries([...order].map((name, index) => [name, [index * 10, 0, 10, 'abcd'.indexOf(name)]])),
    );
  },
);

test('context and an external store reach a memoised component', () => {
  const Season = createContext('');
  const store = { value: 1, listener: (): void => undefined };
  const subscribe = (listener: () => void) => ((store.listener = listener), () => undefined);
  const Label = memo(function Label() {
    return (
      <Text>
        {use(Season)} {useSyncExternalStore(subscribe, () => store.value)}
      </Text>
    );
  });
  const view = render(
    <Season value="spring">
      <Label />
    </Season>,
  );
  view.rerender(
    <Season value="autumn">
      <Label />
    </Season>,
  );
  act(() => ((store.value = 2), store.listener()));
  expect(view.getByType(Text).text).toBe('autumn 2');
});

test('StrictMode mounts a component once', () => {
  const [onAppear, onDisAppear] = [jest.fn(), jest.fn()];
  const view = render(
    <StrictMode>
      <Box onAppear={onAppear} onDisAppear={onDisAppear} />
    </StrictMode>,
  );
  expect([onAppear.mock.calls.length, onDisAppear.mock.calls.length, view.stats().nodes]).toEqual([1, 0, 1]);
});

test('a Fragment with a ref survives changes to its children', () => {
  const ref = createRef<FragmentInstance>();
  const app = (ids: string[]) => (
    <Row>
      <Fragment ref={ref}>
        {ids.map((id) => (
          <Box key={id} id={id} w={5} />
        ))}
      </Fragment>
    </Row>
  );
  const view = render(app(['a', 'b']));
  view.rerender(app(['b', 'c']));
  expect(ref.current).not.toBeNull();
  expect(framesOf(view)).toEqual({ b: [0, 0, 5, 0], c: [5, 0, 5, 0] });
});
