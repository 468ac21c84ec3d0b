import { Column, Row, Stack, TabContent, Tabs, Text } from 'react-arkui';
import { serializer } from 'react-arkui/matchers';
import { render } from 'react-arkui/testing';

// Users commit this format. A change that fails here would fail every one of their snapshots.

function scene() {
  return render(
    <Column id="page" width={100} alignItems="Start">
      <Text id='a"b' width="100px" height={20} offset={{ x: -5 }}>
        {'Oak\n"old"'}
      </Text>
      <Row visibility="None">
        <Stack />
      </Row>
    </Column>,
    { width: 200, height: 300, density: 3 },
  );
}

test('a view prints as its tree of rectangles', () => {
  expect(serializer.serialize(scene(), {}, '').split('\n')).toEqual([
    '<Surface> 200x300 at 0,0',
    '  <Column id="page"> 100x20 at 0,0',
    String.raw`    <Text id="a\"b"> "Oak\n\"old\"" 33.33x20 at -5,0`,
    '    <Row> not laid out',
  ]);
});

test('the serializer is registered, and a node prints from itself down at any depth', () => {
  const view = render(
    <Row id="row">
      <Stack width={10} height={5} />
    </Row>,
  );
  expect({ row: view.getById('row') }).toMatchInlineSnapshot(`
    {
      "row": <Row id="row"> 10x5 at 0,0
        <Stack> 10x5 at 0,0,
    }
  `);
});

test('the inner parts of a component are left out', () => {
  const view = render(
    <Tabs>
      <TabContent tabBar="Trees" />
    </Tabs>,
  );
  expect(serializer.serialize(view, {}, '').match(/<[^>]+>/g)).toEqual([
    '<Surface>',
    '<Tabs>',
    '<Text>',
    '<TabContent>',
  ]);
});

test('text is printed whole', () => {
  const text = 'moss '.repeat(100);
  expect(serializer.serialize(render(<Text>{text}</Text>), {}, '')).toContain(text);
});

test.each([null, undefined, 1, 'text', {}, []])('%p is left to the runner', (value) => {
  expect(serializer.test(value)).toBe(false);
});
