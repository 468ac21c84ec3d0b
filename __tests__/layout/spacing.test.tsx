import { Column, Row } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

watchConsole();

const sides = { top: 1, right: 2, bottom: 4, left: 8 };
const child = <Box id="b" w={10} h={10} />;

testFrames([
  [
    'padding by side',
    <Row id="a" padding={sides}>
      {child}
    </Row>,
    { a: [0, 0, 20, 15], b: [8, 1, 10, 10] },
  ],
  [
    'a border takes room as padding does',
    <Row id="a" border={{ width: sides }}>
      {child}
    </Row>,
    { a: [0, 0, 20, 15], b: [8, 1, 10, 10] },
  ],
  [
    'borderWidth beats border',
    <Row borderWidth={3} border={{ width: 9 }}>
      {child}
    </Row>,
    { b: [3, 3, 10, 10] },
  ],
  [
    'margin by side',
    <Row id="a">
      <Box id="b" w={10} h={10} margin={sides} />
    </Row>,
    { a: [0, 0, 20, 15], b: [8, 1, 10, 10] },
  ],
  [
    'margins do not collapse',
    <Column>
      <Box w={10} h={10} margin={{ bottom: 5 }} />
      <Box id="a" w={10} h={10} margin={{ top: 7 }} />
    </Column>,
    { a: [0, 22, 10, 10] },
  ],
  [
    'a negative margin overlaps',
    <Row id="a">
      {child}
      <Box id="c" w={10} h={10} margin={{ left: -4 }} />
    </Row>,
    { a: [0, 0, 16, 10], b: [0, 0, 10, 10], c: [6, 0, 10, 10] },
  ],
  [
    'an auto margin centres nothing',
    <Row width={100}>
      <Box id="a" w={10} h={10} margin="auto" />
    </Row>,
    { a: [0, 0, 10, 10] },
  ],
  [
    'a negative calc() is no margin',
    <Box id="a" w={10} h={10} margin={{ left: 'calc(1% - 50vp)', top: 'calc(10% + 4vp)' }} />,
    { a: [0, 40, 10, 10] },
  ],
  [
    'spacing is floored to whole pixels',
    <Row padding={2.9} margin={{ left: -0.1 }}>
      {child}
    </Row>,
    { b: [2, 2.5, 10, 10] },
    { density: 2 },
  ],
  ['a thin border is still one pixel', <Row borderWidth={0.1}>{child}</Row>, { b: [1, 1, 10, 10] }],
]);
