import { Grid, GridItem, type GridProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { BUILDS } from '../list/support';
import { Box, testFrames } from '../support/frames';

watchConsole();

/** The Grid's size, and then the corner of each of its three items of 40 × 20 that is shown. */
function arranged(props: GridProps): number[][] {
  const view = render(
    <Grid {...props}>
      {[0, 1, 2].map((key) => (
        <GridItem key={key}>
          <Box w={40} h={20} />
        </GridItem>
      ))}
    </Grid>,
  );
  const { width, height } = view.getByType(Grid).rect;
  return [
    [width, height],
    view.getAllByType(GridItem).flatMap(({ rect }) => (rect.width > 0 ? [rect.x, rect.y] : [])),
  ];
}

test.each<[GridProps, number[], number[]]>([
  [{}, [120, 20], [0, 0, 40, 0, 80, 0]],
  [{ width: 100, columnsGap: 20, rowsGap: 5 }, [100, 45], [0, 0, 60, 0, 0, 25]],
  [{ maxCount: 2 }, [80, 40], [0, 0, 40, 0, 0, 20]],
  [{ width: 50, minCount: 2 }, [50, 40], [0, 0, 40, 0, 0, 20]],
  [{ minCount: 3, maxCount: 2 }, [120, 20], [0, 0, 40, 0, 80, 0]],
  [{ maxCount: 2, height: 30 }, [80, 30], [0, 0, 40, 0]],
  [{ maxCount: 2, cellLength: 50 }, [80, 100], [0, 0, 40, 0, 0, 50]],
  [{ maxCount: 2, layoutDirection: 'RowReverse' }, [80, 40], [40, 0, 0, 0, 40, 20]],
  [{ maxCount: 2, layoutDirection: 'Column' }, [80, 40], [0, 0, 0, 20, 40, 0]],
  [{ maxCount: 2, layoutDirection: 'ColumnReverse' }, [80, 40], [0, 20, 0, 0, 40, 20]],
  [{ maxCount: 2, dir: 'Rtl' }, [80, 40], [40, 0, 0, 0, 40, 20]],
])('%j', (props, size, corners) => expect(arranged(props)).toEqual([size, corners]));

testFrames([
  ['with no items it has no size', <Grid id="a" />, { a: [0, 0, 0, 0] }],
  [
    'the first item limits the others',
    <Grid>
      <GridItem width={40} height={20} />
      <GridItem id="a" rowStart={3} columnStart={0}>
        <Box w={90} h={5} />
      </GridItem>
    </Grid>,
    { a: [40, 0, 40, 5] },
  ],
]);

describe.each(BUILDS)('%s items that are None', (_, build) => {
  test.each([
    [[0], [100, 200, 300]],
    [[1], [0, 200, 300]],
    [[0, 1, 2], [300]],
    [[0, 1, 2, 3], []],
  ])('keep their cells: without %j the others lie at %j', (gone, lefts) => {
    const view = render(
      <Grid width={400}>
        {build(4, (at) => (
          <GridItem key={at} width={100} height={80} visibility={gone.includes(at) ? 'None' : 'Visible'} />
        ))}
      </Grid>,
      { width: 400 },
    );
    expect(view.getAllByType(GridItem).flatMap(({ rect }) => (rect.width > 0 ? rect.x : []))).toEqual(lefts);
  });
});
