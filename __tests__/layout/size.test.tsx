import { Column, Row } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, testFrames } from '../support/frames';

watchConsole();

testFrames([
  [
    'the page puts its root at the top left, unstretched',
    <Column id="a">
      <Box w={50} h={20} />
    </Column>,
    { a: [0, 0, 50, 20] },
  ],
  ['size sets both sides', <Box id="a" size={{ width: 30, height: 40 }} />, { a: [0, 0, 30, 40] }],
  [
    'width beats its part of size',
    <Box id="a" w={10} size={{ width: 30, height: 40 }} />,
    { a: [0, 0, 10, 40] },
  ],
  [
    'a definite size overflows its parent',
    <Row width={300}>
      <Box id="a" w={400} h={10} />
    </Row>,
    { a: [0, 0, 400, 10] },
  ],
  [
    'a size from content stops at the room offered',
    <Row width={300}>
      <Row id="a">
        <Box id="b" w={400} h={10} />
      </Row>
    </Row>,
    { a: [0, 0, 300, 10], b: [0, 0, 400, 10] },
  ],
  [
    'a size includes padding and border',
    <Box id="a" w={100} h={50} padding={10} borderWidth={2}>
      <Box id="b" w="100%" h="100%" />
    </Box>,
    { a: [0, 0, 100, 50], b: [12, 12, 76, 26] },
  ],
  [
    'a size grows to its inset, past maxWidth',
    <Box id="a" w={10} h={10} padding={20} constraintSize={{ maxWidth: 15 }} />,
    { a: [0, 0, 40, 40] },
  ],
  [
    '0 is a real size',
    <Box id="a" w={0}>
      <Box w={20} h={20} />
    </Box>,
    { a: [0, 0, 0, 20] },
  ],
]);

test('a size that is taken away follows the content again', () => {
  const view = render(
    <Row id="a" width={200}>
      <Box w={20} h={20} />
    </Row>,
  );
  view.rerender(
    <Row id="a">
      <Box w={20} h={20} />
    </Row>,
  );
  expect(framesOf(view)).toEqual({ a: [0, 0, 20, 20] });
});
