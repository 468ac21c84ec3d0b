import { Row, Stack, type CommonProps } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, layout, testFrames, type Frame } from '../support/frames';

watchConsole();

function frameOf(props: CommonProps): Frame | undefined {
  return layout(
    <Row width={220} height={120} padding={10} alignItems="Top">
      <Box w={30} />
      <Box id="a" w={20} h={10} {...props} />
    </Row>,
  ).a;
}

test.each<[CommonProps, number, number]>([
  [{ position: { x: 5, y: 6 } }, 15, 16],
  [{ position: { x: 5 }, margin: 2 }, 17, 12],
  [{ position: { x: '50%', y: '50%' } }, 110, 60],
  [{ position: { right: 5, bottom: 6 }, margin: 2 }, 183, 92],
  [{ position: { left: 1, right: 5, top: 2, bottom: 6 } }, 11, 12],
  [{ position: { left: 5 } }, 15, 0],
  [{ position: { x: 0, y: 0 }, offset: { x: 9, y: 9 } }, 10, 10],
  [{ position: { x: 50, y: 50 }, markAnchor: { x: '50%', y: '50%' } }, 50, 55],
  [{ offset: { x: -5, y: '10%' } }, 35, 20],
  [{ offset: { right: 5, bottom: 6 } }, 35, 4],
  [{ offset: { left: 1, right: 5 } }, 41, 10],
  [{ markAnchor: { x: 3, y: 4 } }, 37, 6],
  [{ translate: { x: '100%', y: 4 }, offset: { x: 1 } }, 61, 14],
])('%j puts a child at %p, %p', (props, x, y) => expect(frameOf(props)).toEqual([x, y, 20, 10]));

testFrames([
  [
    'a Row leaves a positioned child out of its size and spacing',
    <Row id="a" space={5}>
      <Box w={90} h={90} position={{ x: 0, y: 0 }} />
      <Box id="b" w={10} h={10} />
    </Row>,
    { a: [0, 0, 10, 10], b: [0, 0, 10, 10] },
  ],
  [
    'a Stack counts a positioned child',
    <Stack id="a">
      <Box w={90} h={90} position={{ x: 50, y: 50 }} />
    </Stack>,
    { a: [0, 0, 90, 90] },
  ],
  [
    'an offset moves the children and no sibling',
    <Row>
      <Box offset={{ x: 50 }}>
        <Box id="a" w={10} h={10} />
      </Box>
      <Box id="b" w={10} h={10} />
    </Row>,
    { a: [50, 0, 10, 10], b: [10, 0, 10, 10] },
  ],
]);
