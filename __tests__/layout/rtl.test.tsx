import { Column, Flex, Row } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

watchConsole();

const a = <Box id="a" w={20} h={10} />;

testFrames([
  [
    'a Row starts at the right',
    <Row dir="Rtl" width={100} space={5}>
      {a}
      <Box id="b" w={10} h={10} />
    </Row>,
    { a: [260 + 80, 0, 20, 10], b: [260 + 65, 0, 10, 10] },
    { dir: 'Rtl' },
  ],
  [
    'two reversals cancel',
    <Row dir="Rtl" reverse width={100}>
      {a}
    </Row>,
    { a: [0, 0, 20, 10] },
  ],
  [
    'a Column swaps Start and End',
    <Column dir="Rtl" width={100} alignItems="Start">
      {a}
    </Column>,
    { a: [80, 0, 20, 10] },
  ],
  [
    'a Stack mirrors its alignment',
    <Box dir="Rtl" w={100} alignContent="TopStart">
      {a}
    </Box>,
    { a: [80, 0, 20, 10] },
  ],
  [
    'a nested container does not inherit it',
    <Row dir="Rtl" width={200}>
      <Row width={100}>{a}</Row>
    </Row>,
    { a: [100, 0, 20, 10] },
  ],
  [
    'the window gives the default at every depth',
    <Row width={200}>
      <Row width={100}>{a}</Row>
    </Row>,
    { a: [340, 0, 20, 10] },
    { dir: 'Rtl' },
  ],
  [
    'left stays left',
    <Row dir="Rtl" width={100} padding={{ left: 9, right: 3 }}>
      {a}
    </Row>,
    { a: [77, 0, 20, 10] },
  ],
  [
    'start is the right',
    <Row dir="Rtl" width={100} padding={{ start: 9, end: 3 }}>
      {a}
    </Row>,
    { a: [71, 0, 20, 10] },
  ],
  [
    'a position from the start is mirrored',
    <Row width={100}>
      <Box id="a" dir="Rtl" w={20} h={10} position={{ start: 5, top: 0 }} />
    </Row>,
    { a: [75, 0, 20, 10] },
  ],
  [
    'a wrapping Flex fills each line from the right',
    <Flex dir="Rtl" wrap="Wrap" width={30}>
      {a}
      <Box id="b" w={15} h={10} />
    </Flex>,
    { a: [10, 0, 20, 10], b: [15, 10, 15, 10] },
  ],
]);
