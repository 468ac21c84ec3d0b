import { Column, Flex, Row, Scroll } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

watchConsole();

testFrames([
  ['each axis has its own reference', <Box id="a" w="50%" h="10%" />, { a: [0, 0, 180, 78] }],
  [
    'unsized parents pass on the nearest definite size, less margins and insets',
    <Row width={300} height={200} alignItems="Top">
      <Row margin={10}>
        <Row padding={5}>
          <Box id="a" w="100%" h="50%" />
        </Row>
      </Row>
    </Row>,
    { a: [15, 15, 270, 85] },
  ],
  [
    'an imposed size is a reference',
    <Row width={300}>
      <Box w={100} />
      <Row layoutWeight={1}>
        <Box id="a" w="50%" h={10} />
      </Row>
    </Row>,
    { a: [100, 0, 100, 10] },
  ],
  [
    'maxWidth on an unsized parent does not lower the reference',
    <Row id="a" constraintSize={{ maxWidth: 100 }}>
      <Box id="b" w="100%" h={10} />
    </Row>,
    { a: [0, 0, 100, 10], b: [0, 0, 360, 10] },
  ],
  [
    'margins refer to the width on every side',
    <Box id="a" w={10} h={10} margin="10%" />,
    { a: [36, 36, 10, 10] },
  ],
  [
    'padding refers to the width less own margins',
    <Row margin={{ left: 60 }} padding="10%">
      <Box id="a" w={10} h={10} />
    </Row>,
    { a: [90, 30, 10, 10] },
  ],
  [
    '100% with margins overflows a Column evenly',
    <Column width={300}>
      <Box id="a" w="100%" h={10} margin={20} />
    </Column>,
    { a: [0, 20, 300, 10] },
  ],
  [
    'a Flex shrinks 100% with margins',
    <Flex width={300}>
      <Box id="a" w="100%" h={10} margin={20} />
    </Flex>,
    { a: [20, 20, 260, 10] },
  ],
  [
    'inside a Scroll, 100% is the viewport',
    <Scroll height={200}>
      <Column>
        <Box w={10} h={300} />
        <Box id="a" w={10} h="100%" />
      </Column>
    </Scroll>,
    { a: [0, 300, 10, 200] },
  ],
]);
