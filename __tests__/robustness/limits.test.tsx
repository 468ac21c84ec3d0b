import type { ReactNode } from 'react';
import {
  Column,
  FlowItem,
  Grid,
  GridItem,
  GridRow,
  GridCol,
  List,
  ListItem,
  RelativeContainer,
  Swiper,
  WaterFlow,
} from 'react-arkui';
import { render, type View } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, layout } from '../support/frames';

const logged = watchConsole();

const range = (length: number) => Array.from({ length }, (_, index) => index);
const stating = (limit: string) => [expect.stringMatching(new RegExp(`\\b${limit}\\b`))];

describe.each<[string, (template: string) => ReactNode]>([
  [
    'Grid',
    (template) => (
      <Grid width={20_000} columnsTemplate={template}>
        <GridItem id="a" width="100%" height={5} />
      </Grid>
    ),
  ],
  [
    'WaterFlow',
    (template) => (
      <WaterFlow width={20_000} columnsTemplate={template}>
        <FlowItem id="a" width="100%" height={5} />
      </WaterFlow>
    ),
  ],
])('a template of a %s', (_, app) => {
  test.each([
    ['written out', '1fr '.repeat(10_000), '1fr '.repeat(10_001)],
    ['repeated', 'repeat(5000, 1fr 1fr)', 'repeat(5001, 1fr 1fr)'],
    ['filled', 'repeat(auto-fill, 2)', 'repeat(auto-fill, 1.99)'],
  ])('has 10,000 tracks at most, %s', (_, most, more) => {
    expect([layout(app(most)).a, logged.warnings()]).toEqual([[0, 0, 2, 5], []]);
    expect([layout(app(more)).a, logged.warnings()]).toEqual([[0, 0, 20_000, 5], stating('10000')]);
  });
});

test('calc() nests 32 deep at most', () => {
  const app = (depth: number) => <Box id="a" w={`${'calc('.repeat(depth)}7vp${')'.repeat(depth)}`} h={1} />;
  expect([layout(app(32)).a, logged.warnings()]).toEqual([[0, 0, 7, 1], []]);
  expect([layout(app(33)).a, logged.warnings()]).toEqual([[0, 0, 0, 1], stating('32')]);
});

describe('a span is cut to 10,000 tracks', () => {
  const grid = { width: 100, height: 100, columnsTemplate: '1fr' };
  const irregular = { irregularIndexes: [0], onGetIrregularSizeByIndex: () => [1e9, 1] };

  test.each<[string, ReactNode]>([
    [
      'in props',
      <Grid {...grid} rowsGap={1}>
        <GridItem id="a" rowStart={0} rowEnd={1e9} height={9} />
      </Grid>,
    ],
    [
      'from layoutOptions',
      <Grid {...grid} rowsGap={1} layoutOptions={irregular}>
        <GridItem id="a" height={9} />
      </Grid>,
    ],
  ])('of a Grid that scrolls, %s', (_, app) => {
    expect([layout(app).a![3], logged.warnings()]).toEqual([9, stating('10000')]);
  });

  test('of a fixed Grid, without a visit to each cell', () => {
    const template = 'repeat(10000, 1fr)';
    const app = (
      <Grid width={10_000} height={10_000} columnsTemplate={template} rowsTemplate={template}>
        <GridItem id="a" rowStart={0} rowEnd={9999} columnStart={0} columnEnd={9998} />
        <GridItem id="b" rowStart={0} rowEnd={1e9} />
      </Grid>
    );
    expect([layout(app), logged.warnings()]).toEqual([
      { a: [0, 0, 9999, 10_000], b: [9999, 0, 1, 10_000] },
      stating('10000'),
    ]);
  });
});

test.each<[string, ReactNode]>([
  [
    'the lanes that fit',
    <List lanes={{ minLength: 1e-9, maxLength: 1e-9 }}>
      <ListItem id="a" height={5} />
    </List>,
  ],
  [
    'columns',
    <GridRow columns={1e9}>
      <GridCol id="a" span={1e9} gridColOffset={1e9} height={5} />
    </GridRow>,
  ],
  [
    'displayCount',
    <Swiper displayCount={1e9} height={5}>
      <Box id="a" />
      <Box />
    </Swiper>,
  ],
  [
    'cachedCount',
    <Swiper cachedCount={1e9} height={5}>
      <Box id="a" />
      <Box />
    </Swiper>,
  ],
  [
    'minCount',
    <Grid minCount={1e9} maxCount={1e9}>
      <GridItem id="a" width={5} height={5} />
    </Grid>,
  ],
])('a billion as %s costs no more than the children do', (_, app) => {
  const view = render(app);
  expect([view.getById('a').rect.height, view.stats().measured < 10]).toEqual([5, true]);
});

describe('10,000 anchored siblings', () => {
  const ids = range(10_000);
  const after = (id: number) =>
    ({ anchor: id > 0 ? `n${id - 1}` : '__container__', align: id > 0 ? 'End' : 'Start' }) as const;
  const before = (id: number) =>
    ({ anchor: id < 9999 ? `n${id + 1}` : '__container__', align: id < 9999 ? 'Start' : 'End' }) as const;
  const last = (children: ReactNode) =>
    render(<RelativeContainer width={30_000}>{children}</RelativeContainer>).getById('n9999').rect;

  test('resolve when each comes before its anchor', () => {
    const line = ids.map((id) => <Box key={id} id={`n${id}`} w={2} h={1} alignRules={{ left: after(id) }} />);
    expect(last(line.reverse()).x).toBe(19_998);
  });

  test('resolve as one chain', () => {
    const chainMode = { direction: 'Horizontal', style: 'PACKED' } as const;
    const chain = ids.map((id) => (
      <Box
        key={id}
        id={`n${id}`}
        w={2}
        h={1}
        alignRules={{ left: after(id), right: before(id) }}
        chainMode={id === 0 ? chainMode : undefined}
      />
    ));
    expect(last(chain).x).toBe(5000 + 19_998);
  });

  test('in a ring earn one short warning', () => {
    const ring = ids.map((id) => (
      <Box key={id} id={`n${id}`} w={2} h={1} alignRules={{ left: after(id || 10_000) }} />
    ));
    expect(last(ring).width).toBe(0);
    expect(logged.warnings().map(({ length }) => length < 400)).toEqual([true]);
  });
});

describe('keyed children that stay are not measured again', () => {
  const rows = range(50_001).map((id) => <Column key={id} id={`n${id}`} width={1} height={1} />);

  function costOf(view: View, children: ReactNode): number {
    const { measured } = view.stats();
    view.rerender(<Column>{children}</Column>);
    return view.stats().measured - measured;
  }

  test('when 50,000 are prepended to, and then cleared', () => {
    const view = render(<Column>{rows.slice(1)}</Column>);
    // The page, the Column and the new child.
    expect(costOf(view, rows)).toBeLessThanOrEqual(3);
    expect(view.getById('n50000').rect.y).toBe(50_000);
    expect(costOf(view, [])).toBeLessThanOrEqual(2);
    expect(view.stats().nodes).toBe(1);
  });

  // Fewer, because React's own search for the sibling of each moved child is quadratic.
  test('when 5,000 are reversed', () => {
    const view = render(<Column>{rows.slice(0, 5000)}</Column>);
    expect(costOf(view, rows.slice(0, 5000).reverse())).toBeLessThanOrEqual(2);
    expect(view.getById('n0').rect.y).toBe(4999);
  });
});
