/** @jest-environment jsdom */
import type { ReactNode } from 'react';
import {
  Button,
  Column,
  CustomLayout,
  Flex,
  FlowItem,
  Grid,
  GridCol,
  GridItem,
  GridRow,
  LazyForEach,
  List,
  ListItem,
  ListItemGroup,
  RelativeContainer,
  Row,
  Scroll,
  Stack,
  Surface,
  Swiper,
  TabContent,
  Tabs,
  WaterFlow,
} from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { fireEvent, render } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { byId, paintedRect } from './support/page';

watchConsole();

const LIMIT = 500;
const ONE = [0];

type Wrap = (inner: ReactNode) => ReactNode;

/** A container, the levels that it takes with its item, and how to put it around something. */
const CONTAINERS: [string, number, Wrap][] = [
  ['Row', 1, (inner) => <Row>{inner}</Row>],
  ['Column', 1, (inner) => <Column>{inner}</Column>],
  ['Flex', 1, (inner) => <Flex>{inner}</Flex>],
  ['a Flex that wraps', 1, (inner) => <Flex wrap="Wrap">{inner}</Flex>],
  ['Stack', 1, (inner) => <Stack>{inner}</Stack>],
  ['Button', 1, (inner) => <Button padding={0}>{inner}</Button>],
  [
    'RelativeContainer',
    1,
    (inner) => (
      <RelativeContainer width="auto" height="auto">
        {inner}
      </RelativeContainer>
    ),
  ],
  [
    'CustomLayout',
    1,
    (inner) => (
      <CustomLayout onMeasureSize={(_, [child], bounds) => child!.measure(bounds)}>{inner}</CustomLayout>
    ),
  ],
  [
    'GridRow',
    2,
    (inner) => (
      <GridRow>
        <GridCol span={12}>{inner}</GridCol>
      </GridRow>
    ),
  ],
  ['Scroll', 1, (inner) => <Scroll>{inner}</Scroll>],
  [
    'List',
    2,
    (inner) => (
      <List>
        <ListItem>{inner}</ListItem>
      </List>
    ),
  ],
  [
    'ListItemGroup',
    3,
    (inner) => (
      <List>
        <ListItemGroup>
          <ListItem>{inner}</ListItem>
        </ListItemGroup>
      </List>
    ),
  ],
  [
    'a lazy List with a size',
    2,
    (inner) => (
      <List width={99} height={99}>
        <LazyForEach dataSource={ONE}>{() => <ListItem>{inner}</ListItem>}</LazyForEach>
      </List>
    ),
  ],
  [
    'Grid',
    2,
    (inner) => (
      <Grid>
        <GridItem>{inner}</GridItem>
      </Grid>
    ),
  ],
  [
    'a Grid that scrolls',
    2,
    (inner) => (
      <Grid columnsTemplate="1fr">
        <GridItem>{inner}</GridItem>
      </Grid>
    ),
  ],
  [
    'WaterFlow',
    2,
    (inner) => (
      <WaterFlow>
        <FlowItem>{inner}</FlowItem>
      </WaterFlow>
    ),
  ],
  ['Swiper', 1, (inner) => <Swiper indicator={false}>{inner}</Swiper>],
  [
    'Tabs',
    3,
    (inner) => (
      <Tabs barHeight={0}>
        <TabContent>{inner}</TabContent>
      </Tabs>
    ),
  ],
];

function nest(times: number, wrap: Wrap, leaf: ReactNode): ReactNode {
  let element = leaf;
  for (let level = 0; level < times; level++) element = wrap(element);
  return element;
}

describe.each(CONTAINERS)('%s', (_, levels, wrap) => {
  const most = Math.floor((LIMIT - 1) / levels);
  const app = (times: number, size: number, onClick?: () => void): ReactNode =>
    nest(
      times,
      wrap,
      <Stack>
        <Box id="leaf" w={size} h={size} onClick={onClick} />
      </Stack>,
    );

  test('nests to the limit at a linear cost, and takes a click and a change there', () => {
    const onClick = jest.fn();
    const tenth = headless.render(app(Math.ceil(most / 10), 10)).stats().measured;
    const view = headless.render(app(most, 10, onClick));
    expect(view.stats().measured).toBeLessThanOrEqual(12 * tenth);
    view.click(view.getById('leaf'));
    view.rerender(app(most, 20));
    expect(onClick).toHaveBeenCalledTimes(1);
    expect(view.getById('leaf').rect).toMatchObject({ width: 20, height: 20 });
  });

  test('is painted at that depth', () => {
    const onClick = jest.fn();
    render(<Surface>{app(most, 10, onClick)}</Surface>);
    fireEvent.click(byId('leaf'));
    expect([paintedRect(byId('leaf')).slice(2), onClick.mock.calls.length]).toEqual([[10, 10], 1]);
  });

  test('throws one level further, with the limit', () => {
    expect(() => headless.render(app(most + 1, 10))).toThrow('more than 500 components');
  });
});
