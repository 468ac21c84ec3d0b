/** @jest-environment jsdom */
import type { ReactNode } from 'react';
import { createRoot, List, ListItem, Refresh, Stack, Swiper } from 'react-arkui';
import { act, fireEvent } from '@testing-library/react';
import { watchConsole } from '../support/console';
import { Box } from '../support/frames';
import { byId } from './support/page';

watchConsole();
jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick', 'setImmediate'] });

const refresh = (refreshing: boolean) => (
  <Refresh refreshing={refreshing}>
    <Box w={100} h={300} />
  </Refresh>
);

const swipeable = (
  <List>
    <ListItem
      id="it"
      width={300}
      height={50}
      swipeAction={{ end: { builder: <Box w={50} />, onAction() {} } }}
    />
  </List>
);

const press = (key: string) => () => {
  act(() => byId('it').focus());
  fireEvent.keyDown(byId('it'), { key });
};

function mount(element: ReactNode) {
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  act(() => root.render(element));
  return root;
}

const advance = (ms: number) => act(() => jest.advanceTimersByTime(ms));

test.each<[string, ReactNode, () => unknown]>([
  ['a Refresh that is opening', refresh(true), () => undefined],
  ['a spinner', refresh(true), () => advance(2000)],
  ['an item that is opening', swipeable, press('ArrowLeft')],
  ['an item that is sliding out', swipeable, press('Delete')],
  [
    'a Swiper that is turning',
    <Swiper key="" id="it" width={99} height={99} displayArrow onAnimationEnd={() => undefined}>
      <Box />
      <Box />
    </Swiper>,
    press('ArrowRight'),
  ],
])('%s leaves no timer when it is removed', (_, element, start) => {
  const root = mount(element);
  start();
  advance(40);
  expect(jest.getTimerCount()).toBeGreaterThan(0);
  act(() => root.render(<Box />));
  expect(jest.getTimerCount()).toBe(0);
  act(() => root.unmount());
});

test('a spinner stops when its refresh ends out of sight', () => {
  const root = mount(<Stack>{refresh(true)}</Stack>);
  advance(1000);
  act(() => root.render(<Stack visibility="None">{refresh(false)}</Stack>));
  advance(1000);
  expect(jest.getTimerCount()).toBe(0);
  act(() => root.unmount());
});
