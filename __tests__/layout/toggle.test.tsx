import { Toggle } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { Box, testFrames } from '../support/frames';

watchConsole();

testFrames([
  ['a switch has margins in physical pixels', <Toggle id="a" />, { a: [3, 7, 36, 20] }, { density: 2 }],
  [
    'each side and margin can be set alone',
    <Toggle id="a" width={60} margin={{ left: 0 }} />,
    { a: [0, 14, 60, 20] },
  ],
  ['a checkbox', <Toggle id="a" type="Checkbox" />, { a: [14, 14, 20, 20] }],
  [
    'a button wraps its label',
    <Toggle id="a" type="Button">
      静音
    </Toggle>,
    { a: [0, 0, 40, 28] },
  ],
  [
    'or its child',
    <Toggle id="a" type="Button">
      <Box id="b" w={10} h={10} />
    </Toggle>,
    { a: [0, 0, 26, 28], b: [8, 9, 10, 10] },
  ],
]);

test('a click flips it, and it follows isOn when that changes', () => {
  const onChange = jest.fn();
  const view = render(<Toggle isOn={false} onChange={onChange} />);
  const click = () => view.click(view.getByType(Toggle));
  click();
  view.rerender(<Toggle isOn={false} onChange={onChange} />);
  click();
  view.rerender(<Toggle isOn onChange={onChange} />);
  click();
  expect(onChange.mock.calls.flat()).toEqual([true, false, false]);
});
