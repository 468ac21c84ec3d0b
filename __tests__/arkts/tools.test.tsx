import 'react-arkui/matchers';
import { render } from 'react-arkui/testing';
import Shelf from './ets/Shelf.ets';

jest.mock('@ohos.router', () => ({ back: jest.fn() }));

test('an .ets file imports a .ts file, and a stack trace has the lines of both', () => {
  const view = render(<Shelf />);
  expect(view.getByText('Low')).toBeDefined();
  const stack = /stock\.ts:7:\d+\)\n.*Shelf\.ets:14:9/;
  expect(() => view.click(view.getByText('Take'))).toThrow(
    expect.objectContaining({ stack: expect.stringMatching(stack) }),
  );
});

test('an import is found whatever its capitals, as on Windows', () => {
  expect(jest.requireActual('./ets/model/reexport').Level.Full).toBe(1);
});

test('a mock replaces one system module, and no other', () => {
  const view = render(<Shelf />);
  view.click(view.getByText('Leave'));
  expect(jest.requireMock('@ohos.router').back).toHaveBeenCalledTimes(1);
  expect(() => view.click(view.getByText('Buzz'))).toThrow(
    '@ohos.vibrator.vibrate (__tests__/arkts/ets/Shelf.ets:17)',
  );
});

test('the advisor and the inspector name the file and line', () => {
  const view = render(<Shelf />);
  const source = '__tests__/arkts/ets/Shelf.ets:19';
  expect(view.audit()).toContainEqual(expect.objectContaining({ rule: 'overflow', source }));
  expect(() => expect(view).toHaveNoLayoutIssues()).toThrow(source);
  expect(view.explain(view.getByText('Too wide'))).toContain(`<Text> (${source})`);
});
