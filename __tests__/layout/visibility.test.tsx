import { type ReactElement } from 'react';
import { Button, Row, Stack, type CommonProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, testFrames } from '../support/frames';

watchConsole();

function Line({ visibility }: CommonProps): ReactElement {
  return (
    <Row space={5}>
      <Box id="a" w={20} h={10} margin={{ right: 3 }} visibility={visibility}>
        <Box id="inner" w={20} h={10} />
      </Box>
      <Box id="b" w={10} h={10} />
    </Row>
  );
}

const SHOWN = { a: [0, 0, 20, 10], inner: [0, 0, 20, 10], b: [28, 0, 10, 10] } as const;

testFrames([
  ['Hidden keeps its place', <Line visibility="Hidden" />, SHOWN],
  [
    'None gives up its size, margins and space',
    <Line visibility="None" />,
    { a: [0, 0, 0, 0], inner: [0, 0, 0, 0], b: [0, 0, 10, 10] },
  ],
  [
    'a Button that is None does not grow to its label',
    <Stack id="a">
      <Button visibility="None" fontSize={30}>
        Go
      </Button>
    </Stack>,
    { a: [0, 0, 0, 0] },
  ],
]);

test('None can be undone', () => {
  const view = render(<Line visibility="None" />);
  view.rerender(<Line />);
  expect(framesOf(view)).toEqual(SHOWN);
});

test('a change made while it was None shows when it comes back', () => {
  const app = (visibility: 'None' | 'Visible', w: number) => (
    <Row>
      <Row width={50} height={10} visibility={visibility}>
        <Row width={50} height={10}>
          <Box id="a" w={w} h={10} />
        </Row>
      </Row>
    </Row>
  );
  const view = render(app('Visible', 10));
  view.rerender(app('None', 10));
  view.rerender(app('None', 30));
  view.rerender(app('Visible', 30));
  expect(framesOf(view)).toEqual({ a: [0, 0, 30, 10] });
});
