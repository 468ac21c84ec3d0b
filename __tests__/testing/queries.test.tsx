import {
  Button,
  Column,
  Image,
  List,
  ListItem,
  Row,
  Span,
  TabContent,
  Tabs,
  Text,
  TextInput,
  Toggle,
} from 'react-arkui';
import { render, screen, within, type TestNode } from 'react-arkui/testing';

const ids = (nodes: TestNode[]) => nodes.map(({ id }) => id);
const noop = (): void => undefined;

const form = (
  <Column>
    <Text id="title" accessibilityRole="heading">
      Trails
    </Text>
    <Row id="fields" data-testid="fields">
      <TextInput id="name" width={100} placeholder="Your  name" accessibilityText="Name" />
      <TextInput
        id="secret"
        width={100}
        type="Password"
        showPasswordIcon={false}
        accessibilityText="Password"
      />
    </Row>
    <Toggle id="dogs" isOn accessibilityText="Dogs" />
    <Toggle id="bikes" accessibilityText="Bikes" accessibilityDescription="Not in winter" />
    <Toggle id="bold" type="Button" isOn>
      Bold
    </Toggle>
    <Button id="save">Save</Button>
    <Row id="card" onClick={noop} accessibilitySelected>
      <Image id="photo" width={9} height={9} accessibilityText="Larch" />
      <Text>Valley</Text>
    </Row>
    <Text>
      Read the{' '}
      <Span id="terms" onClick={noop}>
        terms
      </Span>
    </Text>
  </Column>
);

describe('ByRole', () => {
  test.each([
    ['heading', { name: 'Trails', level: 2 }, ['title']],
    ['textbox', {}, ['name']],
    ['switch', {}, ['dogs', 'bikes']],
    ['switch', { checked: false }, ['bikes']],
    ['switch', { checked: true, name: 'Bikes' }, []],
    ['switch', { description: /winter/ }, ['bikes']],
    ['button', {}, ['bold', 'save', 'card']],
    ['button', { pressed: true }, ['bold']],
    ['button', { current: true }, ['card']],
    ['button', { name: 'Larch Valley' }, ['card']],
    ['button', { name: (name: string) => name.startsWith('S') }, ['save']],
    ['img', { name: 'Larch' }, ['photo']],
    ['link', { name: 'terms' }, ['terms']],
  ] as const)('%s with %j', (role, options, expected) => {
    expect(ids(render(form).queryAllByRole(role, options))).toEqual(expected);
  });

  test('what is hidden takes `hidden`, and what is not painted is never found', () => {
    const view = render(
      <Column>
        <Button id="shown">A</Button>
        <Row visibility="Hidden">
          <Button id="invisible">B</Button>
        </Row>
        <Row accessibilityLevel="no-hide-descendants">
          <Button id="unheard">C</Button>
        </Row>
        <Button id="gone" visibility="None">
          D
        </Button>
      </Column>,
    );
    expect(ids(view.getAllByRole('button'))).toEqual(['shown']);
    expect(ids(view.getAllByRole('button', { hidden: true }))).toEqual(['shown', 'invisible', 'unheard']);
  });

  test('a label that wraps is named by its words', () => {
    const view = render(
      <Text width={50} onClick={noop}>
        Add to basket
      </Text>,
    );
    expect(view.getByRole('button', { name: 'Add to basket' }).lines.length).toBeGreaterThan(1);
  });

  test('it follows the tabs, and a page is labelled by its tab', () => {
    const view = render(
      <Tabs>
        <TabContent id="map" tabBar="Map" />
        <TabContent id="notes" tabBar="Notes" />
      </Tabs>,
    );
    view.click(view.getByRole('tab', { name: 'Notes', selected: false }));
    view.settle();
    expect(view.getByRole('tab', { selected: true })).toBe(view.getByRole('tab', { name: 'Notes' }));
    expect(view.getByRole('tabpanel', { name: 'Notes' }).id).toBe('notes');
    expect(view.getByLabel('Notes').id).toBe('notes');
  });

  test('a failure lists the roles and names, and then the tree', () => {
    const view = render(
      <Column>
        <Toggle id="dogs" accessibilityText="Dogs" />
        <Button accessibilityLevel="no-hide-descendants">Save</Button>
      </Column>,
    );
    expect(() => view.getByRole('switch', { name: /Cats/ })).toThrow(
      'Found no component with the role "switch" and { name: /Cats/ }.\n\n' +
        'Roles and names:\n  switch "Dogs" checked=false <Toggle id="dogs">\n  button "" (hidden) <Button>\n\n<Column>',
    );
  });

  test.each([{ nmae: 'Save' }, 'Save', /Save/, null])('it refuses %p as options', (options) => {
    expect(() => render(form).queryAllByRole('button', options as any)).toThrow(
      /ByRole needs an object with any of name/,
    );
  });
});

test('ByLabel, ByPlaceholder and ByTestId match their attributes', () => {
  const view = render(form);
  expect(view.getByLabel('Password').id).toBe('secret');
  expect(view.queryByLabel('Save')).toBeNull();
  expect(view.getByPlaceholder('Your name').id).toBe('name');
  expect(ids(view.getAllByTestId(/field/))).toEqual(['fields']);
  expect(view.queryAllByTestId('save')).toEqual([]);
  expect(() => view.getByLabel(/s$/)).toThrow('Found 2 components with the label /s$/. Use getAllByLabel');
  expect(() => view.getByPlaceholder('Age')).toThrow(
    'Every placeholder:\n  "Your name" <TextInput id="name">',
  );
});

test('a query by id can be handed to `map`', () => {
  expect(ids(['save', 'card'].map(render(form).getById))).toEqual(['save', 'card']);
});

describe('within', () => {
  test('it looks inside the node, which has its own text inside it', () => {
    const view = render(
      <List>
        {['Fern', 'Moss'].map((name) => (
          <ListItem key={name}>
            <Row>
              <Text>{name}</Text>
              <Button id={name}>Remove</Button>
            </Row>
          </ListItem>
        ))}
      </List>,
    );
    const item = within(view.getAllByRole('listitem')[1]!);
    expect(item.getByRole('button').id).toBe('Moss');
    expect(item.queryByRole('listitem')).toBeNull();
    expect(within(view.getById('Fern')).getByText('Remove').id).toBe('Fern');
    expect(() => item.getByText('Fern')).toThrow(/"Fern"\.\n\n<ListItem>[^F]*$/);
  });

  test('it needs a node', () => {
    expect(() => within(null as any)).toThrow(
      "within() needs a component from a view's queries, but got null.",
    );
  });
});

test('screen sees every view that is mounted', () => {
  expect(() => screen.getByText('Fern')).toThrow('Nothing is rendered.');
  const first = render(<Button id="first">Fern</Button>);
  render(<Button id="second">Fern</Button>);
  expect(ids(screen.getAllByRole('button'))).toEqual(['first', 'second']);
  first.unmount();
  expect(screen.getByText('Fern').id).toBe('second');
});
