import { useEffect, useState, type ReactElement } from 'react';
import { GridItem, List, ListItem, type ListItemProps } from 'react-arkui';
import { render, type Gesture, type PointerOptions, type View } from 'react-arkui/testing';
import { group, lazy, mountGrid, mountList, range } from './support';

/** Items that keep a set of the selected ones up to date. */
function selectables(count: number, Item = ListItem, props: Record<number, ListItemProps> = {}) {
  const chosen = new Set(range(count).filter((index) => props[index]?.selected));
  const items = range(count).map((index) => (
    <Item
      key={index}
      id={`${index}`}
      width="100%"
      height={50}
      onSelect={(selected) => void (selected ? chosen.add(index) : chosen.delete(index))}
      {...props[index]}
    />
  ));
  return { items, selection: () => [...chosen].sort((a, b) => a - b) };
}

function mouseDown(view: View, id: number | string, options?: PointerOptions): Gesture {
  return view.pointerDown(view.getById(`${id}`), { type: 'mouse', ...options });
}

const multiSelectable = true;

test('a click selects one item in place of the others, and with Ctrl flips one', () => {
  const { items, selection } = selectables(4, ListItem, { 3: { selected: true } });
  const list = mountList(items, { multiSelectable });
  const after = (id: number, ctrlKey: boolean): number[] => (
    mouseDown(list, id, { ctrlKey }).up(),
    selection()
  );
  expect([after(0, false), after(2, true), after(0, true)]).toEqual([[0], [0, 2], [2]]);
});

test('a click on no item clears the selection', () => {
  const { items, selection } = selectables(1, ListItem, { 0: { selected: true } });
  mouseDown(mountList(items, { multiSelectable }), 'host').up();
  expect(selection()).toEqual([]);
});

test('a frame selects what it touches, and lets go as it shrinks', () => {
  const { items, selection } = selectables(12, GridItem as typeof ListItem, { 7: { selectable: false } });
  const mouse = mouseDown(mountGrid(items, { multiSelectable }), 4);
  mouse.moveBy({ dx: 100, dy: 50 });
  expect(selection()).toEqual([4, 5, 8]);
  mouse.moveBy({ dx: -200, dy: -50 });
  mouse.up();
  expect(selection()).toEqual([3, 4]);
});

test('with Ctrl a frame flips what it touches', () => {
  const { items, selection } = selectables(4, ListItem, { 0: { selected: true }, 2: { selected: true } });
  mouseDown(mountList(items, { multiSelectable }), 1, { ctrlKey: true }).moveBy({ dy: 50 });
  expect(selection()).toEqual([0, 1]);
});

test('a frame reaches into groups', () => {
  const { items, selection } = selectables(3);
  const list = mountList([items[0], group('a', 0, { children: items.slice(1) })], { multiSelectable });
  mouseDown(list, 0).moveBy({ dy: 80 });
  expect(selection()).toEqual([0, 1]);
});

test('at an edge the frame scrolls, and its first corner stays with the content', () => {
  const { items, selection } = selectables(20);
  const list = mountList(items, { multiSelectable });
  mouseDown(list, 2).moveBy({ dy: 70 });
  list.settle();
  expect([list.offset(), selection()]).toEqual([800, range(18, 2)]);
});

test.each([
  ['a finger', true, 'touch'],
  ['a mouse without multiSelectable', false, 'mouse'],
] as const)('%s selects nothing', (_, multiSelectable, type) => {
  const { items, selection } = selectables(4);
  mouseDown(mountList(items, { multiSelectable }), 1, { type }).moveBy({ dy: 50 });
  expect(selection()).toEqual([]);
});

test('an item follows its selected prop when that changes, without onSelect', () => {
  const onSelect = jest.fn();
  const item = (selected: boolean) => <ListItem id="0" width={50} height={50} {...{ selected, onSelect }} />;
  const list = mountList(item(false), { multiSelectable });
  mouseDown(list, 0).up();
  for (const selected of [true, false]) list.update(item(selected));
  mouseDown(list, 0).up();
  expect(onSelect.mock.calls).toEqual([[true], [true]]);
});

test('lazy items whose selection the app holds stay selected as the frame scrolls them away', () => {
  let selection: number[] = [];
  function App(): ReactElement {
    const [chosen, setChosen] = useState<number[]>([]);
    useEffect(() => void (selection = chosen));
    const item = (index: number) => (
      <ListItem
        id={`${index}`}
        width="100%"
        height={50}
        selected={chosen.includes(index)}
        onSelect={(on) => setChosen((all) => (on ? [...all, index] : all.filter((each) => each !== index)))}
      />
    );
    return (
      <List height={200} multiSelectable>
        {lazy(30, item)}
      </List>
    );
  }
  const view = render(<App />);
  mouseDown(view, 2).moveBy({ dy: 70 });
  view.settle();
  expect(selection).toEqual(range(28, 2));
});
