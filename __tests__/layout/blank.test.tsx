import { Blank, Column, Flex, Row } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

watchConsole();

const box = <Box w={40} h={20} />;

testFrames([
  [
    'it takes the free room and stretches',
    <Row width={200}>
      {box}
      <Blank id="a" />
      {box}
    </Row>,
    { a: [40, 0, 120, 20] },
  ],
  [
    'in a Row the share adds to min',
    <Row width={200} height={5}>
      <Blank id="a" min={100} />
      <Blank id="b" />
    </Row>,
    { a: [0, 0, 150, 5], b: [150, 0, 50, 5] },
  ],
  [
    'in a Flex min is a floor under the share',
    <Flex width={200} height={5}>
      <Blank id="a" min={60} />
      <Blank id="b" />
    </Flex>,
    { a: [0, 0, 100, 5], b: [100, 0, 100, 5] },
  ],
  [
    'it stays at min in an unsized Column',
    <Column>
      {box}
      <Blank id="a" min={15} />
    </Column>,
    { a: [0, 20, 40, 15] },
  ],
  [
    'it keeps min when the Row overflows',
    <Row width={30}>
      {box}
      <Blank id="a" min={15} />
    </Row>,
    { a: [40, 0, 15, 20] },
  ],
  [
    'it keeps min in a wrapping Flex',
    <Flex wrap="Wrap" width={100}>
      {box}
      <Blank id="a" min={70} />
    </Flex>,
    { a: [0, 20, 100, 0] },
  ],
  [
    'a declared size stands, down to min',
    <Row width={200} height={20}>
      <Blank id="a" width={10} height={4} min={30} />
    </Row>,
    { a: [0, 8, 30, 4] },
  ],
  [
    'its own flexGrow and alignSelf are discarded',
    <Row width={200} height={5}>
      <Blank id="a" flexGrow={9} alignSelf="End" />
      <Blank />
    </Row>,
    { a: [0, 0, 100, 5] },
  ],
]);
