import fc from 'fast-check';
import { Span, Text, TextInput, WordBreak, type TextProps } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { check } from './support/check';

watchConsole();

describe('the text that is handed to the measurer grows in proportion', () => {
  function costOf(text: string, props: TextProps): number {
    let units = 0;
    const measureText = ({ length }: string): number => ((units += length), 8 * length);
    const view = render(
      <Text id="a" fontFamily="serif" {...props}>
        {text}
      </Text>,
      { measureText },
    );
    expect(view.getById('a').lines.length).toBeGreaterThan(0);
    view.unmount();
    return units;
  }

  test.each<[string, string, number, TextProps]>([
    ['words', 'moss fern ', 1_000_000, {}],
    ['one word', 'm', 1_000_000, {}],
    ['one word that is kept whole', 'm', 200_000, { wordBreak: 'NORMAL' }],
    ['words that are each too wide', 'moss fern ', 100_000, { wordBreak: 'NORMAL', width: 10 }],
    ['one word with an ellipsis', 'm', 200_000, { maxLines: 2, textOverflow: { overflow: 'Ellipsis' } }],
    ['spaces', ' ', 200_000, {}],
    ['newlines', '\r\n', 100_000, {}],
    ['ideographs', '苔', 100_000, {}],
    ['flags', '🇳🇴', 50_000, {}],
    ['combining marks', '\u0301', 100_000, {}],
    ['Arabic', 'طحلب ', 50_000, {}],
  ])('for %s', (_, unit, length, props) => {
    const cost = (size: number): number => costOf(unit.repeat(size / unit.length), props);
    expect(cost(length)).toBeLessThanOrEqual(12 * cost(length / 10));
  });
});

/** Each is one character to a reader, whatever stands beside it. */
const CHARACTERS = [
  'm',
  '苔',
  '😀',
  '👩‍👩‍👧‍👦',
  '👍🏽',
  '🇳🇴',
  '1️⃣',
  'e\u0301\u0323',
  'שָׁ',
  'بِّ',
  'कि',
  '\u1112\u1161\u11ab',
  '-',
];

function isWhole(line: string): boolean {
  return CHARACTERS.reduce((rest, character) => rest.replaceAll(character, ''), line).trim() === '';
}

test('no line ends inside a character, and none is lost', () => {
  const view = render(null);
  const anyCase = fc.record({
    characters: fc.array(fc.constantFrom(...CHARACTERS, ' ', '\r\n'), { maxLength: 30, size: 'max' }),
    width: fc.nat(90),
    wordBreak: fc.constantFrom(...Object.values(WordBreak)),
    maxLines: fc.constantFrom(undefined, 1, 2),
    /** Where a Span begins, which may be inside a character. */
    seam: fc.nat(60),
  });
  check(anyCase, 300, ({ characters, seam, ...props }) => {
    const text = characters.join('');
    view.rerender(
      <Text id="a" textOverflow={{ overflow: 'Ellipsis' }} {...props}>
        {text.slice(0, seam)}
        <Span>{text.slice(seam)}</Span>
      </Text>,
    );
    const lines = view.getById('a').lines.map((line) => line.replace(/…$/, ''));
    expect(lines.filter((line) => !isWhole(line))).toEqual([]);
    const [shown, whole] = [lines.join(''), text].map((each) => each.replace(/\s/g, '')) as [string, string];
    expect(shown).toBe(props.maxLines ? whole.slice(0, shown.length) : whole);
  });
});

test('CRLF is one break, also across two Spans', () => {
  const view = render(
    <Text id="a">
      {'moss\r'}
      <Span>{'\nfern\r\n\r\nivy'}</Span>
    </Text>,
  );
  expect(view.getById('a').lines).toEqual(['moss', 'fern', '', 'ivy']);
});

test.each(CHARACTERS.filter(({ length }) => length > 1))(
  'maxLength keeps %p whole or leaves it out',
  (character) => {
    const entered = (maxLength: number): unknown => {
      const onChange = jest.fn();
      const view = render(<TextInput id="a" maxLength={maxLength} onChange={onChange} />);
      view.enterText(view.getById('a'), `m${character}m`);
      return onChange.mock.lastCall[0];
    };
    expect([entered(character.length), entered(character.length + 1)]).toEqual(['m', `m${character}`]);
  },
);

test('a Text that is no longer laid out has no lines, like one that never was', () => {
  const view = render(<Text id="a">moss</Text>);
  view.rerender(
    <Text id="a" visibility="None">
      moss
    </Text>,
  );
  expect(view.getById('a').lines).toEqual([]);
});
