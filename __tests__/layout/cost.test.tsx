import { type ReactElement, type ReactNode } from 'react';
import { Button, Column, Flex, LayoutPolicy, Row, Span, Text } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';

watchConsole();

/** The solver runs that it takes to go from one element to another. */
function costOf(before: ReactElement, after: ReactElement): number {
  const view = render(before);
  const { measured } = view.stats();
  view.rerender(after);
  return view.stats().measured - measured;
}

function page(changing: ReactNode): ReactElement {
  return (
    <Column>
      {Array.from({ length: 200 }, (_, key) => (
        <Row key={key} margin={{ top: 1 }}>
          <Text>Row {key}</Text>
        </Row>
      ))}
      {changing}
    </Column>
  );
}

test.each<[string, (second: boolean) => ReactNode, number]>([
  [
    'the same props again',
    () => (
      <Button padding={{ left: 1 }}>
        <Text>
          a<Span>b</Span>
        </Text>
      </Button>
    ),
    0,
  ],
  [
    'paint props',
    (on) => (
      <Text
        opacity={on ? 1 : 0.5}
        zIndex={+on}
        backgroundColor={+on}
        borderRadius={+on}
        enabled={on}
        clip={on}
        onClick={() => on}
      >
        a
      </Text>
    ),
    0,
  ],
  [
    'text colours',
    (on) => (
      <>
        <Button fontColor={+on}>a</Button>
        <Text fontColor={+on}>
          a<Span fontColor={+on}>b</Span>
        </Text>
      </>
    ),
    0,
  ],
  ['shifts', (on) => <Box offset={{ x: +on }} translate={{ y: +on }} />, 0],
  [
    'the text of a Text with a size',
    (on) => (
      <Text width={50} height={20}>
        {String(on)}
      </Text>
    ),
    1,
  ],
  [
    'a change in a box with a size',
    (on) => (
      <Box w={50} h={50}>
        <Row>
          <Text>{String(on)}</Text>
          <Text>b</Text>
        </Row>
      </Box>
    ),
    3,
  ],
  [
    'a change that reaches a Column already as tall as the page',
    (on) => (
      <Row>
        <Text>{on ? 'two\nlines' : 'one'}</Text>
      </Row>
    ),
    3,
  ],
])('%s: only the path of the change is solved', (_, changing, runs) => {
  expect(costOf(page(changing(false)), page(changing(true)))).toBe(runs);
});

test('a keyed move measures no child', () => {
  const list = (keys: string[]) => (
    <Column width={99} height={99}>
      {keys.map((key) => (
        <Text key={key}>{key}</Text>
      ))}
    </Column>
  );
  expect(costOf(list(['a', 'b', 'c']), list(['c', 'a', 'b']))).toBe(1);
});

const axisAt = (level: number) => (level % 2 ? 'Row' : 'Column');

type Nest = (inner: ReactElement, level: number) => ReactElement;

function runsAt(depth: number, nest: Nest): number {
  let element = <Text>leaf</Text>;
  for (let level = 0; level < depth; level++) element = nest(element, level);
  return render(element).stats().measured;
}

test.each<[string, Nest]>([
  ['unsized rows and columns', (inner, level) => (level % 2 ? <Row>{inner}</Row> : <Column>{inner}</Column>)],
  [
    'stretch',
    (inner) => (
      <Flex direction="Column" height="auto" alignItems="Stretch" padding={1}>
        {inner}
      </Flex>
    ),
  ],
  [
    'alternating stretch',
    (inner, level) => (
      <Flex direction={axisAt(level)} width="auto" height="auto" alignItems="Stretch" padding={1}>
        {inner}
      </Flex>
    ),
  ],
  [
    'weights',
    (inner, level) => (
      <Flex direction={axisAt(level)} layoutWeight={1}>
        {inner}
        <Box w={1} h={1} />
      </Flex>
    ),
  ],
  [
    'matchParent',
    (inner) => (
      <Column width={LayoutPolicy.matchParent}>
        <Column>
          {inner}
          <Box w={9} h={1} />
        </Column>
      </Column>
    ),
  ],
  [
    'shrinking',
    (inner) => (
      <Flex>
        {inner}
        <Box w={1} h={1} flexShrink={0} />
      </Flex>
    ),
  ],
  ['baselines', (inner) => <Flex alignItems="Baseline">{inner}</Flex>],
])('nested %s cost in proportion to the depth', (_, nest) => {
  expect(runsAt(32, nest)).toBeLessThan(2.5 * runsAt(16, nest));
});

// Here every level gives all below it another size, so they have to be measured again.
test.each<[string, Nest]>([
  [
    'stretch',
    (inner, level) =>
      level % 2 ? (
        <Row alignSelf="Stretch">
          {inner}
          <Box w={1} h={1} />
        </Row>
      ) : (
        <Column alignSelf="Stretch">
          {inner}
          <Box w={1} h={1} />
        </Column>
      ),
  ],
  [
    'growth',
    (inner, level) => (
      <Flex direction={axisAt(level)} flexGrow={1}>
        {inner}
        <Box w={1} h={1} />
      </Flex>
    ),
  ],
])('nested %s beside siblings costs the square of the depth at most', (_, nest) => {
  expect(runsAt(64, nest)).toBeLessThan(4 * runsAt(32, nest));
});

test('a row that comes out the same size leaves its Column alone', () => {
  const page = (label: string) => (
    <Column>
      <Row width={300}>
        <Text id="label">{label}</Text>
      </Row>
      <Text id="below">Fern</Text>
    </Column>
  );
  const view = render(page('Moss'));
  const [before, { y }] = [view.stats().measured, view.getById('below').rect];

  view.rerender(page('Mosses'));
  // The Text, which is wider now, and the Row, which is not.
  expect(view.stats().measured - before).toBe(2);
  view.rerender(page('Moss\nand lichen'));
  expect(view.getById('below').rect.y).toBeGreaterThan(y);
});
