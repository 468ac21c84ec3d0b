import type { ReactElement } from 'react';
import { ListItem, Row, type ListItemProps, type ListProps } from 'react-arkui';
import type { Gesture, View } from 'react-arkui/testing';
import { BUILDS, group, mountList } from './support';

const item = (id: number, editable = true) => (
  <ListItem key={id} editable={editable}>
    <Row id={`${id}`} width="100%" height={50} />
  </ListItem>
);

const BUTTON = 'ListItem.Delete';
const DELETES = { onItemDelete: () => true };

test.each([
  ['Ltr', 264],
  ['Rtl', 12],
] as const)('an editable item shows a button at its end in %s, and keeps its layout', (dir, x) => {
  const list = mountList([item(0, false), item(1)], { editMode: true, ...DELETES }, { dir });
  expect(list.getByType(BUTTON).rect).toEqual({ x, y: 63, width: 24, height: 24 });
  expect(list.rect(1)).toEqual({ x: 0, y: 50, width: 300, height: 50 });
});

test.each([
  ['in the List', item(0)],
  ['in a group', group('a', 0, { children: item(0) })],
])('the button of an item %s comes and goes with editMode', (_, children) => {
  const list = mountList(children, DELETES);
  const widths = [true, false].map((editMode) => {
    list.update(children, { editMode });
    return list.getByType(BUTTON).rect.width;
  });
  expect(widths).toEqual([24, 0]);
});

test('there is no button while there is no onItemDelete', () => {
  const children = item(0);
  const list = mountList(children, { editMode: true });
  const widths = [{}, DELETES, {}].map((props) => {
    list.update(children, props);
    return list.getByType(BUTTON).rect.width;
  });
  expect(widths).toEqual([0, 24, 0]);
});

describe("an item's onDragStart", () => {
  const preview = () => <Row id="preview" width={40} height={20} />;
  const draggable = (id: number, onDragStart?: ListItemProps['onDragStart']) => (
    <ListItem key={id} id={`${id}`} width="100%" height={50} onDragStart={onDragStart} />
  );

  function hold(list: View, id: string): Gesture {
    const finger = list.pointerDown(list.getById(id));
    list.advance(500);
    return finger;
  }

  test('gives the element that floats, and the List hears where it is dropped', () => {
    const [start, onItemMove, onItemDrop] = [jest.fn(preview), jest.fn(), jest.fn()];
    const list = mountList([draggable(0, start), draggable(1), draggable(2)], {
      editMode: true,
      onItemMove,
      onItemDrop,
    });
    const finger = hold(list, '0');
    finger.moveBy({ dy: 100 });
    expect(start.mock.calls).toEqual([[{ x: 150, y: 25 }]]);
    expect(list.rect('preview')).toEqual({ x: 130, y: 115, width: 40, height: 20 });
    finger.up();
    expect(onItemMove.mock.calls).toEqual([[0, 2]]);
    expect(onItemDrop.mock.calls).toEqual([[{ x: 150, y: 125 }, 0, 2, true]]);
    expect(list.queryById('preview')).toBeNull();
  });

  test.each<[string, ReactElement, ListProps, boolean]>([
    ['works in a group', group('a', 0, { children: draggable(0, preview) }), { editMode: true }, true],
    ['needs editMode', draggable(0, preview), {}, false],
    ['is needed', draggable(0), { editMode: true }, false],
    ['may refuse', draggable(0, () => undefined), { editMode: true, onItemDragStart: preview }, false],
  ])('%s', (_, children, props, floats) => {
    const list = mountList(children, props);
    hold(list, '0');
    expect(list.queryById('preview') !== null).toBe(floats);
  });
});

test.each(BUILDS)('a press among %s items tells onItemDelete the index', (_, build) => {
  const onItemDelete = jest.fn();
  const list = mountList(
    build(50, (index) => item(index, index === 31)),
    { editMode: true, initialIndex: 30, onItemDelete },
  );
  list.click(list.getByType(BUTTON));
  expect(onItemDelete.mock.calls).toEqual([[31]]);
});
