import { Column, Divider, Flex, LayoutPolicy, Row, Stack } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

watchConsole();

const { matchParent } = LayoutPolicy;
const content = <Box w={80} h={30} />;

testFrames([
  [
    'it takes a definite inner size',
    <Box w={100} h={60} padding={10}>
      <Box id="a" w={matchParent} h={matchParent} />
    </Box>,
    { a: [10, 10, 80, 40] },
  ],
  [
    'it follows a Stack that is sized by content',
    <Stack>
      <Box id="a" w={matchParent} h={matchParent} />
      {content}
    </Stack>,
    { a: [0, 0, 80, 30] },
  ],
  [
    'it follows the width of a Column, less its margins',
    <Column>
      {content}
      <Box id="a" w={matchParent} h={5} margin={{ left: 10 }} />
    </Column>,
    { a: [10, 30, 70, 5] },
  ],
  [
    'it follows the height of a Row',
    <Row>
      {content}
      <Divider id="a" vertical height={matchParent} />
    </Row>,
    { a: [80, 0, 1, 30] },
  ],
  [
    'its own content does not widen the parent',
    <Column id="a">
      {content}
      <Box w={matchParent}>
        <Box w={200} h={5} />
      </Box>
    </Column>,
    { a: [0, 0, 80, 35] },
  ],
  [
    'a positioned child follows too',
    <Row>
      <Box id="a" position={{ x: 0, y: 0 }} w={matchParent} h={matchParent} />
      {content}
    </Row>,
    { a: [0, 0, 80, 30] },
  ],
  [
    'it takes a whole line of a wrapping Flex',
    <Flex wrap="Wrap">
      {content}
      <Box id="a" w={matchParent} h={5} />
    </Flex>,
    { a: [0, 30, 360, 5] },
  ],
]);
