import fc from 'fast-check';
import type { ReactElement, ReactNode } from 'react';
import {
  Button,
  Column,
  CustomLayout,
  Flex,
  Grid,
  GridItem,
  LazyForEach,
  List,
  ListItem,
  ListItemGroup,
  RelativeContainer,
  Row,
  Scroll,
  Stack,
  Swiper,
  TabContent,
  Tabs,
  Text,
} from 'react-arkui';
import 'react-arkui/matchers';
import { render, type LayoutRule } from 'react-arkui/testing';

const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const box = (width = 40, height = 20, props: object = {}) => <Row width={width} height={height} {...props} />;
const page = (content: ReactNode) => (
  <Column width="100%" height="100%" alignItems="Start">
    {box()}
    {content}
    {box()}
  </Column>
);
const issuesOf = (rule: LayoutRule, element: ReactElement) =>
  render(element)
    .audit()
    .filter((issue) => issue.rule === rule);
const items = (count: number) => range(count).map((index) => <ListItem key={index}>{box()}</ListItem>);
const lazily = (item: (index: number) => ReactElement) => (
  <LazyForEach dataSource={range(200)} keyGenerator={String}>
    {item}
  </LazyForEach>
);

describe('redundant wrappers', () => {
  const numbers = (item: (index: number) => ReactElement) => (
    <Scroll>
      <Grid columnsTemplate="1fr 1fr 1fr 1fr" size={{ width: '100%', height: '100%' }}>
        {range(900).map(item)}
      </Grid>
    </Scroll>
  );

  test('three Stacks in every item of a Grid are three issues', () => {
    const view = render(
      numbers((index) => (
        <GridItem key={index}>
          <Stack backgroundColor="#ffc0cb">
            <Stack backgroundColor="#ffff00">
              <Stack size={{ width: '100%' }}>
                <Text>{index}</Text>
              </Stack>
            </Stack>
          </Stack>
        </GridItem>
      )),
    );
    const laidOut = view.getAllByType(GridItem).filter(({ rect }) => rect.width > 0).length;
    const moved = 'Remove it, keep its child, and set its backgroundColor on the <GridItem> around it.';
    expect(view.audit().map(({ rule, path, mend, count }) => [rule, path, mend, count])).toEqual([
      ['redundant-wrapper', 'Scroll > Grid > GridItem[0] > Stack', moved, laidOut],
      ['redundant-wrapper', 'Scroll > Grid > GridItem[0] > Stack > Stack', moved, laidOut],
      [
        'redundant-wrapper',
        'Scroll > Grid > GridItem[0] > Stack > Stack > Stack',
        'Remove it, keep its child.',
        laidOut,
      ],
    ]);
    expect(() => expect(view).toHaveNoLayoutIssues()).toThrow(`Stack (and ${laidOut - 1} more like it)`);
  });

  test('the same Grid without them has none', () => {
    const item = (index: number) => (
      <GridItem key={index} backgroundColor="#ffff00">
        <Text>{index}</Text>
      </GridItem>
    );
    expect(render(numbers(item))).toHaveNoLayoutIssues();
  });

  test.each<[string, ReactElement]>([
    ['around one child', page(<Stack id="w">{box()}</Stack>)],
    [
      'of the same kind as its container',
      page(
        <Column id="w">
          {box()}
          {box()}
        </Column>,
      ),
    ],
    [
      'around a List',
      page(
        <Stack id="w">
          <List height={100}>{items(20)}</List>
        </Stack>,
      ),
    ],
    [
      'whose child can take its background',
      page(
        <Stack id="w" backgroundColor="#ff0000">
          <Text>Oak</Text>
        </Stack>,
      ),
    ],
    [
      'in a ListItem',
      <List>
        <ListItem>
          <Stack id="w">{box()}</Stack>
        </ListItem>
      </List>,
    ],
    [
      'in a tab',
      <Tabs>
        <TabContent tabBar="Trees">
          <Stack id="w">{box()}</Stack>
        </TabContent>
      </Tabs>,
    ],
    [
      'in a Scroll',
      <Scroll>
        <Stack id="w">{box(40, 2000)}</Stack>
      </Scroll>,
    ],
  ])('one %s can go', (_name, element) => {
    expect(issuesOf('redundant-wrapper', element).map(({ node }) => node.id)).toEqual(['w']);
  });

  test.each<[string, ReactElement]>([
    ['centres its child', page(<Stack width={100}>{box()}</Stack>)],
    ['keeps a sibling away', page(<Column height={90}>{box()}</Column>)],
    [
      'is what a percentage refers to',
      page(
        <Row width={100}>
          <Row width="50%" height={9} />
        </Row>,
      ),
    ],
    ['keeps a weight from acting', page(<Stack>{box(40, 20, { layoutWeight: 1 })}</Stack>)],
    [
      'paints more than its child',
      page(
        <Row width={100} backgroundColor="#ff0000">
          {box()}
        </Row>,
      ),
    ],
    ['has a handler', page(<Stack onClick={() => {}}>{box()}</Stack>)],
    [
      'rounds its corners',
      page(
        <Stack borderRadius={4} clip>
          {box()}
        </Stack>,
      ),
    ],
    ['sets a limit for larger screens', page(<Stack constraintSize={{ maxWidth: 600 }}>{box()}</Stack>)],
    [
      'holds a child that is not shown now',
      page(
        <Row>
          {box()}
          {null}
        </Row>,
      ),
    ],
    [
      'gives a Scroll its range',
      <Scroll height={100}>
        <Column height={900}>{box(40, 100)}</Column>
      </Scroll>,
    ],
    [
      'holds a list of one',
      page(
        <Row>
          {range(1).map((key) => (
            <Row key={key} width={9} height={9} />
          ))}
        </Row>,
      ),
    ],
    ['is outermost', <Column>{box()}</Column>],
  ])('one that %s stays', (_name, element) => {
    expect(issuesOf('redundant-wrapper', element)).toEqual([]);
  });

  test('of two that can each go but not both, one is reported', () => {
    const element = page(
      <Stack width={100}>
        <Stack width={100}>{box()}</Stack>
      </Stack>,
    );
    expect(issuesOf('redundant-wrapper', element)).toHaveLength(1);
  });

  test('rendering again without those that were reported gives the same rectangles', () => {
    interface Shape {
      kind: number;
      props: object;
      children: Shape[];
    }
    const size = fc.constantFrom(undefined, undefined, undefined, 35, 120, '50%', '100%');
    const leaf = fc.record({
      width: fc.constantFrom(21, 60, '30%'),
      height: fc.constantFrom(10, 33),
      layoutWeight: fc.constantFrom(0, 0, 1),
    });
    const shapes = (depth: number): fc.Arbitrary<Shape> => {
      const end = fc.record({ kind: fc.constant(0), props: leaf, children: fc.constant<Shape[]>([]) });
      if (depth === 0) return end;
      const children = fc.array(fc.oneof(end, shapes(depth - 1), shapes(depth - 1)), {
        minLength: 1,
        maxLength: 2,
      });
      return fc.record({ kind: fc.nat(3), props: fc.record({ width: size, height: size }), children });
    };
    const build = ({ kind, props, children }: Shape, id: string, gone: Set<unknown>): ReactNode => {
      const Kind = [Stack, Row, Column, Flex][kind] as typeof Stack;
      const inner = children.map((child, index) => build(child, id + index, gone));
      return gone.has(id) ? (
        inner
      ) : (
        <Kind key={id} id={id} {...props}>
          {inner.length === 1 ? inner[0] : inner}
        </Kind>
      );
    };
    let removed = 0;
    const property = fc.property(shapes(4), (shape) => {
      const view = render(build(shape, 'n', new Set()));
      const gone = new Set(
        view.audit().flatMap(({ rule, node }) => (rule === 'redundant-wrapper' ? node.id : [])),
      );
      const rects = (of: typeof view) =>
        of
          .getAllById(/n/)
          .filter(({ id }) => !gone.has(id))
          .map(({ rect }) => rect);
      expect(rects(render(build(shape, 'n', gone)))).toEqual(rects(view));
      removed += gone.size;
    });
    fc.assert(property, { seed: 21, numRuns: 120 });
    expect(removed).toBeGreaterThan(30);
  });
});

describe('Flex', () => {
  test.each([
    ['<Row alignItems="Top">', {}],
    [
      '<Row width="100%" justifyContent="SpaceBetween">',
      { justifyContent: 'SpaceBetween', alignItems: 'Center' },
    ],
    [
      '<Column space={4} alignItems="End" reverse>',
      { direction: 'ColumnReverse', height: 90, alignItems: 'End', space: { main: 4 } },
    ],
  ] as const)('can become %s', (tag, props) => {
    const element = page(
      <Flex width={tag.includes('Top') ? 200 : undefined} {...props}>
        {box()}
        {box(30, 30)}
      </Flex>,
    );
    expect(issuesOf('replaceable-flex', element).map(({ mend }) => mend)).toEqual([
      expect.stringContaining(tag),
    ]);
  });

  test.each<[string, ReactElement]>([
    [
      'wraps',
      <Flex wrap="Wrap">
        {box()}
        {box()}
      </Flex>,
    ],
    [
      'shrinks its children',
      <Flex>
        {box(300)}
        {box(300)}
      </Flex>,
    ],
    [
      'grows a child',
      <Flex>
        {box(40, 20, { flexGrow: 1 })}
        {box()}
      </Flex>,
    ],
    [
      'stretches',
      <Flex alignItems="Stretch">
        {box()}
        {box(40, 50)}
      </Flex>,
    ],
  ])('one that %s stays', (_name, element) => {
    expect(render(element)).toHaveNoLayoutIssues();
  });
});

describe('nesting', () => {
  test('seven containers four deep around four Texts should be flattened', () => {
    const element = (
      <Row id="message" width="100%" height={80}>
        <Column height="100%" justifyContent="Center">
          <Flex width={40} height={40} justifyContent="Center" alignItems="Center">
            <Text>O</Text>
          </Flex>
        </Column>
        <Flex direction="Column" layoutWeight={1} height="100%" padding={{ left: 12 }}>
          <Flex direction="Column" justifyContent="Center" width="100%" height="100%">
            <Flex justifyContent="SpaceBetween" width="100%" height={22}>
              <Text>Orchard</Text>
              <Text>Today</Text>
            </Flex>
            <Row width="100%" height={19} margin={{ top: 2 }}>
              <Text>The pears are ripe</Text>
            </Row>
          </Flex>
        </Flex>
      </Row>
    );
    expect(issuesOf('deep-nesting', page(element))).toMatchObject([
      {
        path: 'Column > Row#message',
        message: '7 linear containers are nested 4 deep to place 4 components.',
        mend: expect.stringContaining('RelativeContainer'),
      },
    ]);
  });
});

describe('lists in a Scroll', () => {
  const inScroll = (list: ReactElement) => (
    <Scroll>
      <Column>
        {box()}
        {list}
      </Column>
    </Scroll>
  );
  const cell = (index: number) => <GridItem key={index} height={20} />;

  test.each<[string, number, ReactElement]>([
    ['an unsized List', 1, <List>{items(5)}</List>],
    ['an unsized lazy Grid', 1, <Grid columnsTemplate="1fr 1fr">{lazily(cell)}</Grid>],
    ['a List with a height', 0, <List height="100%">{items(5)}</List>],
    ['a List with a largest height', 0, <List constraintSize={{ maxHeight: 50 }}>{items(5)}</List>],
    [
      'a List across the Scroll',
      0,
      <List listDirection="Horizontal" height={20}>
        {items(50)}
      </List>,
    ],
    ['a Grid of plain items', 0, <Grid columnsTemplate="1fr 1fr">{range(4).map(cell)}</Grid>],
  ])('%s makes %d', (_name, count, list) => {
    expect(
      render(inScroll(list))
        .audit()
        .map(({ rule }) => rule),
    ).toEqual(Array(count).fill('unsized-list'));
  });
});

describe('overflow', () => {
  const frame = (child: ReactElement, props = {}) => (
    <Row width={100} height={50} {...props}>
      {child}
    </Row>
  );

  test.each<[LayoutRule, string, ReactElement]>([
    ['overflow', 'overflows its Row by 30 at the right.', frame(box(130))],
    ['overflow', 'by 5 at the top and 5 at the bottom', frame(box(40, 60))],
    ['clipped', 'overflows the window by 40 at the right, and is clipped', box(400)],
    ['clipped', 'overflows its Row by 30', frame(<Text width={130}>Oak</Text>, { clip: true })],
    ['clipped', 'overflows its Scroll by 20', <Scroll width={100}>{box(120, 2000)}</Scroll>],
    ['overflow', 'The lines of this Text', <Text height={20}>{'Oak\nAsh\nElm'}</Text>],
  ])('%s: %s', (rule, message, element) => {
    expect(render(element).audit()).toMatchObject([{ rule, message: expect.stringContaining(message) }]);
  });

  test.each<[string, ReactElement]>([
    ['a badge with a position', frame(box(40, 20, { position: { x: 90, y: -10 } }))],
    ['an offset', frame(box(40, 20, { offset: { x: -10 } }))],
    ['a negative margin', frame(box(40, 20, { margin: { left: -10 } }))],
    ['a shape that is cropped with clip', frame(box(130), { clip: true })],
    ['something hidden', frame(box(130, 20, { visibility: 'Hidden' }))],
    [
      'the pages of a Swiper',
      <Swiper height={50}>
        {box()}
        {box()}
        {box()}
      </Swiper>,
    ],
    [
      'groups in a List',
      <List sticky={1}>
        <ListItemGroup header={box()}>{items(90)}</ListItemGroup>
      </List>,
    ],
    [
      'a child that is anchored outside',
      <RelativeContainer height={50}>
        {box(40, 20, { alignRules: { top: { anchor: '__container__', align: 'Bottom' } } })}
      </RelativeContainer>,
    ],
  ])('%s is meant', (_name, element) => {
    expect(render(element)).toHaveNoLayoutIssues();
  });
});

test.each([1, 2.75, 3.5])('a sound screen has no issues at density %d', (density) => {
  const row = (index: number) => (
    <ListItem>
      <Row width="100%" padding={12} space={12}>
        {box(40, 40)}
        <Column layoutWeight={1} alignItems="Start">
          <Row width="100%" justifyContent="SpaceBetween">
            <Text>Bed {index}</Text>
            <Text>Today</Text>
          </Row>
          <Text maxLines={1}>Watered, weeded and mulched before the first frost of the year</Text>
        </Column>
        <Button>Open</Button>
      </Row>
    </ListItem>
  );
  const screen = (
    <Tabs barPosition="End">
      <TabContent tabBar="Beds">
        <Column width="100%" height="100%">
          <Text fontSize={24}>Garden</Text>
          <List layoutWeight={1}>{lazily(row)}</List>
        </Column>
      </TabContent>
      <TabContent tabBar="Tools">
        <Text>None yet</Text>
      </TabContent>
    </Tabs>
  );
  expect(render(screen, { density })).toHaveNoLayoutIssues();
});

test('an audit leaves the view, its stats, its motion and its callbacks alone', () => {
  const called = jest.fn();
  const app = page(
    <Stack>
      <Column onAppear={called} onAreaChange={called} width={200}>
        <Stack>
          <CustomLayout onMeasureSize={() => (called(), { width: 9, height: 9 })} />
        </Stack>
        <List height={300} onScroll={called}>
          {lazily(
            () => (
              called(),
              (
                <ListItem onAppear={called}>
                  <Stack>{box(200, 50)}</Stack>
                </ListItem>
              )
            ),
          )}
        </List>
      </Column>
    </Stack>,
  );
  const [view, twin] = [render(app), render(app)];
  for (const each of [view, twin]) {
    each.fling(each.getByType(List), { vy: -2000 });
    each.advance(200);
  }
  called.mockClear();
  expect(view.audit().map(({ rule }) => rule)).toEqual(Array(3).fill('redundant-wrapper'));
  view.advance(0);
  expect(called).not.toHaveBeenCalled();
  for (const each of [view, twin]) each.settle();
  expect([view.tree(), view.stats()]).toEqual([twin.tree(), twin.stats()]);
});

test('look-alike rows are proved together', () => {
  const measureText = jest.fn((text: string) => 8 * text.length);
  const rows = range(300).map((index) => (
    <Stack key={index}>
      <Text fontFamily="serif" height={20}>{`Bed ${index}`}</Text>
    </Stack>
  ));
  const view = render(
    <Scroll>
      <Column>{rows}</Column>
    </Scroll>,
    { measureText },
  );
  const perLayout = measureText.mock.calls.length;
  expect(view.audit()).toMatchObject([{ count: 300 }]);
  expect(measureText.mock.calls.length).toBeLessThanOrEqual(3 * perLayout);
});

test('the matcher can be kept to a component, and rules can be ignored', () => {
  const view = render(
    page(
      <Stack>
        <Text>Oak</Text>
      </Stack>,
    ),
  );
  expect(view).not.toHaveNoLayoutIssues();
  expect(view.getByText('Oak')).toHaveNoLayoutIssues();
  expect(view).toHaveNoLayoutIssues({ ignore: ['redundant-wrapper'] });
  expect(() => view.audit({ ignore: ['wrapper' as any] })).toThrow(
    'ignore needs a list out of redundant-wrapper',
  );
});
