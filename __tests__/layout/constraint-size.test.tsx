import { Row } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

watchConsole();

testFrames([
  [
    'it clamps a definite size',
    <Box id="a" w={200} h={10} constraintSize={{ maxWidth: 100, minHeight: 30 }} />,
    { a: [0, 0, 100, 30] },
  ],
  [
    'it clamps a size from content',
    <Box id="a" constraintSize={{ minWidth: 100, maxHeight: 30 }}>
      <Box w={10} h={50} />
    </Box>,
    { a: [0, 0, 100, 30] },
  ],
  [
    'a minimum beats a maximum',
    <Box id="a" w={10} constraintSize={{ minWidth: 80, maxWidth: 40, minHeight: 9, maxHeight: 3 }} />,
    { a: [0, 0, 80, 9] },
  ],
  [
    'a percentage is of the reference less own margins',
    <Row width={300}>
      <Box id="a" w="100%" h={10} margin={20} constraintSize={{ maxWidth: '100%' }} />
    </Row>,
    { a: [20, 20, 260, 10] },
  ],
  [
    'a maximum wins no room from the parent',
    <Row width={100}>
      <Row id="a" constraintSize={{ maxWidth: 300 }}>
        <Box w={200} h={10} />
      </Row>
    </Row>,
    { a: [0, 0, 100, 10] },
  ],
  [
    'children do not inherit a minimum',
    <Row constraintSize={{ minWidth: 100 }}>
      <Box id="a" h={10} />
    </Row>,
    { a: [0, 0, 0, 10] },
  ],
  [
    'it takes calc() and Infinity',
    <Box id="a" w={500} h={900} constraintSize={{ maxWidth: 'calc(50% + 20vp)', maxHeight: Infinity }} />,
    { a: [0, 0, 200, 900] },
  ],
]);
