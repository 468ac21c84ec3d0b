import { ListItem, Row } from 'react-arkui';
import { BUILDS, group, mountList } from './support';

const item = (id: number, editable = true) => (
  <ListItem key={id} editable={editable}>
    <Row id={`${id}`} width="100%" height={50} />
  </ListItem>
);

const BUTTON = 'ListItem.Delete';

test.each([
  ['Ltr', 264],
  ['Rtl', 12],
] as const)('an editable item shows a button at its end in %s, and keeps its layout', (dir, x) => {
  const list = mountList([item(0, false), item(1)], { editMode: true }, { dir });
  expect(list.getByType(BUTTON).rect).toEqual({ x, y: 63, width: 24, height: 24 });
  expect(list.rect(1)).toEqual({ x: 0, y: 50, width: 300, height: 50 });
});

test.each([
  ['in the List', item(0)],
  ['in a group', group('a', 0, { children: item(0) })],
])('the button of an item %s comes and goes with editMode', (_, children) => {
  const list = mountList(children);
  const widths = [true, false].map((editMode) => {
    list.update(children, { editMode });
    return list.getByType(BUTTON).rect.width;
  });
  expect(widths).toEqual([24, 0]);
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
