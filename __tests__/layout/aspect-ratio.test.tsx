import { Flex, Image, Row } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, testFrames } from '../support/frames';

watchConsole();

testFrames([
  ['the width gives the height', <Box id="a" w={100} aspectRatio={2} />, { a: [0, 0, 100, 50] }],
  ['the height gives the width', <Box id="a" h={100} aspectRatio={2} />, { a: [0, 0, 200, 100] }],
  ['it beats a declared height', <Box id="a" w={100} h={300} aspectRatio={2} />, { a: [0, 0, 100, 50] }],
  ['0 clears it', <Box id="a" w={100} h={300} aspectRatio={0} />, { a: [0, 0, 100, 300] }],
  [
    'the parent caps the deciding side',
    <Row width={300}>
      <Box id="a" w={400} aspectRatio={2} />
    </Row>,
    { a: [0, 0, 300, 150] },
  ],
  [
    'the parent does not cap the derived side',
    <Row width={100}>
      <Box id="a" h={100} aspectRatio={2} />
    </Row>,
    { a: [0, 0, 200, 100] },
  ],
  [
    'its own maximum scales both sides',
    <Box id="a" w={200} aspectRatio={2} constraintSize={{ maxHeight: 40 }} />,
    { a: [0, 0, 80, 40] },
  ],
  [
    'a weight counts as a declared width',
    <Row width={300}>
      <Box id="a" layoutWeight={1} aspectRatio={3} />
    </Row>,
    { a: [0, 0, 300, 100] },
  ],
  [
    'an unsized Flex fills the largest box that fits',
    <Row width={300} height={100}>
      <Flex id="a" aspectRatio={2}>
        <Box w={5} />
      </Flex>
    </Row>,
    { a: [0, 0, 200, 100] },
  ],
  [
    'an unsized Row takes its content width, and centres in the new height',
    <Row id="a" aspectRatio={0.5}>
      <Box id="b" w={40} h={20} />
    </Row>,
    { a: [0, 0, 40, 80], b: [0, 30, 40, 20] },
  ],
]);

test('an unsized Image fills the box of that ratio, whatever the ratio of its picture', () => {
  const view = render(
    <Row>
      <Image id="a" src="fern.png" aspectRatio={2} />
    </Row>,
  );
  view.loadImage(view.getById('a'), { width: 50, height: 100 });
  expect(framesOf(view)).toEqual({ a: [0, 0, 360, 180] });
});
