import { Suspense, use, type ReactElement } from 'react';
import { List, ListItem, Row } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { lazy, mountList, row } from '../list/support';

/** Content that suspends until `load` is called. */
function loadable() {
  let resolve = (): void => undefined;
  const promise = new Promise<void>((done) => (resolve = done));
  return {
    Late: ({ children }: { children: ReactElement }): ReactElement => (use(promise), children),
    load: () => act(async () => (resolve(), promise)),
  };
}

/** React asks that a render which suspends happens in an `act` that is awaited. */
async function suspending<Result>(work: () => Result): Promise<Result> {
  let result: Result | undefined;
  await act(() => Promise.resolve((result = work())));
  return result as Result;
}

test.each([
  [
    'in',
    (content: ReactElement, index: number) => (
      <ListItem id={`${index}`}>
        <Suspense fallback={<Row height={20} />}>{content}</Suspense>
      </ListItem>
    ),
    () => <Row height={100} />,
  ],
  [
    'around',
    (content: ReactElement, index: number) => <Suspense fallback={row(index, 20)}>{content}</Suspense>,
    (index: number) => row(index, 100),
  ],
])('a boundary %s each item shows fallbacks, and then only the items that fit', async (_, wrap, content) => {
  const { Late, load } = loadable();
  const list = mountList(null);
  await suspending(() => list.update(lazy(100, (index) => wrap(<Late>{content(index)}</Late>, index))));
  expect([list.mounted().length, list.rect(9).y]).toEqual([11, 180]);
  await load();
  expect([list.mounted().length, list.rect(1).y]).toEqual([3, 100]);
});

test('an item that suspends to a boundary around the List brings it back where it was', async () => {
  const { Late, load } = loadable();
  const view = render(
    <Suspense fallback={<Row id="waiting" />}>
      <List id="list" height={200} initialIndex={8}>
        {lazy(100, (index) => (index === 14 ? <Late>{row(index)}</Late> : row(index)))}
      </List>
    </Suspense>,
  );
  await suspending(() => view.wheel(view.getById('list'), { dy: 100 }));
  expect(view.queryById('waiting')).not.toBeNull();
  await load();
  expect(['10', '14'].map((id) => view.getById(id).rect.y)).toEqual([0, 200]);
});

test('a boundary around the LazyForEach shows its fallback as the only item, and then the items', async () => {
  const { Late, load } = loadable();
  const items = lazy(100, (index) => <Late>{row(index)}</Late>);
  const list = mountList(null);
  await suspending(() => list.update(<Suspense fallback={row('waiting')}>{items}</Suspense>));
  expect(list.mounted()).toEqual(['waiting']);
  await load();
  expect(list.mounted()).toEqual(['0', '1', '2', '3', '4']);
});
