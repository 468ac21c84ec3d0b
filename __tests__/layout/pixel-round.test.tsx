import { Row, Stack, type CommonProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, layout, testFrames, type Frame } from '../support/frames';

watchConsole();

test.each<[number, number, CommonProps['pixelRound'], number, number]>([
  [0.4, 10.2, undefined, 0, 11],
  [0.5, 10.6, undefined, 1, 10],
  [0, 10.2, { end: 'FORCE_CEIL' }, 0, 11],
  [0, 10, { end: 'FORCE_CEIL' }, 0, 10],
  [0, 10.7, { end: 'FORCE_FLOOR' }, 0, 10],
  [0.7, 10, { start: 'FORCE_FLOOR' }, 0, 11],
  [0.2, 10, { start: 'FORCE_CEIL' }, 1, 9],
  [0.25, 10.5, { start: 'NO_FORCE_ROUND', end: 'NO_FORCE_ROUND' }, 0.25, 10.5],
])('a start of %p and a size of %p under %j become %p and %p', (start, size, policy, from, length) => {
  expect(layout(<Box id="a" position={{ x: start }} w={size} h={1} pixelRound={policy} />).a).toEqual([
    from,
    0,
    length,
    1,
  ]);
  const vertical = { top: policy?.start, bottom: policy?.end };
  expect(layout(<Box id="a" position={{ y: start }} w={1} h={size} pixelRound={vertical} />).a).toEqual([
    0,
    from,
    1,
    length,
  ]);
});

testFrames([
  [
    'rounding is to physical pixels',
    <Box id="a" w={10.3} h={10.2} />,
    { a: [0, 0, 10.5, 10] },
    { density: 2 },
  ],
  [
    'each node is rounded from its own parent',
    <Box offset={{ x: 0.4 }}>
      <Box id="a" w={10} h={10} offset={{ x: 0.4 }} />
    </Box>,
    { a: [0, 0, 10, 10] },
  ],
  [
    'children do not inherit a policy',
    <Row id="a" pixelRound={{ end: 'FORCE_CEIL' }}>
      <Box id="b" w={10.2} h={1} />
    </Row>,
    { a: [0, 0, 11, 1], b: [0, 0, 10, 1] },
  ],
]);

test.each([1, 1.5, 2.75, 3.25])('siblings that touch neither gap nor overlap at density %p', (density) => {
  const view = render(
    <Row width={100}>
      {Array.from({ length: 7 }, (_, key) => (
        <Box key={key} layoutWeight={1} h={5} />
      ))}
    </Row>,
    { density },
  );
  let edge = 0;
  for (const { rect } of view.getAllByType(Stack)) {
    expect(rect.x).toBeCloseTo(edge, 9);
    edge = rect.x + rect.width;
  }
  expect(edge).toBeCloseTo(100, 9);
});

describe('from right to left', () => {
  const nested = (width: number, lead: number) => (
    <Row id="row" width={width}>
      <Box id="lead" w={lead} h={5} />
      <Row id="inner" width={20.25} justifyContent="Center">
        <Box id="a" w={5.25} h={5} />
        <Box id="b" w={4} h={5} />
      </Row>
      <Box id="rest" layoutWeight={1} h={5} />
    </Row>
  );
  const mirrored = (frames: Record<string, Frame>) =>
    Object.fromEntries(Object.entries(frames).map(([id, [x, y, w, h]]) => [id, [360 - x - w, y, w, h]]));

  test('half a pixel goes to the earlier sibling, as it does from left to right', () => {
    const halves = (
      <Row width={101}>
        <Box id="a" layoutWeight={1} h={5} />
        <Box id="b" layoutWeight={1} h={5} />
      </Row>
    );
    expect(layout(halves, { dir: 'Rtl' })).toEqual({ a: [309, 0, 51, 5], b: [259, 0, 50, 5] });
  });

  test.each([100, 100.25, 100.5, 100.75])(
    'a width of %p gives the mirror image, also as its parts move',
    (width) => {
      const view = render(nested(width, 0), { dir: 'Rtl' });
      for (const lead of [10, 10.25, 10.5, 10.75]) {
        view.rerender(nested(width, lead));
        expect(framesOf(view)).toEqual(mirrored(layout(nested(width, lead))));
      }
    },
  );
});
