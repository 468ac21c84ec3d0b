import type * as React from 'react';
import type * as Ark from 'react-arkui';
import type * as Testing from 'react-arkui/testing';
import { watchConsole } from '../support/console';

watchConsole();

const { NODE_ENV } = process.env;
process.env.NODE_ENV = 'production';
jest.resetModules();
const react = jest.requireActual<typeof React>('react');
const ark = jest.requireActual<typeof Ark>('react-arkui');
const testing = jest.requireActual<typeof Testing>('react-arkui/testing');
const h = react.createElement;
afterAll(() => void (process.env.NODE_ENV = NODE_ENV));

test('the production build of React is loaded', () => expect(react.act).toBeUndefined());

test('rendering, layout effects, input and events are all synchronous', () => {
  const onAreaChange = jest.fn();
  function App() {
    const [width, setWidth] = react.useState(10);
    react.useEffect(() => setWidth(20), []);
    return h(ark.Stack, { id: 'a', width, height: 10, onClick: () => setWidth(width + 5), onAreaChange });
  }
  const view = testing.render(h(App));
  expect(view.getById('a').rect.width).toBe(20);
  view.click(view.getById('a'));
  expect(onAreaChange).toHaveBeenLastCalledWith(expect.anything(), expect.objectContaining({ width: 25 }));
});

test('a bad value falls back without a warning', () => {
  expect(testing.render(h(ark.Stack, { id: 'a', width: 'wide' })).getById('a').rect.width).toBe(0);
});

test('bad structure still throws', () => {
  expect(() => testing.render(h(ark.Row, null, 'Moss'))).toThrow('Wrap it in <Text>');
});
