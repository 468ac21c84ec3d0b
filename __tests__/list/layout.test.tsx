import { Column, List, ListItem, Row, Scroll, Text, type ListProps } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { BUILDS, columns, logged, mountList, range, row, rows } from './support';

const narrow = (id: number, width: number, height = 50) => (
  <ListItem key={id} id={`${id}`} width={width} height={height} />
);

describe.each(BUILDS)('the size of a List of %s items', (_, build) => {
  test.each([
    ['wraps short content', 3, 170],
    ['stops at the room that it has', 30, 400],
    ['is 0 with no items', 0, 0],
  ])('an unset length %s', (_, count, height) => {
    const list = mountList(build(count, row), { width: undefined, height: undefined, space: 10 });
    expect(list.rect('host')).toEqual({ x: 0, y: 0, width: 300, height });
  });

  test('an unset length follows the items as they come and go', () => {
    const list = mountList(build(30, row), { height: undefined });
    list.scrollBy(600);
    list.update(build(2, row));
    expect([list.rect('host').height, ...list.tops(0, 1)]).toEqual([100, 0, 50]);
    list.update(build(5, row));
    expect(list.rect('host').height).toBe(250);
  });

  test('inside a Scroll it lays out every item', () => {
    const view = render(
      <Scroll height={200}>
        <List id="list">{build(40, (index) => row(index, 20 + (index % 2) * 60))}</List>
      </Scroll>,
    );
    expect(view.getById('list').rect.height).toBe(2000);
    expect(view.getById('39').rect).toMatchObject({ y: 1920, height: 80 });
  });

  test('with no end to the room across it, it is as wide as its widest item', () => {
    const view = render(
      <Scroll scrollable="Horizontal">
        <List id="list">{build(3, (index) => narrow(index, 40 + 30 * index))}</List>
      </Scroll>,
    );
    expect(view.getById('list').rect).toMatchObject({ width: 100, height: 150 });
  });

  test('takes its share of a Column', () => {
    const view = render(
      <Column height={300}>
        <Row height={100} />
        <List id="list" layoutWeight={1}>
          {build(30, row)}
        </List>
      </Column>,
    );
    expect(view.getById('list').rect).toMatchObject({ y: 100, height: 200 });
  });
});

describe('items', () => {
  test('wrap their child, and are not stretched', () => {
    const list = mountList(
      <ListItem id="item">
        <Row width={80} height={30} />
      </ListItem>,
    );
    expect(list.rect('item')).toEqual({ x: 0, y: 0, width: 80, height: 30 });
  });

  test('take percentages from the area inside the padding, and keep their margins', () => {
    const item = (id: number) => <ListItem key={id} id={`${id}`} width="50%" height="25%" margin={5} />;
    const list = mountList([item(0), item(1)], { padding: 20 });
    expect(list.rect(1)).toEqual({ x: 25, y: 75, width: 130, height: 40 });
  });

  test('one that is None keeps its index and both gaps', () => {
    const list = mountList([row(0), <ListItem key={1} height={50} visibility="None" />, row(2)], {
      space: 10,
    });
    expect(list.scroller.getItemRect(2).y).toBe(70);
  });

  test.each([
    [0, [2, 3, 4, 5]],
    [1, [1, 2, 3, 4, 5, 6]],
    [3, range(9)],
  ])('cachedCount %i limits which are laid out', (cachedCount, laidOut) => {
    const list = mountList(rows(20), { cachedCount });
    list.scrollBy(100);
    expect(range(20).filter((id) => list.rect(id).height > 0)).toEqual(laidOut);
  });

  test('thirds of a pixel never open a gap or an overlap', () => {
    const list = mountList(rows(3000, 100 / 3), {}, { density: 2 });
    list.scrollBy(77_777.7);
    const rects = list.getAllByType(ListItem).flatMap(({ rect }) => (rect.height > 0 ? [rect] : []));
    expect(rects.slice(1).map(({ y }) => y)).toEqual(rects.slice(0, -1).map(({ y, height }) => y + height));
  });

  test.each([
    [
      'a Text in a List',
      <List children={<Text>a</Text>} />,
      /<Text> cannot be a child of <List>.*<ListItem>/,
    ],
    ['a ListItem in a Column', <Column children={row(0)} />, /<ListItem> cannot be a child of <Column>/],
  ])('%s is an error', (_, element, message) => {
    expect(() => render(element)).toThrow(message);
  });
});

test.each<[string, ListProps, number]>([
  ['space', { space: 12 }, 12],
  ['a percentage of the viewport', { space: '10%' }, 20],
  ['a divider that is thicker than the space', { space: 4, divider: { strokeWidth: 10 } }, 10],
  ['a space that is thicker than the divider', { space: 14, divider: { strokeWidth: 10 } }, 14],
  ['nothing for a space that fills the viewport', { space: 200 }, 0],
  ['nothing for a divider that fills the viewport', { divider: { strokeWidth: 200 } }, 0],
  ['nothing for a null divider', { divider: null }, 0],
])('the gap is %s', (_, props, gap) => {
  expect(mountList(rows(3), props).tops(0, 1)).toEqual([0, 50 + gap]);
});

describe('lanes', () => {
  test.each<[ListProps, number[], number]>([
    [{ lanes: 3 }, [0, 100, 200], 100],
    [{ lanes: 3, laneGutter: 15 }, [0, 105, 210], 90],
    [{ lanes: 2, laneGutter: '10%' }, [0, 165, 0], 135],
    [{ lanes: { minLength: 140, maxLength: 400 } }, [0, 150, 0], 150],
    [{ lanes: { minLength: 110, maxLength: 120 } }, [0, 150, 0], 120],
    [{ lanes: { minLength: 110, maxLength: 20 } }, [0, 150, 0], 110],
    [{ lanes: { minLength: 100, maxLength: 400 }, laneGutter: 10 }, [0, 155, 0], 145],
    [{ lanes: { minLength: 500, maxLength: 600 } }, [0, 0, 0], 300],
  ])('%j', (props, lefts, width) => {
    const list = mountList(rows(3), props);
    expect([list.lefts(0, 1, 2), list.rect(0).width]).toEqual([lefts, width]);
  });

  test('a line is as long as its longest item, and the others keep to its start', () => {
    const list = mountList([row(0, 20), row(1, 70), row(2)], { lanes: 2, space: 5 });
    expect(list.tops(0, 1, 2)).toEqual([0, 0, 75]);
  });

  test.each([
    ['Start', 'Ltr', [0, 150]],
    ['Center', 'Ltr', [50, 200]],
    ['End', 'Ltr', [100, 250]],
    ['Start', 'Rtl', [250, 100]],
    ['End', 'Rtl', [150, 0]],
  ] as const)('alignListItem %s in %s', (alignListItem, dir, lefts) => {
    const list = mountList([narrow(0, 50), narrow(1, 50)], { lanes: 2, alignListItem, dir });
    expect(list.lefts(0, 1)).toEqual(lefts);
  });

  test.each(BUILDS)('the first of the %s items in view stays there when their number changes', (_, build) => {
    const list = mountList(build(100, row), { lanes: 2 });
    list.scrollBy(300);
    list.update(build(100, row), { lanes: 3 });
    expect(list.tops(12, 14, 15)).toEqual([0, 0, 50]);
  });
});

describe('a horizontal List', () => {
  test.each([
    ['Ltr', [10, 70], -30],
    ['Rtl', [220, 160], 260],
  ] as const)('starts at the leading edge in %s', (dir, lefts, scrolled) => {
    const padding = { left: 10, right: 30 };
    const list = mountList(columns(20), { listDirection: 'Horizontal', space: 10, dir, padding });
    expect(list.lefts(0, 1)).toEqual(lefts);
    list.drag(list.getById('host'), { dx: dir === 'Ltr' ? -40 : 40 });
    expect([list.rect(0).x, list.scroller.currentOffset()]).toEqual([scrolled, { xOffset: 40, yOffset: 0 }]);
  });

  test('has its lanes from the top down', () => {
    const list = mountList(columns(4), { listDirection: 'Horizontal', lanes: 2, dir: 'Rtl' });
    expect(list.rect(3)).toEqual({ x: 200, y: 100, width: 50, height: 100 });
  });

  test('keeps its first item when the direction changes', () => {
    const items = range(30).map((id) => narrow(id, 50));
    const list = mountList(items);
    list.scrollBy(250);
    list.update(items, { listDirection: 'Horizontal' });
    expect(list.rect(5)).toMatchObject({ x: 0, y: 0 });
  });
});

describe.each(BUILDS)('the position of %s items', (_, build) => {
  test.each([
    [7, 7],
    [19, 16],
    [20, 0],
  ])('initialIndex %i of 20 starts with item %i', (initialIndex, first) => {
    const list = mountList(build(20, row), { initialIndex });
    expect([list.rect(first).y, list.offset()]).toEqual([0, first * 50]);
  });

  test('initialIndex counts for the first layout only', () => {
    const list = mountList(build(20, row), { initialIndex: 3 });
    list.update(build(20, row), { initialIndex: 9 });
    expect(list.rect(3).y).toBe(0);
  });

  test('content offsets add a blank at each end', () => {
    const list = mountList(build(10, row), { contentStartOffset: 30, contentEndOffset: 40 });
    expect([list.rect(0).y, list.offset()]).toEqual([30, -30]);
    list.scrollBy(1000);
    expect([list.rect(9).y, list.offset()]).toEqual([110, 340]);
  });

  test.each([false, true])('scrollTo counts from the first item too, with animation %p', (animation) => {
    const list = mountList(build(10, row), { contentStartOffset: 30 });
    const offsets = [0, 120, -10, -100].map((yOffset) => {
      act(() => list.scroller.scrollTo({ xOffset: 0, yOffset, animation }));
      list.settle();
      return list.offset();
    });
    expect([offsets, list.rect(0).y]).toEqual([[0, 120, -10, -30], 30]);
  });

  test('the offset follows a change of lanes or space, and the first item stays', () => {
    const list = mountList(build(60, row));
    list.scrollBy(1000);
    list.update(build(60, row), { lanes: 2 });
    expect([list.offset(), list.rect(20).y]).toEqual([500, 0]);
    list.update(build(60, row), { lanes: 2, space: 10 });
    expect([list.offset(), list.rect(20).y]).toEqual([600, 0]);
  });

  test('content offsets that fill the viewport are dropped', () => {
    expect(mountList(build(10, row), { contentStartOffset: 120, contentEndOffset: 80 }).rect(0).y).toBe(0);
  });

  test('an item that grows above the viewport moves nothing', () => {
    const list = mountList(build(20, row));
    list.scrollBy(260);
    list.update(build(20, (index) => row(index, index === 4 ? 300 : 50)));
    expect(list.rect(5).y).toBe(-10);
  });

  test.each([
    ['is gone', 6],
    ['would leave a blank', 12],
  ])('it goes to its end if the first index in view %s', (_, count) => {
    const list = mountList(build(20, row));
    list.scrollBy(510);
    list.update(build(count, row));
    expect([list.rect(count - 1).y, list.offset()]).toEqual([150, count * 50 - 200]);
  });

  test('it starts again after being empty', () => {
    const list = mountList(build(20, row));
    list.scrollBy(500);
    list.update(build(0, row));
    list.update(build(20, row));
    expect([list.rect(0).y, list.offset()]).toEqual([0, 0]);
  });

  test('it stays when the density changes', () => {
    const list = mountList(build(20, row));
    list.scrollBy(260);
    list.resize({ density: 3 });
    expect([list.rect(5).y, list.offset()]).toEqual([-10, 260]);
  });
});

test.each([
  ['space', -5],
  ['lanes', 0],
  ['lanes', NaN],
  ['initialIndex', -1],
  ['cachedCount', -1],
  ['listDirection', 'Diagonal'],
  ['sticky', 9],
  ['contentStartOffset', 'wide'],
])('an invalid %s of %p warns and changes nothing', (name, value) => {
  const warnings = logged('warn', () => {
    expect(mountList(rows(9), { [name]: value }).rect(1)).toEqual({ x: 0, y: 50, width: 300, height: 50 });
  });
  expect(warnings).toEqual([expect.stringContaining(`invalid ${name}`)]);
});
