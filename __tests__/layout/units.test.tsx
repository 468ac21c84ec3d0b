import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, layout } from '../support/frames';

const logged = watchConsole();

/** The width in physical pixels, where a vp is 2, an fp 3 and an lpx half a pixel. */
function pixels(width: number | string): number {
  const view = render(
    <Box id="a" w={width} h={1}>
      <Box w="7px" />
    </Box>,
    { density: 2, fontScale: 1.5, designWidth: 1440 },
  );
  return view.getById('a').rect.width * 2;
}

test.each([
  [10, 20],
  ['10', 20],
  ['10vp', 20],
  ['10px', 10],
  ['10fp', 30],
  ['10lpx', 5],
  ['10%', 72],
  ['.5vp', 1],
  ['1e1', 20],
  [0, 0],
  ['auto', 7],
])('a width of %p is %p px', (width, expected) => expect(pixels(width)).toBe(expected));

test.each([
  ['calc(100% - 20vp)', 680],
  ['calc(10vp + 10px + 10fp + 10lpx)', 65],
  ['calc(10vp + 2 * 5px)', 30],
  ['calc((10vp + 5px) * 2)', 50],
  ['calc(100% / (1 + 2))', 240],
  ['calc(30px - 10px - 5px)', 15],
  ['calc(calc(50% + 1vp) * 2)', 724],
  ['calc(10px - -5px)', 15],
  ['calc(10% - 100vp)', 7],
])('%s is %p px', (width, expected) => expect(pixels(width)).toBe(expected));

test.each([
  'calc(100% - 20)',
  'calc(100%-20vp)',
  'calc(10vp * 2vp)',
  'calc(10vp / 0)',
  'calc(10vp / 2vp)',
  'calc(1 + 2)',
  'calc(10vp',
  'calc()',
  `calc(${'('.repeat(5000)}1vp${')'.repeat(5001)}`,
  '12em',
  '12 px',
  '12VP',
  '',
  -1,
  NaN,
  Infinity,
])('invalid width %# counts as not set', (width) => {
  expect(pixels(width)).toBe(7);
  expect(logged.warnings()).toHaveLength(1);
});

test('spacing reads an unknown suffix as vp', () => {
  expect(layout(<Box id="a" w={5} h={5} margin="12em" />)).toEqual({ a: [12, 12, 5, 5] });
  expect(logged.warnings()).toEqual([expect.stringContaining('It uses 12vp.')]);
});

test('lengths follow the window when it changes', () => {
  const view = render(
    <Box w={300} h={300} alignContent="TopStart">
      <Box id="a" w="100lpx" h="10fp" margin={{ left: '8px' }} />
    </Box>,
  );
  expect(framesOf(view)).toEqual({ a: [8, 0, 50, 10] });
  view.resize({ width: 720, density: 2, fontScale: 2 });
  expect(framesOf(view)).toEqual({ a: [4, 0, 100, 20] });
});
