import { Grid, GridItem } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

const logged = watchConsole();

/** The start and size of each column of a Grid that is 300 wide, or 600 physical pixels. */
function columns(columnsTemplate: string, columnsGap: number | string = 0): number[] {
  const view = render(
    <Grid
      width={300}
      height={10}
      rowsTemplate="1fr"
      columnsTemplate={columnsTemplate}
      columnsGap={columnsGap}
    >
      {Array.from({ length: 8 }, (_, key) => (
        <GridItem key={key} />
      ))}
    </Grid>,
    { density: 2 },
  );
  return view.getAllByType(GridItem).flatMap(({ rect }) => (rect.width > 0 ? [rect.x, rect.width] : []));
}

test.each<[string, number | string, number[]]>([
  ['1fr 2fr', 0, [0, 100, 100, 200]],
  ['  auto   1fr ', 20, [0, 140, 160, 140]],
  ['1fr 1fr', '10%', [0, 135, 165, 135]],
  ['0.25fr .25fr', 0, [0, 75, 75, 75]],
  ['100px 50% 1fr', 0, [0, 50, 50, 150, 200, 100]],
  ['80% 80%', 0, [0, 240, 240, 60]],
  ['400px 400px', 0, [0, 200, 200, 100]],
  ['1fr 1fr', 300, [0, 150, 150, 150]],
  ['repeat(2, 1fr 2fr)', 0, [0, 50, 50, 100, 150, 50, 200, 100]],
  ['repeat(auto-fill, 90)', 15, [0, 90, 105, 90, 210, 90]],
  ['repeat(auto-fill, 90vp)', 16, [0, 90, 106, 90]],
  ['repeat(auto-fill, 100px 30%)', 0, [0, 50, 50, 90, 140, 50, 190, 90]],
  ['repeat(auto-fill, 400)', 0, [0, 400]],
  ['40 repeat(auto-fill, 100) 20', 0, [0, 40, 40, 100, 140, 100, 240, 20]],
  ['50 repeat(auto-fill, 120)', 10, [0, 50, 60, 120, 190, 120]],
  ['repeat(auto-fit, 120)', 10, [0, 145, 155, 145]],
  ['repeat(auto-stretch, 80)', 10, [0, 80, 110, 80, 220, 80]],
  ['repeat(auto-stretch, 200)', 10, [0, 200]],
])('%p with a gap of %p', (template, gap, expected) => expect(columns(template, gap)).toEqual(expected));

test.each([
  '100vp 1fr',
  '100 1fr',
  '-1fr 1fr',
  '1fr, 1fr',
  '1fr repeat(2, 1fr)',
  'repeat(0, 1fr)',
  'repeat(auto-fill, 1fr)',
  'repeat(auto-fill, 0)',
  'repeat(auto-fill, 9) repeat(auto-fill, 9)',
  'repeat(auto-fit, 9 9)',
  'repeat(999999999, 1fr)',
  'repeat(auto-fill, 0.0001)',
  'minmax(1px, 1fr)',
])('%p warns and gives one track', (template) => {
  expect(columns(template)).toEqual([0, 300]);
  expect(logged.warnings()).toEqual([expect.stringContaining('a single track')]);
});
