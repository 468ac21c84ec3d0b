import { Column, Row, TabContent, Tabs } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { page, places, setUp } from './support';

beforeEach(() => jest.spyOn(console, 'error').mockImplementation(() => undefined));
afterEach(() => jest.restoreAllMocks());

test.each([
  ['index', -1],
  ['vertical', 'yes'],
  ['barPosition', 'Top'],
  ['barMode', 'Wide'],
  ['barWidth', 'wide'],
  ['barHeight', -1],
  ['barOverlap', 1],
  ['barBackgroundColor', 'no colour'],
  ['scrollable', 'no'],
  ['animationDuration', -1],
  ['edgeEffect', 'Bounce'],
  ['nestedScroll', { scrollForward: 'BOTH' }],
  ['dir', 'Up'],
  ['onChange', 5],
  ['onTabBarClick', 5],
])('%s = %p warns once, in the name of the Tabs, which still work', (name, value) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const { view, choose } = setUp({ [name]: value });
  choose('B');
  expect(view.getById('B').rect).toEqual({ x: 0, y: 56, width: 360, height: 544 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`<Tabs id="tabs"> got an invalid ${name}`)]]);
});

test('a handler that throws is reported, and the next turn works', () => {
  const onError = jest.fn();
  const onChange = (): void => {
    throw new Error('No network');
  };
  const { view, choose } = setUp({ onChange }, { onError });
  choose('B');
  choose('C');
  expect([places(view), onError.mock.calls.length]).toEqual([{ C: 0 }, 2]);
});

test('a TabContent takes one child', () => {
  const crowded = (
    <TabContent>
      <Row />
      <Column />
    </TabContent>
  );
  expect(() => render(<Tabs>{crowded}</Tabs>)).toThrow('<TabContent> takes one child but has 2');
});

test.each([
  [
    <Tabs key="row">
      <Row />
    </Tabs>,
    '<Row> cannot be a child of <Tabs>. Wrap it in <TabContent>.',
  ],
  [<Tabs key="string">Home</Tabs>, 'cannot be a child of <Tabs>.'],
  [
    <Column key="stray">{page('A')}</Column>,
    '<TabContent> cannot be a child of <Column>. Put it directly inside <Tabs>.',
  ],
])('a wrong structure is named in the words of the app (%#)', (element, message) => {
  expect(() => render(element)).toThrow(message);
});
