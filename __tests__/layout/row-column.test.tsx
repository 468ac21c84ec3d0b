import { Blank, Column, Row, Scroll, Stack } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, layout, testFrames } from '../support/frames';

watchConsole();

const pair = (
  <>
    <Box id="a" w={20} h={10} />
    <Box id="b" w={40} h={30} />
  </>
);

testFrames([
  [
    'a Row wraps its children and centres them',
    <Row id="row" space={5}>
      {pair}
    </Row>,
    { row: [0, 0, 65, 30], a: [0, 10, 20, 10], b: [25, 0, 40, 30] },
  ],
  [
    'so does a Column',
    <Column id="column" space={5}>
      {pair}
    </Column>,
    { column: [0, 0, 40, 45], a: [10, 0, 20, 10], b: [0, 15, 40, 30] },
  ],
  [
    'reverse starts at the far edge',
    <Column reverse height={100} alignItems="Start">
      {pair}
    </Column>,
    { a: [0, 90, 20, 10], b: [0, 60, 40, 30] },
  ],
  [
    'an oversized centred child overflows on both sides',
    <Row height={20}>{pair}</Row>,
    { a: [0, 5, 20, 10], b: [20, -5, 40, 30] },
  ],
  [
    'alignSelf beats alignItems',
    <Row height={50} alignItems="Bottom">
      {pair}
      <Box id="c" w={5} h={5} alignSelf="Start" />
    </Row>,
    { a: [0, 40, 20, 10], b: [20, 20, 40, 30], c: [60, 0, 5, 5] },
  ],
  [
    'a spaced mode drops space from the size',
    <Row id="row" space={9} justifyContent="SpaceBetween">
      <Box w={10} h={1} />
      <Box w={10} h={1} />
    </Row>,
    { row: [0, 0, 20, 1] },
  ],
  [
    'a lone child under SpaceBetween is at the start',
    <Row width={100} justifyContent="SpaceBetween">
      <Box id="a" w={10} h={1} />
    </Row>,
    { a: [0, 0, 10, 1] },
  ],
  [
    'each child is offered the whole room',
    <Row width={100}>
      <Box w={30} />
      <Row id="a">
        <Box w={200} h={1} />
      </Row>
    </Row>,
    { a: [30, 0, 100, 1] },
  ],
]);

test.each([
  ['Start', 0, 30],
  ['Center', 55, 85],
  ['End', 110, 140],
  ['SpaceBetween', 0, 140],
  ['SpaceAround', 30, 110],
  ['SpaceEvenly', 40, 100],
] as const)(
  'justifyContent %s starts the children at %p and %p, and at the edge once they overflow',
  (mode, first, second) => {
    const roomy = layout(
      <Row width={180} space={10} justifyContent={mode}>
        {pair}
      </Row>,
    );
    expect([roomy.a?.[0], roomy.b?.[0]]).toEqual([first, second]);
    const tight = layout(
      <Row width={30} justifyContent={mode}>
        {pair}
      </Row>,
    );
    expect([tight.a?.[0], tight.b?.[0]]).toEqual([0, 20]);
  },
);

describe('layoutWeight', () => {
  testFrames([
    [
      'shares what the others and the spaces leave',
      <Row width={300} space={10}>
        <Box w={40} />
        <Box id="a" w={999} layoutWeight={1} />
        <Box id="b" layoutWeight="3" />
      </Row>,
      { a: [50, 0, 60, 0], b: [120, 0, 180, 0] },
    ],
    [
      'margins come out of the share',
      <Row width={300}>
        <Box id="a" layoutWeight={1} margin={{ left: 10, right: 10 }} />
        <Box id="b" layoutWeight={1} />
      </Row>,
      { a: [10, 0, 130, 0], b: [150, 0, 150, 0] },
    ],
    [
      'fractions take all the room',
      <Row width={300}>
        <Box id="a" layoutWeight={0.1} />
        <Box id="b" layoutWeight={0.2} />
      </Row>,
      { a: [0, 0, 100, 0], b: [100, 0, 200, 0] },
    ],
    [
      'switches off grow, basis and Blank',
      <Row width={300}>
        <Box id="a" w={10} flexGrow={1} flexBasis={50} />
        <Blank />
        <Box id="b" layoutWeight={1} />
      </Row>,
      { a: [0, 0, 10, 0], b: [10, 0, 290, 0] },
    ],
    [
      'what a maximum refuses stays unused',
      <Row width={300}>
        <Box layoutWeight={1} constraintSize={{ maxWidth: 50 }} />
        <Box id="b" layoutWeight={1} />
      </Row>,
      { b: [50, 0, 150, 0] },
    ],
    [
      'expands an unsized Column',
      <Column id="a">
        <Box layoutWeight={1} />
      </Column>,
      { a: [0, 0, 0, 780] },
    ],
    [
      'takes the viewport in a Scroll',
      <Scroll height={200}>
        <Column>
          <Box id="a" layoutWeight={1} />
        </Column>
      </Scroll>,
      { a: [0, 0, 0, 200] },
    ],
    [
      'is 0 when nothing is left',
      <Row width={50}>
        <Box w={80} />
        <Box id="a" w={20} layoutWeight={1} />
      </Row>,
      { a: [80, 0, 0, 0] },
    ],
  ]);
});

describe('displayPriority', () => {
  const widths = (width: number, priorities: number[]) =>
    render(
      <Row width={width} space={10}>
        {priorities.map((priority, key) => (
          <Box key={key} w={50} h={1} displayPriority={priority} />
        ))}
      </Row>,
    )
      .getAllByType(Stack)
      .map(({ rect }) => rect.width);

  test.each([
    [170, [2, 1, 3], [50, 50, 50]],
    [169, [2, 1, 3], [50, 0, 50]],
    [109, [2, 1, 3], [0, 0, 50]],
    [169, [2, 3, 2], [0, 50, 0]],
    [49, [2, 1, 3], [0, 0, 0]],
    [49, [1, 0, 1], [50, 50, 50]],
    [169, [2.1, 3, 2.9], [0, 50, 0]],
  ])('a width of %p and priorities %j leave %j', (width, priorities, expected) =>
    expect(widths(width, priorities)).toEqual(expected),
  );

  testFrames([
    [
      'any two priorities count beside a weight',
      <Row width={40}>
        <Box id="a" w={50} displayPriority={0} />
        <Box id="b" layoutWeight={1} />
      </Row>,
      { a: [0, 0, 0, 0], b: [0, 0, 40, 0] },
    ],
  ]);
});
