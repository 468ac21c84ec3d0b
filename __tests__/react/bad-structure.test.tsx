import { type ReactElement } from 'react';
import { Button, Divider, Grid, GridItem, GridRow, Image, Row, Scroll, Span, Text } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, framesOf, layout } from '../support/frames';
import { Boundary } from '../support/react';

const logged = watchConsole();

function nested(depth: number): ReactElement {
  let element = <Box id="leaf" w={1} h={1} />;
  for (let level = 1; level < depth; level++) element = <Row>{element}</Row>;
  return element;
}

describe.each<[string, () => ReactElement, RegExp]>([
  ['a string in a Row', () => <Row>Moss</Row>, /"Moss" cannot be a child of <Row>. Wrap it in <Text>/],
  ['a string at the top', () => <>Moss</>, /"Moss" cannot be at the top/],
  [
    'a Text in a Grid',
    () => (
      <Grid>
        <Text />
      </Grid>
    ),
    /<Text> cannot be a child of <Grid>. Wrap it in <GridItem>/,
  ],
  [
    'a Text in a GridRow',
    () => (
      <GridRow>
        <Text />
      </GridRow>
    ),
    /<Text> cannot be a child of <GridRow>. Wrap it in <GridCol>/,
  ],
  [
    'a GridItem in a Row',
    () => (
      <Row>
        <GridItem />
      </Row>
    ),
    /<GridItem> cannot be a child of <Row>. Put it directly inside <Grid>/,
  ],
  [
    'a Span in a Button',
    () => (
      <Button>
        <Span />
      </Button>
    ),
    /<Span> cannot be a child of <Button>. Put it directly inside <Text>/,
  ],
  [
    'a Row in a Text',
    () => (
      <Text>
        <Row />
      </Text>
    ),
    /<Row> cannot be a child of <Text>. <Text> takes only strings and <Span>/,
  ],
  [
    'a child of a Divider',
    () => <Divider {...({ children: <Row /> } as any)} />,
    /<Divider> takes no children/,
  ],
  [
    'three children in a Scroll',
    () => (
      <Scroll>
        <Row />
        <Text />
        <Row />
      </Scroll>
    ),
    /<Scroll> takes one child but has 3, starting with <Row> and <Text>. Wrap them/,
  ],
  [
    'a label beside a child in a Button',
    () => (
      <Button>
        <Image />
        Save
      </Button>
    ),
    /<Button> takes one child but has 2, starting with <Image> and "Save"/,
  ],
  [
    'a DOM element',
    () => (
      <Row>
        <div />
      </Row>
    ),
    /<div> cannot be inside a <Surface>/,
  ],
  ['a tree that is too deep', () => nested(600), /nested in more than 500 components/],
])('%s', (_, bad, message) => {
  test('throws, and the next render works', () => {
    const view = render(<Row />);
    expect(() => view.rerender(bad())).toThrow(message);
    view.rerender(<Box id="a" w={5} h={5} />);
    expect(framesOf(view)).toEqual({ a: [0, 0, 5, 5] });
  });

  test('is caught once by a boundary, and its siblings stay', () => {
    const view = render(
      <>
        <Boundary fallback={(text) => <Text>{text}</Text>}>{bad()}</Boundary>
        <Box id="a" w={5} h={5} />
      </>,
    );
    expect(view.getByType(Text).text).toMatch(message);
    expect(framesOf(view)).toEqual({ a: [0, 0, 5, 5] });
    expect(logged.errors()).toHaveLength(1);
  });
});

test('a second child that comes later throws too', () => {
  const app = (more: boolean) => (
    <Scroll>
      {more && <Text />}
      <Row />
    </Scroll>
  );
  const view = render(app(false));
  expect(() => view.rerender(app(true))).toThrow('takes one child');
});

test('a tree 500 deep is laid out', () => expect(layout(nested(500))).toEqual({ leaf: [0, 0, 1, 1] }));
