import router from '@ohos.router';
import { AppStorage } from 'react-arkui/arkts';
import 'react-arkui/matchers';
import { render } from 'react-arkui/testing';
import { expect, test, vi } from 'vitest';
import Counter from './Counter.ets';

vi.mock('@ohos.router', () => ({ default: { back: vi.fn() } }));

test.each([1, 2])('renders an .ets file, with fresh stores (%i)', () => {
  const view = render(<Counter />);
  view.click(view.getByText('Clicked 0 times on visit 1'));
  expect(view.getByText('Clicked 1 times on visit 1')).toHaveRect({ width: 200 });
  expect(AppStorage.get('visits')).toBe(1);
});

test('mocks a system module, and names a missing package', () => {
  const view = render(<Counter />);
  view.click(view.getByText('Back'));
  expect(router.back).toHaveBeenCalledTimes(1);
  expect(() => view.click(view.getByText('Track'))).toThrow(/Counter.ets:22.*ohpm install/);
});
