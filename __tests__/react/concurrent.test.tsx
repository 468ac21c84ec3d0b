import {
  Activity,
  Suspense,
  lazy,
  startTransition,
  useActionState,
  useDeferredValue,
  useOptimistic,
  useState,
  useTransition,
  type ReactElement,
} from 'react';
import { Button, Column, Row, Scroll, Span, Text } from 'react-arkui';
import { act, render, type View } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf } from '../support/frames';
import { Awaited, deferred } from '../support/react';

watchConsole();

const textsOf = (view: View) => view.queryAllByType(Text).map(({ text }) => text);
const loading = <Text>Loading</Text>;

test('Suspense shows its fallback, and then its content', async () => {
  const { promise, resolve } = deferred();
  const view = render(null);
  await act(async () =>
    view.rerender(
      <Suspense fallback={loading}>
        <Awaited text={promise} />
      </Suspense>,
    ),
  );
  expect(textsOf(view)).toEqual(['Loading']);
  await act(async () => resolve('Fern'));
  expect(textsOf(view)).toEqual(['Fern']);
});

test('content that suspends again gives up its room, even in a parent that takes one child', async () => {
  const next = deferred();
  const app = (text?: Promise<string>) => (
    <Scroll id="scroll">
      <Suspense fallback={<Box w={9} h={9} />}>
        <Box w={50} h={50}>
          {text && <Awaited text={text} />}
        </Box>
      </Suspense>
    </Scroll>
  );
  const view = render(app());
  await act(async () => view.rerender(app(next.promise)));
  expect(framesOf(view)).toEqual({ scroll: [0, 0, 9, 9] });
  await act(async () => next.resolve('Fern'));
  expect(framesOf(view)).toEqual({ scroll: [0, 0, 50, 50] });
});

test('lazy components load', async () => {
  const Late = lazy(async () => ({ default: () => <Text>Fern</Text> }));
  const view = render(null);
  await act(async () =>
    view.rerender(
      <Suspense fallback={loading}>
        <Late />
      </Suspense>,
    ),
  );
  expect(textsOf(view)).toEqual(['Fern']);
});

test('a transition keeps the old content while it is pending', async () => {
  const { promise, resolve } = deferred();
  function App(): ReactElement {
    const [next, setNext] = useState(false);
    const [pending, start] = useTransition();
    return (
      <Column>
        <Button onClick={() => start(() => setNext(true))}>{pending ? 'Wait' : 'Go'}</Button>
        <Suspense fallback={loading}>{next ? <Awaited text={promise} /> : <Text>Moss</Text>}</Suspense>
      </Column>
    );
  }
  const view = render(<App />);
  await act(async () => view.click(view.getByText('Go')));
  expect([view.getByType(Button).text, ...textsOf(view)]).toEqual(['Wait', 'Moss']);
  await act(async () => resolve('Fern'));
  expect([view.getByType(Button).text, ...textsOf(view)]).toEqual(['Go', 'Fern']);
});

test('an action shows its optimistic state, and then its result', async () => {
  const { promise, resolve } = deferred();
  function App(): ReactElement {
    const [saved, save] = useActionState(() => promise, 'Draft');
    const [shown, show] = useOptimistic(saved);
    return <Text onClick={() => startTransition(() => (show('Saving'), save()))}>{shown}</Text>;
  }
  const view = render(<App />);
  await act(async () => view.click(view.getByText('Draft')));
  expect(textsOf(view)).toEqual(['Saving']);
  await act(async () => resolve('Saved'));
  expect(textsOf(view)).toEqual(['Saved']);
});

test('a deferred value catches up', () => {
  const Late = ({ text }: { text: string }) => <Text>{useDeferredValue(text, '')}</Text>;
  const view = render(<Late text="Moss" />);
  view.rerender(<Late text="Fern" />);
  expect(textsOf(view)).toEqual(['Fern']);
});

test('Activity gives up its room and keeps its state', () => {
  function Growing(): ReactElement {
    const [w, setW] = useState(10);
    return <Box id="a" w={w} h={5} onClick={() => setW(30)} />;
  }
  const app = (mode: 'visible' | 'hidden') => (
    <Row>
      <Activity mode={mode}>
        <Growing />
      </Activity>
      <Box id="b" w={5} h={5} />
    </Row>
  );
  const view = render(app('visible'));
  view.click(view.getById('a'));
  view.rerender(app('hidden'));
  expect(framesOf(view)).toEqual({ b: [0, 0, 5, 5] });
  view.rerender(app('visible'));
  expect(framesOf(view)).toEqual({ a: [0, 0, 30, 5], b: [30, 0, 5, 5] });
});

test('Activity can hide a part of a Text', () => {
  const app = (mode: 'visible' | 'hidden') => (
    <Text>
      a
      <Activity mode={mode}>
        b<Span>c</Span>
      </Activity>
    </Text>
  );
  const view = render(app('hidden'));
  expect(view.getByType(Text).lines).toEqual(['a']);
  view.rerender(app('visible'));
  expect(view.getByType(Text).lines).toEqual(['abc']);
});
