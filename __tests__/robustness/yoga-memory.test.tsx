import { Flex } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { Box } from '../support/frames';

/** More boxes than are kept for reuse, so that each layout has to allocate them. */
const LONG_LINE = 3000;

test("Yoga's memory does not grow, however many long lines it has solved", () => {
  // The first flex layout in this file starts Yoga.
  const { Instance } = WebAssembly;
  const instantiate = jest
    .spyOn(WebAssembly, 'Instance')
    .mockImplementation((...args) => new Instance(...args));
  const boxes = Array.from({ length: LONG_LINE }, (_, key) => <Box key={key} layoutWeight={key + 1} h={1} />);
  const view = render(<Flex>{boxes}</Flex>);
  const { exports } = instantiate.mock.results[0]!.value as WebAssembly.Instance;
  const memory = Object.values(exports).find((each) => each instanceof WebAssembly.Memory)!;
  const before = memory.buffer.byteLength;

  // Were they not freed, these boxes would take more than the whole memory at 200 bytes each.
  for (let turn = 0; turn < before / 200 / LONG_LINE; turn++) view.resize({ width: 400 + turn });
  view.unmount();
  expect(memory.buffer.byteLength).toBe(before);
});
