import { NavPathStack } from 'react-arkui';

function stackOf(names: string): NavPathStack {
  const stack = new NavPathStack();
  [...names].forEach((name, param) => stack.pushPathByName(name, param));
  return stack;
}

test.each<[string, (stack: NavPathStack) => unknown, string, unknown?]>([
  ['pop', (stack) => stack.pop()?.name, 'ABA', 'C'],
  ['popToName', (stack) => stack.popToName('A'), 'A', 0],
  ['popToName of no page', (stack) => stack.popToName('X'), 'ABAC', -1],
  ['popToIndex', (stack) => stack.popToIndex(1), 'AB'],
  ['popToIndex past the top', (stack) => stack.popToIndex(9), 'ABAC'],
  ['clear', (stack) => stack.clear(), ''],
  ['replacePathByName', (stack) => stack.replacePathByName('X'), 'ABAX'],
  ['moveToTop', (stack) => stack.moveToTop('B'), 'AACB', 1],
  ['moveToTop of no page', (stack) => stack.moveToTop('X'), 'ABAC', -1],
  ['removeByName', (stack) => stack.removeByName('A'), 'BC', 2],
  ['removeByIndexes', (stack) => stack.removeByIndexes([0, 3, 3, 9]), 'BA', 2],
  [
    'removeByNavDestinationId',
    (stack) => stack.removeByNavDestinationId(stack.getPathStack()[1]!.navDestinationId!),
    'AAC',
    true,
  ],
  ['getIndexByName', (stack) => stack.getIndexByName('A'), 'ABAC', [0, 2]],
  ['getParamByName', (stack) => stack.getParamByName('A'), 'ABAC', [0, 2]],
  [
    'a singleton that moves',
    (stack) => stack.pushPath({ name: 'A' }, { launchMode: 'MOVE_TO_TOP_SINGLETON' }),
    'BACA',
  ],
  [
    'a singleton that pops',
    (stack) => stack.pushPath({ name: 'B' }, { launchMode: 'POP_TO_SINGLETON' }),
    'AB',
  ],
  [
    'a singleton that is new',
    (stack) => stack.pushPath({ name: 'X' }, { launchMode: 'POP_TO_SINGLETON' }),
    'ABACX',
  ],
  [
    'a singleton that replaces',
    (stack) => stack.replacePath({ name: 'B' }, { launchMode: 'MOVE_TO_TOP_SINGLETON' }),
    'AAB',
  ],
])('%s on ABAC', (_, change, names, result = undefined) => {
  const stack = stackOf('ABAC');
  expect([change(stack), stack.getAllPathName().join('')]).toEqual([result, names]);
});

test('an empty stack pops nothing, and a replace pushes', () => {
  const stack = new NavPathStack();
  expect(stack.pop()).toBeUndefined();
  stack.replacePath({ name: 'A' });
  expect(stack.size()).toBe(1);
});

test.each([
  [['saved'], ['saved']],
  [[false, true], [false]],
  [[false], []],
  [[], []],
])('pop(...%j) gives onPop the results %j', (args, results) => {
  const stack = new NavPathStack();
  const onPop = jest.fn();
  stack.pushPathByName('A', 7, onPop);
  stack.pop(...(args as []));
  expect(onPop.mock.calls).toEqual(
    results.map((result) => [{ info: expect.objectContaining({ param: 7 }), result }]),
  );
});

test('a page without a name, or a wrong launch mode, is an error that says so', () => {
  const stack = new NavPathStack();
  expect(() => stack.pushPath('A' as never)).toThrow('needs a page with a name, but got "A"');
  expect(() => stack.pushPath({ name: 'A' }, { launchMode: 'TOP' as never })).toThrow(
    'invalid launchMode: "TOP"',
  );
});
