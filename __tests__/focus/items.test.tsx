/** @jest-environment jsdom */
import { useEffect, type ElementType, type ReactNode } from 'react';
import {
  Button,
  Column,
  FlowItem,
  Grid,
  GridItem,
  LazyForEach,
  List,
  ListItem,
  ListItemGroup,
  Swiper,
  Text,
  TextInput,
  WaterFlow,
} from 'react-arkui';
import 'react-arkui/matchers';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { HOSTS, stops } from './support';

watchConsole();

const range = (count: number, from = 0): number[] =>
  Array.from({ length: count }, (_, index) => from + index);
const ROW = { width: '100%', height: 50 } as const;
const BOX = { id: 'items', height: 100, cachedCount: 0 };

type Content = (index: number) => ReactNode;

function lazy(Item: ElementType, content: Content, indexes = range(20)): ReactNode {
  return (
    <LazyForEach dataSource={indexes} keyGenerator={String}>
      {(index) => <Item {...ROW}>{content(index)}</Item>}
    </LazyForEach>
  );
}

const CONTAINERS: [string, (content: Content) => ReactNode][] = [
  ['List', (content) => <List {...BOX}>{lazy(ListItem, content)}</List>],
  [
    'plain List',
    (content) => (
      <List {...BOX}>
        {range(20).map((index) => (
          <ListItem key={index} {...ROW}>
            {content(index)}
          </ListItem>
        ))}
      </List>
    ),
  ],
  [
    'ListItemGroup',
    (content) => (
      <List {...BOX}>
        {[0, 5, 10, 15].map((from) => (
          <ListItemGroup key={from}>{lazy(ListItem, content, range(5, from))}</ListItemGroup>
        ))}
      </List>
    ),
  ],
  [
    'Grid',
    (content) => (
      <Grid {...BOX} columnsTemplate="1fr 1fr">
        {lazy(GridItem, content)}
      </Grid>
    ),
  ],
  [
    'WaterFlow',
    (content) => (
      <WaterFlow {...BOX} columnsTemplate="1fr 1fr">
        {lazy(FlowItem, content)}
      </WaterFlow>
    ),
  ],
];

const button = (index: number): ReactNode => <Button id={`b${index}`}>Go</Button>;

describe.each(HOSTS)('%s', (_, start) => {
  describe.each(CONTAINERS)('in a %s', (_, container) => {
    const page = (content: Content): ReactNode => (
      <Column>
        {container(content)}
        <Button id="after">End</Button>
      </Column>
    );

    test.each([1, 7])('Tab visits a button in one item out of %d, forward and back', async (every) => {
      const app = start(page((index) => (index % every === 0 ? button(index) : <Text>Fern</Text>)));
      const ids = range(20)
        .filter((index) => index % every === 0)
        .map((index) => `b${index}`);
      expect(await stops(app, ids.length + 2)).toEqual(['items', ...ids, 'after']);
      expect(await stops(app, ids.length + 1, 'Shift+Tab')).toEqual([...ids.reverse(), 'items']);
    });

    test('Tab leaves a container that shows nothing to focus, without searching it', async () => {
      const app = start(page((index) => (index === 15 ? button(index) : <Text>Fern</Text>)));
      expect(await stops(app, 2)).toEqual(['items', 'after']);
    });

    test('a field that is typed in stays mounted out of view, and Tab goes on from it', async () => {
      const app = start(page((index) => <TextInput id={`f${index}`} />));
      await app.type('f1', 'fern');
      app.wheel('items', 600);
      expect([app.focused, app.valueOf('f1')]).toEqual(['f1', 'fern']);
      expect(await stops(app, 1)).toEqual(['f2']);
    });

    test('the focus goes from a button that is scrolled away to the container', async () => {
      const app = start(page(button));
      await app.click('b0');
      app.wheel('items', 600);
      expect(app.focused).toBe('items');
    });
  });

  test.each(CONTAINERS.filter(([name]) => name !== 'plain List'))(
    'a %s frees the field once the focus has left it',
    async (_, container) => {
      const alive = new Set<number>();
      function Field({ index }: { index: number }) {
        useEffect(() => {
          alive.add(index);
          return () => void alive.delete(index);
        }, [index]);
        return <TextInput id={`f${index}`} />;
      }
      const app = start(
        <Column>
          {container((index) => (
            <Field index={index} />
          ))}
          <Button id="after">End</Button>
        </Column>,
      );
      await app.type('f1', 'fern');
      app.wheel('items', 600);
      expect([alive.has(1), alive.has(2)]).toEqual([true, false]);
      await app.click('after');
      expect(alive.has(1)).toBe(false);
    },
  );
});

test('Tab scrolls a list no further than it has to', () => {
  const view = render(
    <List {...BOX}>
      {lazy(ListItem, (index) => (
        <Button id={`b${index}`} height={50} />
      ))}
    </List>,
  );
  for (let step = 0; step < 5; step++) view.press('Tab');
  expect(view.getById('b3')).toHaveFocus();
  expect(view.getById('items')).toHaveScrollOffset(100);
});

describe('a Swiper with autoPlay', () => {
  function setUp() {
    const onChange = jest.fn();
    const view = render(
      <Column>
        <Swiper height={200} autoPlay interval={100} duration={0} onChange={onChange}>
          <Column>
            <TextInput id="field" />
            <Button id="inside">Go</Button>
          </Column>
          <Text>Fern</Text>
        </Swiper>
        <Button id="outside">End</Button>
      </Column>,
    );
    const turns = (): boolean => {
      view.advance(150);
      return onChange.mock.calls.length > 0;
    };
    return { view, turns };
  }

  test('waits while a field in it has the focus, and then goes on', () => {
    const { view, turns } = setUp();
    view.click(view.getById('field'));
    expect(turns()).toBe(false);
    view.click(view.getById('outside'));
    expect(turns()).toBe(true);
  });

  test('waits for the keyboard, but not for a button that was tapped', () => {
    const { view, turns } = setUp();
    view.press('Tab');
    expect(turns()).toBe(false);
    view.click(view.getById('inside'));
    expect(turns()).toBe(true);
  });
});
