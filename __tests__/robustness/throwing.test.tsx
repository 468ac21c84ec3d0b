/** @jest-environment jsdom */
import { createRef, useState, type ReactNode } from 'react';
import {
  Column,
  CustomLayout,
  FlowItem,
  Grid,
  GridItem,
  GridRow,
  LazyForEach,
  List,
  ListItem,
  Scroll,
  Surface,
  Swiper,
  TabContent,
  Tabs,
  Text,
  Toggle,
  WaterFlow,
  type IDataSource,
} from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { fireEvent, render } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { Boundary } from '../support/react';
import { HOSTS, type App } from './support/hosts';
import { byId } from './support/page';

const logged = watchConsole();
jest.useFakeTimers();

function wilt(): never {
  throw new Error('wilted');
}

const ref = createRef<any>();
const frame = { id: 'it', ref, width: 100, height: 100 };
const ids = Array.from({ length: 40 }, (_, index) => index);
const cells = ids.map((id) => <GridItem key={id} height={30} />);
const rows = ids.map((id) => <ListItem key={id} height={30} />);
const pages = [<Box key="a" />, <Box key="b" />];
const tabs = [
  <TabContent key="a" tabBar={<Box id="tab" w={9} h={9} />} />,
  <TabContent key="b" tabBar="b" />,
];
const tall = <Box w={100} h={900} />;

/** Grows when it is clicked, which takes input, React and layout. */
function Witness(): ReactNode {
  const [size, setSize] = useState(10);
  return <Box id="witness" w={size} h={10} onClick={() => setSize(size + 10)} />;
}

function beside(element: ReactNode): ReactNode {
  return (
    <Column alignItems="Start">
      <Witness />
      {element}
    </Column>
  );
}

function expectWorking(app: App): void {
  app.click('witness');
  expect(app.rectOf('witness')).toEqual([0, 0, 20, 10]);
}

const click = (app: App) => app.click('it');
const wheel = (app: App) => app.wheel('it', 300);
const turn = (app: App) => app.act(() => ref.current.changeIndex(1, true));

const CALLBACKS: [string, ReactNode, ((app: App) => void)?][] = [
  ['onClick', <Box {...frame} onClick={wilt} />, click],
  ['onAppear', <Box onAppear={wilt} />],
  ['onDisAppear', <Box onDisAppear={wilt} />, (app) => app.show(beside(null))],
  ['onAreaChange', <Box {...frame} onAreaChange={wilt} />],
  ['onVisibleAreaChange', <Box {...frame} onVisibleAreaChange={wilt} />],
  ['onBreakpointChange', <GridRow onBreakpointChange={wilt} />],
  ['onChange of a Toggle', <Toggle {...frame} onChange={wilt} />, click],
  ['onChange of a Swiper', <Swiper {...frame} onChange={wilt} children={pages} />, turn],
  ['onSelected of a Tabs', <Tabs {...frame} onSelected={wilt} children={tabs} />, turn],
  ['onTabBarClick', <Tabs {...frame} onTabBarClick={wilt} children={tabs} />, (app) => app.click('tab')],
  ['onScrollIndex', <List {...frame} onScrollIndex={wilt} children={rows} />],
  ['onDidScroll', <List {...frame} onDidScroll={wilt} children={rows} />, wheel],
  ['onReachEnd', <WaterFlow {...frame} onReachEnd={wilt} children={<FlowItem height={200} />} />, wheel],
  [
    'onScrollBarUpdate',
    <Grid {...frame} columnsTemplate="1fr" scrollBar="On" onScrollBarUpdate={wilt} children={cells} />,
    wheel,
  ],
  ['onMeasureSize', <CustomLayout onMeasureSize={wilt} children={tall} />],
  ['onPlaceChildren', <CustomLayout onPlaceChildren={wilt} children={tall} />],
  [
    'onGetRectByIndex',
    <Grid
      {...frame}
      columnsTemplate="1fr"
      rowsTemplate="1fr"
      layoutOptions={{ onGetRectByIndex: wilt }}
      children={cells}
    />,
  ],
  [
    'onGetIrregularSizeByIndex',
    <Grid
      {...frame}
      columnsTemplate="1fr"
      layoutOptions={{ irregularIndexes: [0], onGetIrregularSizeByIndex: wilt }}
      children={cells}
    />,
  ],
  ['the curve of a Swiper', <Swiper {...frame} curve={{ interpolate: wilt }} children={pages} />, turn],
  [
    'the curve of scrollTo',
    <Scroll {...frame} children={tall} />,
    (app) =>
      app.act(() =>
        ref.current.scrollTo({ xOffset: 0, yOffset: 50, animation: { curve: { interpolate: wilt } } }),
      ),
  ],
];

const SOURCE: IDataSource<number> = {
  totalCount: () => ids.length,
  getData: (index) => index,
  registerDataChangeListener: () => undefined,
  unregisterDataChangeListener: () => undefined,
};
const row = (): ReactNode => <ListItem height={30} />;
const upTo10 = <Value,>(index: number, value: Value): Value => (index > 10 ? wilt() : value);

const LAZY: [string, ReactNode][] = [
  ['totalCount', <LazyForEach dataSource={{ ...SOURCE, totalCount: wilt }} children={row} />],
  [
    'getData',
    <LazyForEach dataSource={{ ...SOURCE, getData: (index) => upTo10(index, index) }} children={row} />,
  ],
  [
    'registerDataChangeListener',
    <LazyForEach dataSource={{ ...SOURCE, registerDataChangeListener: wilt }} children={row} />,
  ],
  ['keyGenerator', <LazyForEach dataSource={ids} keyGenerator={(id) => upTo10(id, id)} children={row} />],
  ['the builder of an item', <LazyForEach dataSource={ids} children={(id) => upTo10(id, row())} />],
];

describe.each(HOSTS)('%s', (_, start) => {
  test.each(CALLBACKS.map(([name, element, provoke]) => ({ name, element, provoke })))(
    'what $name throws goes to onError, and the app goes on',
    ({ element, provoke }) => {
      const app = start();
      app.show(beside(element));
      provoke?.(app);
      app.advance(1200);
      expect(new Set(app.errors)).toEqual(new Set(['wilted']));
      expectWorking(app);
    },
  );

  test.each(LAZY)('what %s throws goes to a boundary, and the app goes on', (_, items) => {
    const app = start();
    const fallback = (message: string) => (
      <Box {...frame}>
        <Text id={message} width={100} height={100} />
      </Box>
    );
    app.show(
      beside(
        <Boundary fallback={fallback}>
          <List {...frame}>{items}</List>
        </Boundary>,
      ),
    );
    app.wheel('it', 300);
    expect(app.rectOf('wilted')).toEqual([0, 10, 100, 100]);
    expect([app.errors, logged.errors()]).toEqual([[], ['Error: wilted']]);
    expectWorking(app);
  });

  test('a CustomLayout that throws a thousand times leaves flex layout whole', () => {
    const app = start();
    const broken = Array.from({ length: 1000 }, (_, key) => (
      <CustomLayout key={key} layoutWeight={1} onMeasureSize={wilt} />
    ));
    app.show(<Column height={100}>{broken}</Column>);
    app.show(
      <Column height={100}>
        <Box w={5} layoutWeight={1} />
        <Box id="a" w={5} layoutWeight={3} />
      </Column>,
    );
    expect(app.rectOf('a')).toEqual([0, 25, 5, 75]);
  });
});

test('a headless helper throws what onError throws, once the layout is finished', () => {
  const view = headless.render(null, { onError: wilt });
  expect(() => view.rerender(<CustomLayout id="it" onMeasureSize={wilt} children={tall} />)).toThrow(
    'wilted',
  );
  expect(view.getById('it').rect).toMatchObject({ width: 100, height: 780 });
});

test('an onError that throws in turn is reported to the page, and the layout is finished', () => {
  render(<Surface onError={wilt}>{beside(<CustomLayout onMeasureSize={wilt} children={tall} />)}</Surface>);
  fireEvent.click(byId('witness'));
  expect(byId('witness').style.width).toBe('20px');
  expect(new Set(logged.errors())).toEqual(new Set(['Error: wilted']));
});
