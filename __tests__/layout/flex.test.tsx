import { Column, Flex, Row, Scroll, Text } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, layout, testFrames } from '../support/frames';

watchConsole();

testFrames([
  [
    'it fills its main axis and aligns to the start',
    <Flex id="flex">
      <Box id="a" w={20} h={10} />
      <Box w={20} h={30} />
    </Flex>,
    { flex: [0, 0, 360, 30], a: [0, 0, 20, 10] },
  ],
  [
    'auto wraps its content',
    <Flex id="flex" width="auto">
      <Box w={20} h={10} />
    </Flex>,
    { flex: [0, 0, 20, 10] },
  ],
  [
    'so does an endless axis',
    <Scroll>
      <Flex id="flex" direction="Column">
        <Box w={20} h={10} />
      </Flex>
    </Scroll>,
    { flex: [0, 0, 20, 10] },
  ],
  [
    'RowReverse swaps Start and End',
    <Flex direction="RowReverse" justifyContent="End" width={100}>
      <Box id="a" w={20} />
      <Box id="b" w={30} />
    </Flex>,
    { a: [30, 0, 20, 0], b: [0, 0, 30, 0] },
  ],
  [
    'Stretch beats a declared size',
    <Flex height={50} alignItems="Stretch">
      <Box id="a" w={20} h={10} margin={{ top: 5 }} />
    </Flex>,
    { a: [0, 5, 20, 45] },
  ],
  [
    'Stretch goes to the largest child when unsized',
    <Flex alignItems="Stretch">
      <Box id="a" w={20} />
      <Box w={20} h={30} />
    </Flex>,
    { a: [0, 0, 20, 30] },
  ],
  [
    'a basis beats the width and includes margins',
    <Flex>
      <Box id="a" w={20} flexBasis={100} margin={{ left: 10 }} />
    </Flex>,
    { a: [10, 0, 90, 0] },
  ],
  [
    'growth adds to the content, even from a basis of 0',
    <Flex width={200}>
      <Box id="a" w={80} flexBasis={0} flexGrow={0.1} />
      <Box id="b" flexGrow={0.2} />
    </Flex>,
    { a: [0, 0, 120, 0], b: [120, 0, 80, 0] },
  ],
  [
    'growth that a maximum refuses stays unused',
    <Flex width={200}>
      <Box flexGrow={1} constraintSize={{ maxWidth: 10 }} />
      <Box id="b" flexGrow={1} />
    </Flex>,
    { b: [10, 0, 100, 0] },
  ],
  [
    'shrinking goes by factor times size',
    <Flex width={200}>
      <Box id="a" w={100} flexShrink={3} />
      <Box id="b" w={200} />
    </Flex>,
    { a: [0, 0, 40, 0], b: [40, 0, 160, 0] },
  ],
  [
    'a child freezes at its minimum',
    <Flex width={100}>
      <Box id="a" w={100} constraintSize={{ minWidth: 80 }} />
      <Box id="b" w={100} />
    </Flex>,
    { a: [0, 0, 80, 0], b: [80, 0, 20, 0] },
  ],
  [
    'a child that shrinks to nothing is not shown',
    <Flex width={100}>
      <Box id="a" w={20} h={5} flexShrink={100} />
      <Box id="b" w={200} h={5} />
    </Flex>,
    { a: [0, 0, 0, 0], b: [0, 0, 100, 5] },
  ],
  [
    'a Row shrinks only the children that ask',
    <Row width={100}>
      <Box id="a" w={80} />
      <Box id="b" w={80} flexShrink={1} />
    </Row>,
    { a: [0, 0, 80, 0], b: [80, 0, 20, 0] },
  ],
  [
    'an unsized Row does not grow its children',
    <Row>
      <Box id="a" w={10} flexGrow={1} />
    </Row>,
    { a: [0, 0, 10, 0] },
  ],
  [
    'a minimum gives it room to',
    <Row constraintSize={{ minWidth: 90 }}>
      <Box id="a" w={10} flexGrow={1} />
    </Row>,
    { a: [0, 0, 90, 0] },
  ],
]);

test('Baseline lines up first lines, the texts in containers, and the tops of other leaves', () => {
  const { a, b, c, d, flex } = layout(
    <Flex id="flex" alignItems="Baseline">
      <Text id="a" fontSize={50}>
        a
      </Text>
      <Text id="b" fontSize={25}>
        b
      </Text>
      <Column id="c">
        <Text fontSize={25}>c</Text>
      </Column>
      <Box id="d" w={5} h={20} />
    </Flex>,
  );
  // The ascent is 0.928 em: 46.4 and 23.2.
  expect([a?.[1], b?.[1], c?.[1], d?.[1], flex?.[3]]).toEqual([0, 23, 23, 46, 66]);
});
