/** @jest-environment jsdom */
import type { ReactNode } from 'react';
import {
  Button,
  Column,
  Image,
  LazyForEach,
  List,
  ListItem,
  Row,
  Span,
  Surface,
  Text,
  TextInput,
  Toggle,
} from 'react-arkui';
import '@testing-library/jest-dom';
import { render, screen } from '@testing-library/react';
import { elementOf, noop } from '../focus/support';
import { watchConsole } from '../support/console';

const logged = watchConsole();
const paint = (app: ReactNode) => render(app, { wrapper: Surface });

test.each([
  [{ accessibilityText: 'Fern' }, { role: 'group', 'aria-label': 'Fern' }],
  [{ accessibilityDescription: 'A plant' }, { 'aria-description': 'A plant' }],
  [{ accessibilityRole: 'HYPERLINK' }, { role: 'link' }],
  [{ accessibilityRole: 'heading' }, { role: 'heading', 'aria-level': '2' }],
  [{ accessibilityRole: 'COLUMN' }, {}],
  [{ accessibilityRole: 'SWITCH' }, { role: 'switch', 'aria-checked': 'false' }],
  [{ accessibilityChecked: true }, { role: 'checkbox', 'aria-checked': 'true' }],
  [
    { accessibilityRole: 'RADIO', accessibilityChecked: true },
    { role: 'radio', 'aria-checked': 'true' },
  ],
  [
    { accessibilityRole: 'tab', accessibilitySelected: false },
    { role: 'tab', 'aria-selected': 'false' },
  ],
  [{ accessibilityLevel: 'yes' }, { role: 'group' }],
  [{ accessibilityLevel: 'no', accessibilityText: 'Fern' }, {}],
  [{ accessibilityLevel: 'no-hide-descendants' }, { 'aria-hidden': 'true' }],
  [{ accessibilityGroup: true }, { role: 'group', 'aria-label': 'Moss' }],
  [
    { onClick: noop, enabled: false },
    { role: 'button', 'aria-disabled': 'true' },
  ],
  [
    { 'data-testid': 'a', 'data-count': 0, 'data-open': false, 'data-none': null },
    { 'data-testid': 'a', 'data-count': '0', 'data-open': 'false' },
  ],
])('a Row with %j is painted with %j, until it loses them', (props, expected) => {
  const row = (more: object): ReactNode => (
    <Row id="row" {...more}>
      <Text>Moss</Text>
    </Row>
  );
  const attributes = () => {
    const all = Array.from(elementOf('row').attributes, ({ name, value }) => [name, value]);
    const { style, 'data-id': id, 'data-ark': kind, ...rest } = Object.fromEntries(all);
    return rest;
  };
  const page = paint(row({}));
  page.rerender(row(props));
  expect(attributes()).toEqual(expected);
  page.rerender(row({}));
  expect(attributes()).toEqual({});
});

test('a changed data attribute is painted, on the input of a field and on a Span', () => {
  const app = (value: string): ReactNode => (
    <Column>
      <TextInput data-testid={value} />
      <Text>
        <Span data-testid={value}>Fern</Span>
      </Text>
    </Column>
  );
  paint(app('old')).rerender(app('new'));
  expect(screen.getAllByTestId('new').map(({ tagName }) => tagName)).toEqual(['INPUT', 'SPAN']);
});

test('an unknown role is reported and left out', () => {
  paint(<Row id="row" accessibilityRole={'buton' as any} />);
  expect(elementOf('row')).not.toHaveAttribute('role');
  expect(logged.warnings()).toEqual([expect.stringMatching(/accessibilityRole.*buton/)]);
});

test("accessibilityLevel 'no' hides a Text, but not what is inside a container", () => {
  paint(
    <Row accessibilityLevel="no" onClick={noop}>
      <Text id="text" accessibilityLevel="no">
        Fern
      </Text>
      <Button>Go</Button>
    </Row>,
  );
  expect(elementOf('text')).toHaveAttribute('aria-hidden', 'true');
  expect(screen.getByRole('button')).toHaveTextContent(/^Go$/);
});

test('an Image that is said to be an image is one image', () => {
  paint(<Image width={9} height={9} accessibilityRole="IMAGE" accessibilityText="Larch" />);
  expect(screen.getByRole('img')).toHaveAccessibleName('Larch');
});

test('a Toggle of the type Button with accessibilityChecked is a checkbox, and not pressed', () => {
  paint(
    <Toggle type="Button" isOn accessibilityChecked>
      Bold
    </Toggle>,
  );
  expect(screen.getByRole('checkbox', { checked: true })).not.toHaveAttribute('aria-pressed');
});

test('a group reads its text as one and follows it, and its controls stay within reach', () => {
  const card = (price: string): ReactNode => (
    <Column accessibilityGroup>
      <Text id="name">Fern</Text>
      <Row>
        <Text>
          costs <Span>{price}</Span>
        </Text>
        <Text visibility="Hidden">Sold</Text>
      </Row>
      <Toggle />
    </Column>
  );
  paint(card('3')).rerender(card('4'));
  expect(screen.getByRole('group')).toHaveAccessibleName('Fern costs 4');
  expect(elementOf('name')).toHaveAttribute('aria-hidden', 'true');
  expect(screen.getByRole('switch')).toBeVisible();
});

test('a button whose text is cut off has its whole name, for as long as it is', () => {
  const page = paint(<Button width={60}>Add to basket</Button>);
  expect(screen.getByRole('button', { name: 'Add to basket' })).toHaveTextContent('…');
  page.rerender(<Button>Add to basket</Button>);
  expect(screen.getByRole('button')).not.toHaveAttribute('aria-label');
});

test('a link that wraps is one link and one stop, with its whole name', () => {
  paint(
    <Text width={80}>
      See <Span onClick={noop}>the terms of use</Span>
    </Text>,
  );
  expect(screen.getByRole('link')).toHaveAccessibleName('the terms of use');
  expect(screen.getByRole('link')).not.toHaveTextContent('use');
  expect(document.querySelectorAll('[tabindex]')).toHaveLength(1);
});

test('a clickable card is a button only while it holds no control', () => {
  const card = (inside: ReactNode): ReactNode => (
    <Column id="card" onClick={noop}>
      <Row width={200} height={60}>
        <Text>Fern</Text>
        {inside}
      </Row>
    </Column>
  );
  const page = paint(card(null));
  const roles = [
    <Toggle key={0} />,
    null,
    <Text key={1}>
      <Span onClick={noop}>More</Span>
    </Text>,
    <Text key={1}>
      <Span>More</Span>
    </Text>,
  ].map((inside) => {
    page.rerender(card(inside));
    return elementOf('card').getAttribute('role');
  });
  expect(roles).toEqual([null, 'button', null, 'button']);
  expect(elementOf('card')).toHaveAttribute('tabindex', '0');
});

test.each(['lazy', 'plain'])(
  'the items of a %s list tell their place and the count, through edits',
  (kind) => {
    const item = (key: number): ReactNode => <ListItem key={key} id={`item${key}`} height={50} />;
    const list = (keys: number[]): ReactNode => (
      <List height={100}>
        {kind === 'lazy' ? (
          <LazyForEach dataSource={keys} keyGenerator={String}>
            {item}
          </LazyForEach>
        ) : (
          keys.map(item)
        )}
      </List>
    );
    const keys = Array.from({ length: 100 }, (_, key) => key);
    const page = paint(null);
    const places = [keys, [...keys, 100], [-1, ...keys], keys.slice(0, 50)].map((each) => {
      page.rerender(list(each));
      return `${elementOf('item0').getAttribute('aria-posinset')} of ${elementOf('item0').getAttribute('aria-setsize')}`;
    });
    expect(places).toEqual(['1 of 100', '1 of 101', '2 of 101', '1 of 50']);
  },
);
