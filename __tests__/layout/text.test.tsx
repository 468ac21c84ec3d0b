import { type ReactNode } from 'react';
import { Row, Span, Text, type TextProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, layout, testFrames } from '../support/frames';

watchConsole();

/** In this font every character is 10 wide. */
const MONO = { fontFamily: 'Mono', fontSize: 10, lineHeight: 20 };
const measureText = (text: string) => text.length * 10;

function textOf(children: ReactNode, props: TextProps = {}) {
  return render(
    <Text {...MONO} {...props}>
      {children}
    </Text>,
    { measureText },
  ).getByType(Text);
}

const ellipsis = { textOverflow: { overflow: 'Ellipsis' } } as const;

test.each<[string, TextProps, string[]]>([
  ['oak elm ash', { width: 70 }, ['oak elm', 'ash']],
  ['oak elm ash', { width: 69 }, ['oak', 'elm', 'ash']],
  ['oak\n\nelm\r\nash', {}, ['oak', '', 'elm', 'ash']],
  ['blue-green', { width: 80 }, ['blue-', 'green']],
  ['oak\u00a0elm ash', { width: 80 }, ['oak\u00a0elm', 'ash']],
  ['a sycamore', { width: 50 }, ['a', 'sycam', 'ore']],
  ['a sycamore', { width: 50, wordBreak: 'NORMAL' }, ['a', 'sycamore']],
  ['a sycamore', { width: 50, wordBreak: 'BREAK_ALL' }, ['a syc', 'amore']],
  ['春夏秋冬。雨', { width: 40 }, ['春夏秋', '冬。雨']],
  ['e\u0301e\u0301', { width: 1 }, ['e\u0301', 'e\u0301']],
  ['oak elm ash', { width: 40, maxLines: 2 }, ['oak', 'elm']],
  ['oak elm ash', { width: 40, maxLines: 2, ...ellipsis }, ['oak', 'elm…']],
  ['oak elm ash', { width: 40, ...ellipsis }, ['oak', 'elm', 'ash']],
  ['sycamore', { width: 50, maxLines: 1, ...ellipsis }, ['syca…']],
  ['oak', { width: 30, maxLines: 1, ...ellipsis }, ['oak']],
])('%j with %j breaks into %j', (text, props, lines) => expect(textOf(text, props).lines).toEqual(lines));

test.each<[string, TextProps, number, number]>([
  ['oak', {}, 30, 20],
  ['oak', { padding: 5, letterSpacing: 2 }, 46, 30],
  ['oak elm ash', { constraintSize: { maxWidth: 100 } }, 70, 40],
  ['', {}, 0, 0],
])('%j with %j is %p × %p', (text, props, width, height) =>
  expect(textOf(text, props).rect).toMatchObject({ width, height }),
);

testFrames([
  ['CJK is one em wide, and a line 1.172 em high', <Text id="a">春夏秋冬</Text>, { a: [0, 0, 64, 19] }],
  [
    'fontScale scales fp',
    <Text id="a" fontSize={25}>
      春
    </Text>,
    { a: [0, 0, 50, 59] },
    { fontScale: 2 },
  ],
  [
    'but not vp',
    <Text id="a" fontSize="25vp">
      春
    </Text>,
    { a: [0, 0, 25, 29] },
    { fontScale: 2 },
  ],
  [
    'a weight makes it wrap beside an icon',
    <Row width={100} alignItems="Top">
      <Box w={60} />
      <Text id="a" layoutWeight={1} lineHeight={20}>
        春夏秋冬
      </Text>
    </Row>,
    { a: [60, 0, 40, 40] },
  ],
]);

test('the default font is proportional, and wider in bold', () => {
  const widthOf = (text: string, props?: TextProps) =>
    render(<Text {...props}>{text}</Text>).getByType(Text).rect.width;
  expect(widthOf('illi')).toBeLessThan(widthOf('mwwm') / 2);
  expect(widthOf('rhododendron', { fontWeight: 'bold' })).toBeGreaterThan(widthOf('rhododendron'));
});

test('a measurer that throws is reported, and the width is estimated', () => {
  const onError = jest.fn();
  const fail = () => {
    throw new Error('no font');
  };
  expect(
    layout(
      <Text id="a" {...MONO}>
        春
      </Text>,
      { onError, measureText: fail },
    ).a,
  ).toEqual([0, 0, 10, 20]);
  expect(onError).toHaveBeenCalledWith(new Error('no font'));
});

describe('Span', () => {
  test('strings, numbers and Spans make one paragraph', () => {
    expect(
      textOf(
        <>
          {3} o<Span>ak el</Span>m
        </>,
        { width: 50 },
      ).lines,
    ).toEqual(['3 oak', 'elm']);
  });

  testFrames([
    [
      'the largest font sets the line, and a Span has the box of its glyphs',
      <Text id="a" fontSize={10}>
        春
        <Span id="b" fontSize={50}>
          夏
        </Span>
      </Text>,
      { a: [0, 0, 60, 59], b: [10, 0, 50, expect.closeTo(58.6) as number] },
    ],
    [
      'textAlign and align place the line',
      <Text width={100} height={60} lineHeight={20} textAlign="End" align="Bottom">
        <Span id="a">春</Span>
      </Text>,
      { a: [84, 40, 16, 20] },
    ],
  ]);

  test('a change inside a Span resizes the Text', () => {
    const app = (text: string) => (
      <Row>
        <Text>
          <Span>春{text}</Span>
        </Text>
        <Box id="a" />
      </Row>
    );
    const view = render(app('夏'));
    view.rerender(app('夏秋'));
    expect(view.getById('a').rect.x).toBe(48);
  });
});
