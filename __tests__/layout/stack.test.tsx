import { Stack } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, layout, testFrames } from '../support/frames';

watchConsole();

test.each([
  ['TopStart', 0, 0],
  ['Top', 40, 0],
  ['TopEnd', 80, 0],
  ['Start', 0, 25],
  ['Center', 40, 25],
  [undefined, 40, 25],
  ['End', 80, 25],
  ['BottomStart', 0, 50],
  ['Bottom', 40, 50],
  ['BottomEnd', 80, 50],
] as const)('alignContent %s puts a child at %p, %p', (alignContent, x, y) => {
  expect(
    layout(
      <Box w={100} h={60} alignContent={alignContent}>
        <Box id="a" w={20} h={10} />
      </Box>,
    ),
  ).toEqual({ a: [x, y, 20, 10] });
});

testFrames([
  [
    'it is as large as its largest children',
    <Stack id="a" padding={1}>
      <Box w={50} h={5} margin={2} />
      <Box w={5} h={30} />
    </Stack>,
    { a: [0, 0, 56, 32] },
  ],
  [
    'an oversized child overflows on both sides',
    <Box w={10} h={10}>
      <Box id="a" w={30} h={20} />
    </Box>,
    { a: [-10, -5, 30, 20] },
  ],
  [
    'align beats alignContent, and layoutGravity both',
    <Box w={50} h={50} alignContent="Top" align="BottomEnd">
      <Box id="a" w={10} h={10} />
      <Box id="b" w={10} h={10} layoutGravity="TopStart" />
    </Box>,
    { a: [40, 40, 10, 10], b: [0, 0, 10, 10] },
  ],
  [
    'flex props are ignored',
    <Box w={50} h={50}>
      <Box id="a" w={10} h={10} layoutWeight={1} alignSelf="Stretch" />
    </Box>,
    { a: [20, 20, 10, 10] },
  ],
]);
