import { Flex, List, ListItem, Text } from 'react-arkui';
import { cleanup, render } from 'react-arkui/testing';
import { check, ignoreWarnings } from './support/check';
import { anyTree, build, numbered, print } from './support/trees';

ignoreWarnings();

test('audit and explain take any tree, and leave it as it was', () => {
  check(
    anyTree(3).map((tree) => numbered(tree)),
    30,
    (tree) => {
      cleanup();
      const view = render(build(tree));
      const before = view.tree();
      view.audit();
      for (const node of view.queryAllById(/./)) view.explain(node);
      expect(view.tree()).toBe(before);
    },
    print,
  );
});

test('audit takes an item whose delete button has never been measured', () => {
  const view = render(
    <List height={100}>
      <ListItem editable height={50}>
        <Flex>
          <Text>moss</Text>
        </Flex>
      </ListItem>
    </List>,
  );
  expect(() => view.audit()).not.toThrow();
});
