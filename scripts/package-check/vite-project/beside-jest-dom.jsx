import { useEffect, useState } from 'react';
import { Toggle } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { expect, test, vi } from 'vitest';

function Late() {
  const [shown, setShown] = useState(false);
  useEffect(() => void setTimeout(() => setShown(true), 60_000), []);
  return shown && <Toggle isOn />;
}

export function testBothSetsOfMatchers() {
  test('waits on fake timers, and has our matchers for nodes', async () => {
    vi.useFakeTimers();
    const toggle = await render(<Late />).findByRole('switch', { timeout: 60_000, interval: 10_000 });
    vi.useRealTimers();
    expect(toggle).toBeChecked();
    expect(() => expect(toggle).toHaveFocus()).toThrow('nothing has it');
  });

  test("has jest-dom's for elements", () => {
    expect.assertions(2);
    const input = Object.assign(document.createElement('input'), { value: 'Fern' });
    expect(input).toHaveValue('Fern');
    expect(input).not.toHaveFocus();
  });

  test("keeps jest-dom's messages", () => {
    const input = document.createElement('input');
    expect(() => expect(input).toHaveValue('Moss')).toThrow('Expected the element to have value');
    expect(() => expect(input).not.toHaveValue('')).toThrow('Expected the element not to have value');
  });
}
