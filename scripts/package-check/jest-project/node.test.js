const { createElement: h } = require('react');
const { Row, Stack, Text } = require('react-arkui');
const { render } = require('react-arkui/testing');
require('react-arkui/matchers');

test('lays out with no DOM', () => {
  const view = render(
    h(
      Row,
      { width: 300 },
      h(Text, { width: 100 }, 'Fern'),
      h(Stack, { id: 'rest', layoutWeight: 1, height: 40 }),
    ),
  );

  expect(typeof document).toBe('undefined');
  expect(view.getById('rest')).toHaveRect({ x: 100, width: 200 });
  expect(view.getByText('Fern')).toBeLeftOf(view.getById('rest'));
  expect(() => expect(view.getById('rest')).toHaveRect({ width: 123 })).toThrow(/123/);
});
