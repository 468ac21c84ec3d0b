import { Scroll, TextInput } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { testFrames } from '../support/frames';

watchConsole();

testFrames([
  [
    'it is 40 high and as wide as its room',
    <TextInput id="a" margin={{ left: 10 }} />,
    { a: [10, 0, 350, 40] },
  ],
  ['a large font makes it taller', <TextInput id="a" width={100} fontSize={50} />, { a: [0, 0, 100, 75] }],
  [
    'in endless room it is 100% wide',
    <Scroll scrollable="Horizontal" width={200}>
      <TextInput id="a" />
    </Scroll>,
    { a: [0, 0, 200, 40] },
  ],
]);

test.each([
  [{}, 'a1b2'],
  [{ maxLength: 3 }, 'a1b'],
  [{ type: 'Number' }, '12'],
] as const)('with %j, typing and Enter report %p', (props, value) => {
  const [onChange, onSubmit] = [jest.fn(), jest.fn()];
  const view = render(<TextInput {...props} onChange={onChange} onSubmit={onSubmit} />);
  view.enterText(view.getByType(TextInput), 'a1b2');
  view.press('Enter');
  expect([onChange.mock.calls, onSubmit.mock.calls]).toEqual([[[value]], [[value]]]);
});
