import type { ReactElement } from 'react';
import {
  Blank,
  Column,
  Divider,
  Flex,
  Grid,
  GridCol,
  GridItem,
  GridRow,
  List,
  ListItem,
  RelativeContainer,
  Row,
  Scroll,
  Span,
  Stack,
  Text,
} from 'react-arkui';
import { render } from 'react-arkui/testing';

function explain(element: ReactElement, options = {}) {
  const view = render(element, options);
  return view.explain(view.getById('it'));
}

const it = (props: object = {}) => <Stack id="it" {...props} />;
const fixed = <Stack width={100} height={30} />;
const inRow = (first: ReactElement, second = fixed) => (
  <Row id="row" width={300} height={50}>
    {first}
    {second}
  </Row>
);

test('gives the constraint, the rule of each axis and the spacing, in vp', () => {
  const element = (
    <Column id="card" width={220} padding={10}>
      <Stack id="it" width="50%" margin={{ top: 4 }} padding={5}>
        <Row id="icon" width={20} height={20} />
      </Stack>
    </Column>
  );
  expect(explain(element, { density: 2 }).split('\n')).toEqual([
    '<Stack id="it"> 100×30 at 60,14',
    '  constraint  width 0 to 200, height 0 to 760, from <Column id="card">',
    '  width       100: declared as "50%", where 100% is 200, the inner width of <Column id="card">',
    '  height      30: fits its content: its child <Row id="icon">, plus 10 of padding and border',
    '  margin      top 4',
    '  padding     5',
  ]);
});

test.each<[string, ReactElement]>([
  ['100% is 360, the width of the window', it({ size: { width: '10%' } })],
  [
    '100% is 180, the width of <Column id="outer"> less 20 of spacing on the way (<Row id="inner"> has no definite width)',
    <Column id="outer" width={200}>
      <Row id="inner" padding={10}>
        {it({ width: '50%' })}
      </Row>
    </Column>,
  ],
  [
    '100% is 180, the width of its lane in <List>',
    <List lanes={2}>
      <ListItem id="it" width="50%" height={10} />
    </List>,
  ],
  [
    '50: layoutWeight 1 of 6 in all, sharing the 300 left in <Row id="row">',
    inRow(it({ layoutWeight: 1 }), <Stack layoutWeight={5} />),
  ],
  [
    'less 10 of margin, which overrides the declared 20',
    inRow(it({ layoutWeight: 1, width: 20, margin: 5 })),
  ],
  ['200: grown from 20 by flexGrow 1', inRow(it({ width: 20, flexGrow: 1 }))],
  ['200: shrunk from 250 by flexShrink 2', inRow(it({ width: 250, flexShrink: 2 }))],
  ['70: flexBasis 70', inRow(it({ flexBasis: 70 }))],
  ['200: a Blank takes the free room', inRow(<Blank id="it" />)],
  ['50: stretched across <Row id="row"> by alignSelf', inRow(it({ alignSelf: 'Stretch' }))],
  ['50: matchParent, the room in <Row id="row">', inRow(it({ height: 'matchParent' }))],
  [
    '40: declared as 90; capped by constraintSize maxWidth 40',
    it({ width: 90, constraintSize: { maxWidth: 40 } }),
  ],
  ['raised by constraintSize minWidth "50%", where 100% is 360', it({ constraintSize: { minWidth: '50%' } })],
  ['20: declared as 5; raised to hold its padding and border', it({ width: 5, padding: 10 })],
  ['height      50: aspectRatio 2, from its width of 100', it({ width: 100, aspectRatio: 2 })],
  ['width       80: aspectRatio 2, from its height of 40', it({ height: 40, aspectRatio: 2 })],
  ['10: declared as 10.4; rounded to pixels from 10.4', it({ width: 10.4 })],
  ['360: declared as 500; cut to the room in the window', <Scroll id="it" width={500} />],
  ['height unbounded, from <Scroll>', <Scroll>{it()}</Scroll>],
  ['360: a Flex with no width fills the room in the window', <Flex id="it">{fixed}</Flex>],
  ['1: the stock size of a Divider', <Divider id="it" />],
  [
    '200: fits its content: its 2 children end to end',
    <Row id="it">
      {fixed}
      {fixed}
    </Row>,
  ],
  [
    'its 4 children end to end; that takes all the room in the window',
    <Row id="it">
      {fixed}
      {fixed}
      {fixed}
      {fixed}
    </Row>,
  ],
  ['fits its content: 2 lines of text', <Text id="it">{'Oak\nAsh'}</Text>],
  [
    'the box around its glyphs in <Text>',
    <Text>
      <Span id="it">Oak</Span>
    </Text>,
  ],
  [
    '120: the tracks of its cell in <Grid>',
    <Grid columnsTemplate="1fr 2fr">
      <GridItem id="it" height={9} />
    </Grid>,
  ],
  [
    '90: the columns of its span in <GridRow>',
    <GridRow>
      <GridCol id="it" span={3} />
    </GridRow>,
  ],
  [
    '360: the room between the anchors of its alignRules',
    <RelativeContainer>
      {it({
        alignRules: {
          left: { anchor: '__container__', align: 'Start' },
          right: { anchor: '__container__', align: 'End' },
        },
      })}
    </RelativeContainer>,
  ],
  ['<Row> around it has visibility None', <Row visibility="None">{it()}</Row>],
  [
    'has no room for it at displayPriority 1',
    inRow(it({ width: 250 }), <Stack width={100} displayPriority={2} />),
  ],
  [
    'it is out of view in <List>',
    <List cachedCount={0}>
      <ListItem height={900} />
      <ListItem height={900} />
      <ListItem id="it" />
    </List>,
  ],
])('says %s', (words, element) => {
  expect(explain(element)).toContain(words);
});

test('measures nothing, and refuses what is not a component of the view', () => {
  const view = render(inRow(it({ layoutWeight: 1 })));
  const [node, before] = [view.getById('it'), view.stats()];
  view.explain(node);
  expect(view.stats()).toEqual(before);
  expect(() => view.explain('it' as any)).toThrow("explain() needs a component from this view's queries");
  view.rerender(null);
  expect(view.explain(node)).toContain('it has been unmounted');
});
