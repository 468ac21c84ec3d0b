/** @jest-environment jsdom */
const { fireEvent, render, screen } = require('@testing-library/react');
const { createElement: h } = require('react');
const { Column, Surface, Text } = require('react-arkui');
require('react-arkui/matchers');

test('paints a Surface that Testing Library can query and click, without a warning', () => {
  const logs = [jest.spyOn(console, 'error'), jest.spyOn(console, 'warn')];
  const onClick = jest.fn();
  render(h(Surface, null, h(Column, { padding: 20 }, h(Text, { width: 100, height: 40, onClick }, 'Fern'))));
  fireEvent.click(screen.getByText('Fern'));

  expect(screen.getByText('Fern')).toHaveRect({ x: 20, y: 20, width: 100, height: 40 });
  expect(onClick).toHaveBeenCalledTimes(1);
  for (const log of logs) expect(log).not.toHaveBeenCalled();
});
