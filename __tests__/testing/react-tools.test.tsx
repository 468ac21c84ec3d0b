import { captureOwnerStack, Profiler, type ReactNode } from 'react';
import { Text } from 'react-arkui';
import { render } from 'react-arkui/testing';

test('a Profiler times what is inside it', () => {
  const onRender = jest.fn();
  const now = jest.spyOn(performance, 'now');
  let time = 0;
  now.mockImplementation(() => time);
  function Slow(): ReactNode {
    time += 7;
    return <Text>Moss</Text>;
  }
  render(
    <Profiler id="slow" onRender={onRender}>
      <Slow />
    </Profiler>,
  );
  now.mockRestore();
  expect(onRender.mock.calls.map((call) => call.slice(0, 3))).toEqual([['slow', 'mount', 7]]);
});

test('a component has its owner stack', () => {
  const report = jest.fn();
  function Leaf(): null {
    report(captureOwnerStack());
    return null;
  }
  const Branch = () => <Leaf />;
  render(<Branch />);
  expect(report).toHaveBeenCalledWith(expect.stringContaining('Branch'));
});
