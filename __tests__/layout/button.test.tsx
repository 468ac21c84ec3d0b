import { Button } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, testFrames } from '../support/frames';

watchConsole();

testFrames([
  ['a label gets 16 on each side and a height of 40', <Button id="a">确定</Button>, { a: [0, 0, 64, 40] }],
  [
    'a small one gets 8, 28 and a smaller font',
    <Button id="a" controlSize="SMALL">
      确定
    </Button>,
    { a: [0, 0, 40, 28] },
  ],
  [
    'padding is replaced side by side',
    <Button id="a" padding={{ left: 0 }}>
      确定
    </Button>,
    { a: [0, 0, 48, 40] },
  ],
  [
    'a set fontSize outgrows a declared height',
    <Button id="a" height={20} fontSize={50}>
      好
    </Button>,
    { a: [0, 0, 82, 59] },
  ],
  [
    'a circle takes the smaller side',
    <Button id="a" type="Circle" width={80} height={50} />,
    { a: [0, 0, 50, 50] },
  ],
  ['or else twice its radius', <Button id="a" type="Circle" borderRadius={15} />, { a: [0, 0, 30, 30] }],
  [
    'or else the stock height',
    <Button id="a" type="Circle">
      好
    </Button>,
    { a: [0, 0, 40, 40] },
  ],
  [
    'a child gets no padding, and is centred',
    <Button id="a" width={50}>
      <Box id="b" w={10} h={10} />
    </Button>,
    { a: [0, 0, 50, 10], b: [20, 0, 10, 10] },
  ],
]);

test.each([
  [72, '春夏秋冬'],
  [62, '春夏…'],
])('at a width of %p the label shrinks to show %s', (width, line) => {
  expect(render(<Button width={width}>春夏秋冬</Button>).getByType(Button).lines).toEqual([line]);
});

test('it can change between a label and a child', () => {
  const view = render(<Button id="a">确定</Button>);
  view.rerender(
    <Button id="a">
      <Box w={10} h={10} />
    </Button>,
  );
  expect(framesOf(view)).toEqual({ a: [0, 0, 10, 10] });
  view.rerender(
    <Button id="a">
      {'好'}
      {'好'}
    </Button>,
  );
  expect(framesOf(view)).toEqual({ a: [0, 0, 64, 40] });
});

test('a circle follows its radius', () => {
  const view = render(<Button id="a" type="Circle" borderRadius={15} />);
  view.rerender(<Button id="a" type="Circle" borderRadius={25} />);
  expect(framesOf(view)).toEqual({ a: [0, 0, 50, 50] });
});
