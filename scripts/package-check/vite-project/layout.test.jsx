import { Row, Stack, Text } from 'react-arkui';
import 'react-arkui/matchers';
import { render } from 'react-arkui/testing';
import { expect, test } from 'vitest';

test('lays out, and has the matchers without globals', () => {
  const view = render(
    <Row width={300}>
      <Text width={100}>Fern</Text>
      <Stack id="rest" layoutWeight={1} height={40} />
    </Row>,
  );

  expect(view.getById('rest')).toHaveRect({ x: 100, width: 200 });
  expect(view.getByText('Fern')).toBeLeftOf(view.getById('rest'));
  expect(() => expect(view.getById('rest')).toHaveRect({ width: 123 })).toThrow(/123/);
});
