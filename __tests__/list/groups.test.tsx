import { ListItem, ListItemGroup, Row, StickyStyle } from 'react-arkui';
import { act } from 'react-arkui/testing';
import { BUILDS, group, mountList, range, row } from './support';

describe('a group', () => {
  test('is its header, its items and its footer, with its space only between the items', () => {
    const list = mountList([group('a', 2, { space: 8 }), row('next')], { space: 5, height: 400 });
    expect(list.tops('a-header', 'a0', 'a1', 'a-footer', 'next')).toEqual([0, 30, 88, 138, 163]);
    expect(list.rect('a')).toEqual({ x: 0, y: 0, width: 300, height: 158 });
  });

  test.each([
    ['no items', group('a', 0), 50],
    ['no header or footer', group('a', 2, { header: undefined, footer: null }), 100],
    ['nothing', group('a', 0, { header: undefined, footer: undefined }), 0],
    ['a height of its own', group('a', 1, { height: 10 }), 100],
    ['visibility None', group('a', 3, { visibility: 'None', space: 10 }), 0],
  ])('with %s has the length of what it shows', (_, element, length) => {
    const list = mountList([element, row('next')]);
    expect([list.rect('a').height, list.rect('next').y]).toEqual([length, length]);
  });

  test('keeps its margin and padding around its content', () => {
    const list = mountList([group('a', 1, { margin: 10, padding: 5 }), row('next')]);
    expect(list.rect('a')).toEqual({ x: 10, y: 10, width: 280, height: 110 });
    expect(list.rect('a0')).toEqual({ x: 15, y: 45, width: 270, height: 50 });
    expect(list.rect('next').y).toBe(130);
  });

  test('takes a whole line, uses the lanes inside, and restarts them after it', () => {
    const list = mountList([row('x'), group('a', 3), row('y'), row('z')], { lanes: 2, height: 400 });
    expect(list.tops('x', 'a0', 'a1', 'a2', 'y', 'z')).toEqual([0, 80, 80, 130, 200, 200]);
    expect(list.lefts('a1', 'a2', 'y', 'z')).toEqual([150, 0, 0, 150]);
  });

  test('follows alignListItem, as its header does', () => {
    const header = <Row id="title" width={100} height={30} />;
    const list = mountList(group('a', 1, { width: 200, header }), { alignListItem: 'End' });
    expect(list.lefts('a', 'title')).toEqual([100, 200]);
  });

  test('follows changes to its header and its items', () => {
    const list = mountList([group('a', 1), row('next')]);
    list.update([group('a', 0, { header: <Row height={5} />, children: row('a0', 10) }), row('next')]);
    expect(list.tops('a0', 'a-footer', 'next')).toEqual([5, 15, 35]);
  });

  test('is one index to onScrollIndex and getItemRect', () => {
    const onScrollIndex = jest.fn();
    const list = mountList([group('a', 1), group('b', 1), group('c', 1)], { onScrollIndex });
    list.scrollBy(60);
    expect(onScrollIndex).toHaveBeenLastCalledWith(0, 2, 1);
    expect(list.scroller.getItemRect(1)).toEqual({ x: 0, y: 40, width: 300, height: 100 });
  });
});

describe.each(BUILDS)('sticky parts among %s groups', (_, build) => {
  // Each group is 350 long.
  const groups = build(3, (at) => {
    const name = 'abc'.charAt(at);
    return group(name, 0, { children: build(6, (index) => row(`${name}${index}`)) });
  });

  test.each([
    [0, 0],
    [200, 0],
    [300, 0],
    [310, -10],
  ])('at offset %i the header is at %i: it stays until its footer pushes it out', (offset, y) => {
    const list = mountList(groups, { sticky: StickyStyle.Header });
    list.scrollBy(offset);
    expect(list.rect('a-header').y).toBe(y);
  });

  test.each([
    [190, 190],
    [300, 180],
    [520, 160],
  ])('at offset %i the footer is at %i: it comes in behind its header', (offset, y) => {
    const list = mountList(groups, { sticky: StickyStyle.Footer });
    list.scrollBy(offset);
    expect(list.rect('b-footer').y).toBe(y);
  });

  test('both keep clear of the content offsets', () => {
    const sticky = StickyStyle.Header | StickyStyle.Footer;
    const list = mountList(groups, { sticky, contentStartOffset: 15, contentEndOffset: 25 });
    list.scrollBy(450);
    expect(list.tops('b-header', 'b-footer')).toEqual([15, 155]);
  });

  test('they scroll away by default, and follow a change of the prop', () => {
    const list = mountList(groups);
    list.scrollBy(20);
    expect(list.rect('a-header').y).toBe(-20);
    list.update(groups, { sticky: StickyStyle.Header });
    expect(list.rect('a-header').y).toBe(0);
  });

  test.each([
    ['START', 30],
    ['END', 130],
    ['CENTER', 75],
  ] as const)('scrollToItemInGroup with %s keeps the item clear of them', (align, y) => {
    const list = mountList(groups, { sticky: StickyStyle.BOTH });
    act(() => list.scroller.scrollToItemInGroup(1, 3, false, align));
    expect(list.rect('b3').y).toBe(y);
  });

  test('a header follows a pull past the start', () => {
    const list = mountList(groups, { sticky: StickyStyle.Header });
    list.pointerDown(list.getById('host')).moveBy({ dy: 60 });
    expect(list.rect('a-header').y).toBeGreaterThan(0);
    expect(list.rect('a0').y - list.rect('a-header').y).toBe(30);
  });
});

test('a pinned header takes the click from the item under it', () => {
  const [onHeader, onItem] = [jest.fn(), jest.fn()];
  const header = <Row id="title" width="100%" height={30} onClick={onHeader} />;
  const children = range(9).map((key) => <ListItem key={key} width="100%" height={50} onClick={onItem} />);
  const list = mountList(group('a', 0, { header, children }), { sticky: StickyStyle.Header });
  list.scrollBy(100);
  list.click(list.getById('title'));
  expect([onHeader.mock.calls.length, onItem.mock.calls.length]).toEqual([1, 0]);
});

test.each([
  ['Ltr', 0, 20],
  ['Rtl', 270, 230],
] as const)('in a horizontal List in %s the header sticks to the leading edge', (dir, header, item) => {
  const list = mountList(
    <ListItemGroup header={<Row id="title" width={30} height={20} />} padding={{ start: 10 }} dir={dir}>
      {range(20).map((index) => (
        <ListItem key={index} id={`${index}`} width={50} height={20} />
      ))}
    </ListItemGroup>,
    { listDirection: 'Horizontal', sticky: StickyStyle.Header, dir },
  );
  list.scrollBy(120);
  expect(list.lefts('title', 2)).toEqual([header, item]);
});
