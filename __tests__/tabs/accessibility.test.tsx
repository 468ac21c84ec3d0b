/** @jest-environment jsdom */
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Button, Row, Surface, TabContent, Tabs, type TabsProps } from 'react-arkui';
import { pages } from './support';

function app(props: TabsProps = {}) {
  return (
    <Surface reducedMotion>
      <Tabs {...props}>{props.children ?? pages('ABC')}</Tabs>
    </Surface>
  );
}

const tab = (name: string): HTMLElement => screen.getByRole('tab', { name });
const selected = (): string | null => screen.getByRole('tab', { selected: true }).textContent;

test('has a tablist with one stop for the Tab key, and the panel that its selected tab names', () => {
  render(app({ index: 1 }));
  const tabs = screen.getAllByRole('tab');
  expect([...screen.getByRole('tablist').children]).toEqual(tabs);
  expect(tabs.map(({ tabIndex }) => tabIndex)).toEqual([-1, 0, -1]);
  expect(selected()).toBe('B');
  expect(screen.getAllByRole('tabpanel')).toEqual([screen.getByRole('tabpanel', { name: 'B' })]);
});

test('an element in the bar names its tab and its panel', () => {
  render(app({ children: <TabContent tabBar={<Row width={9} height={9} accessibilityText="Home" />} /> }));
  expect(screen.getByRole('tabpanel', { name: 'Home' }).getAttribute('aria-labelledby')).toBe(tab('Home').id);
});

test('the ids of tabs differ across Surfaces', () => {
  render(app());
  render(app());
  expect(new Set(screen.getAllByRole('tab').map(({ id }) => id)).size).toBe(6);
});

test('a vertical bar says so', () => {
  render(app({ vertical: true }));
  expect(screen.getByRole('tablist').getAttribute('aria-orientation')).toBe('vertical');
});

test('a click selects and underlines a tab', () => {
  const { container } = render(app());
  fireEvent.click(tab('C'));
  expect(screen.getByRole('tabpanel').dataset.id).toBe('C');
  const lines = [...container.querySelectorAll('[data-part="underline"]')];
  expect(lines.map((line) => line.parentElement)).toEqual([tab('C')]);
});

test.each<[TabsProps, string[], string]>([
  [{}, ['ArrowRight'], 'B'],
  [{}, ['ArrowRight', 'ArrowRight', 'ArrowRight'], 'A'],
  [{}, ['ArrowLeft'], 'C'],
  [{}, ['End'], 'C'],
  [{}, ['End', 'Home'], 'A'],
  [{}, ['ArrowDown'], 'A'],
  [{ dir: 'Rtl' }, ['ArrowLeft'], 'B'],
  [{ vertical: true }, ['ArrowDown'], 'B'],
  [{ vertical: true }, ['ArrowUp'], 'C'],
  [{ vertical: true }, ['ArrowRight'], 'A'],
  [{ scrollable: false }, ['ArrowRight'], 'B'],
])('with %j the keys %j focus and select %s', (props, keys, name) => {
  render(app(props));
  act(() => tab('A').focus());
  for (const key of keys) fireEvent.keyDown(document.activeElement as Element, { key });
  expect([selected(), document.activeElement]).toEqual([name, tab(name)]);
  expect(screen.getByRole('tabpanel').dataset.id).toBe(name);
});

test.each(['Enter', ' '])('%p selects the focused tab', (key) => {
  render(app());
  fireEvent.keyDown(tab('B'), { key });
  expect(selected()).toBe('B');
});

test('arrow keys inside a page do not turn it', () => {
  const first = (
    <TabContent key="A" tabBar="A">
      <Button>Save</Button>
    </TabContent>
  );
  render(app({ children: [first, ...pages('B')] }));
  fireEvent.keyDown(screen.getByRole('button'), { key: 'ArrowRight' });
  expect(selected()).toBe('A');
});

test('the focus stays on a tab that moves', () => {
  const { rerender } = render(app());
  act(() => tab('A').focus());
  rerender(app({ children: pages('BCA') }));
  expect(document.activeElement).toBe(tab('A'));
});

test('barBackgroundColor paints behind the tabs', () => {
  render(app({ barBackgroundColor: '#102030' }));
  expect(tab('A').closest<HTMLElement>('[style*="background"]')?.style.backgroundColor).toBe(
    'rgb(16, 32, 48)',
  );
});
