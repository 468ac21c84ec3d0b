import fc from 'fast-check';
import { Grid, GridItem, Text } from 'react-arkui';
import { render, type View } from 'react-arkui/testing';
import { check, ignoreWarnings } from './support/check';

ignoreWarnings();

/** Hands a string to the parsers of lengths, calc(), colours, templates, angles and font families. */
function expectParsed(view: View, text: string): void {
  view.rerender(
    <Grid
      id="grid"
      columnsTemplate={text}
      margin={text}
      backgroundColor={text}
      linearGradient={{ angle: text, colors: [] }}
    >
      <GridItem id="item" width={text} layoutWeight={text}>
        <Text id="text" fontSize={text} fontFamily={text} fontWeight={text as any}>
          moss
        </Text>
      </GridItem>
    </Grid>,
  );
  const numbers = view.getAllById(/./).flatMap(({ rect }) => Object.values(rect));
  expect(numbers.filter((each) => !Number.isFinite(each))).toEqual([]);
}

const NUMBERS = ['0', '1', '255', '.5', '1.', '1e9', '1e-320', '1e999', '999999999', '-1'];
const GRAMMARS: [string, string, string[]][] = [
  [
    'calc()',
    'calc(',
    ['calc(', '(', ')', ' + ', ' - ', '*', '/', '1vp', '1e9%', 'px', 'fp', 'lpx', '%', ' '],
  ],
  ['a length', '', ['vp', 'px', 'fp', 'lpx', '%', '+', '-', 'e', ' ']],
  ['a colour', 'rgba(', ['#', 'rgb(', ',', ',0,0,', ')', 'ff', ' ']],
  [
    'a template',
    'repeat(',
    ['repeat(', 'auto-fill, ', 'auto-fit, ', 'auto-stretch, ', ',', ')', 'fr ', 'px ', '% ', 'auto', ' '],
  ],
];

test.each(GRAMMARS)('any run of the tokens of %s gives finite geometry', (_, opening, tokens) => {
  const view = render(null);
  const anyRun = fc.string({ unit: fc.constantFrom(...tokens, ...NUMBERS), maxLength: 7 });
  const anyText = fc.oneof(
    anyRun,
    anyRun.map((run) => `${opening}${run})`),
  );
  check(anyText, 150, (text) => expectParsed(view, text));
});

test('so does any string', () => {
  const view = render(null);
  check(fc.string({ unit: 'binary' }), 100, (text) => expectParsed(view, text));
});

// A parser that backtracked, or recursed for each token, would not come back from these.
test.each([
  ['', '1', '!'],
  ['', ' ', '!'],
  ['1', ' ', '1'],
  ['0.', '0', '1fr'],
  ['#', 'f', ''],
  ['rgba(0,0,0,0.', '1', '!'],
  ['calc(', '(', ''],
  ['calc(', ' ', '!'],
  ['calc(', '1', '!'],
  ['calc(', 'a', '!'],
  ['calc(', '1vp + ', '1vp)'],
  ['', 'repeat', '('],
  ['', 'repeat(', ''],
  ['repeat(', ' ', ','],
  ['repeat(auto-fill,', ' 1', ')'],
  ['', '1fr ', ''],
  ['', '",', ''],
])('%p, then %p for 200,000 characters, then %p', (start, repeated, end) => {
  expectParsed(render(null), start + repeated.repeat(200_000 / repeated.length) + end);
});
