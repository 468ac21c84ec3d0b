import { Column, Divider, Row } from 'react-arkui';
import { watchConsole } from '../support/console';
import { testFrames } from '../support/frames';

watchConsole();

testFrames([
  [
    'it is 100% long and one physical pixel thick',
    <Column>
      <Divider id="a" />
    </Column>,
    { a: [0, 0, 360, 0.5] },
    { density: 2 },
  ],
  [
    'a vertical one makes a Row as tall as the reference',
    <Row id="row">
      <Divider vertical strokeWidth={3} />
    </Row>,
    { row: [0, 0, 3, 780] },
  ],
  ['margins come off its length', <Divider id="a" margin={{ left: 16, right: 4 }} />, { a: [16, 0, 340, 1] }],
  [
    'it is never thicker than it is long',
    <Divider id="a" width={10} strokeWidth={50} />,
    { a: [0, 0, 10, 10] },
  ],
  ['a declared thickness stands', <Divider id="a" height={20} strokeWidth={2} />, { a: [0, 0, 360, 20] }],
  [
    'a stroke that comes out negative is one pixel',
    <Divider id="a" strokeWidth="calc(1px - 5vp)" />,
    { a: [0, 0, 360, 1] },
  ],
]);
