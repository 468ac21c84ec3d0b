import { CustomLayout, Scroll, Stack, type CustomLayoutProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, layout, testFrames } from '../support/frames';

const logged = watchConsole();

const pair = (
  <>
    <Box id="a" w={20} h={10} />
    <Box id="b" w={30} h={40} />
  </>
);

/** Each child starts at the far corner of the one before it. */
const STAIRS: CustomLayoutProps = {
  onMeasureSize: (_, children, bounds) =>
    children
      .map((child) => child.measure(bounds))
      .reduce((a, b) => ({ width: a.width + b.width, height: a.height + b.height })),
  onPlaceChildren(_, children) {
    let [x, y] = [0, 0];
    for (const child of children) {
      child.layout({ x, y });
      x += child.measureResult.width;
      y += child.measureResult.height;
    }
  },
};

testFrames([
  [
    'the callbacks work in vp, inside the padding',
    <CustomLayout id="own" padding={5} {...STAIRS}>
      {pair}
    </CustomLayout>,
    { own: [0, 0, 60, 60], a: [5, 5, 20, 10], b: [25, 15, 30, 40] },
    { density: 3 },
  ],
  [
    'a declared size beats the result',
    <CustomLayout id="own" width={99} {...STAIRS}>
      <Box w={5} h={5} />
    </CustomLayout>,
    { own: [0, 0, 99, 5] },
  ],
  [
    'without callbacks children lie at the top left',
    <CustomLayout id="own">{pair}</CustomLayout>,
    { own: [0, 0, 30, 40], a: [0, 0, 20, 10], b: [0, 0, 30, 40] },
  ],
  [
    'a child that is not placed is not shown',
    <CustomLayout onPlaceChildren={(_, [first]) => first?.layout({ x: 3 })}>{pair}</CustomLayout>,
    { a: [3, 0, 20, 10], b: [0, 0, 0, 0] },
  ],
  [
    'bounds size a child that has no size',
    <CustomLayout onMeasureSize={(_, [child]) => child!.measure({ minWidth: '50%', maxHeight: 7 })}>
      <Stack id="a">
        <Box h={30} />
      </Stack>
    </CustomLayout>,
    { a: [0, 0, 180, 7] },
  ],
]);

test('onMeasureSize is told its own box and its room', () => {
  const onMeasureSize = jest.fn(() => ({ width: 0, height: 0 }));
  render(
    <Scroll>
      <CustomLayout width={100} padding={4} borderWidth={1} onMeasureSize={onMeasureSize} />
    </Scroll>,
  );
  expect(onMeasureSize).toHaveBeenCalledWith(
    expect.objectContaining({ width: 100, padding: { top: 4, right: 4, bottom: 4, left: 4 } }),
    [],
    { minWidth: 0, maxWidth: 90, minHeight: 0, maxHeight: Infinity },
  );
});

test('it runs again when a child changes', () => {
  const app = (w: number) => (
    <CustomLayout {...STAIRS}>
      <Box w={w} h={1} />
      <Box id="a" w={1} h={1} />
    </CustomLayout>
  );
  const view = render(app(10));
  view.rerender(app(25));
  expect(framesOf(view)).toEqual({ a: [25, 1, 1, 1] });
});

test('a result that is no size warns, and the children give the size', () => {
  expect(
    layout(
      <CustomLayout id="own" onMeasureSize={() => ({ width: NaN, height: 5 })}>
        {pair}
      </CustomLayout>,
    ).own,
  ).toEqual([0, 0, 30, 5]);
  expect(logged.warnings()).toEqual([expect.stringContaining('result from onMeasureSize')]);
});

test('a callback that throws is reported, and layout goes on', () => {
  const onError = jest.fn();
  const fail = () => {
    throw new Error('no room');
  };
  expect(layout(<CustomLayout onMeasureSize={fail}>{pair}</CustomLayout>, { onError }).b).toEqual([
    0, 0, 30, 40,
  ]);
  expect(onError.mock.calls).toEqual([[new Error('no room')]]);
});
