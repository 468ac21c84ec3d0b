/** @jest-environment jsdom */
import userEvent from '@testing-library/user-event';
import { createRef, useState, type ReactElement, type ReactNode } from 'react';
import {
  Button,
  Column,
  Divider,
  Image,
  Row,
  Span,
  Surface,
  Text,
  TextInput,
  Toggle,
  type NodeHandle,
} from 'react-arkui';
import { act, render, screen } from '@testing-library/react';
import { watchConsole } from '../support/console';

watchConsole();

const show = (element: ReactNode) => render(<Surface>{element}</Surface>);

test.each<[string, string, () => ReactElement]>([
  ['button', 'Save', () => <Button>Save</Button>],
  [
    'button',
    'Save',
    () => (
      <Row onClick={jest.fn()}>
        <Text>Save</Text>
      </Row>
    ),
  ],
  ['switch', 'Sound', () => <Toggle accessibilityText="Sound" />],
  ['checkbox', 'Agree', () => <Toggle type="Checkbox" accessibilityText="Agree" />],
  ['textbox', 'Town', () => <TextInput accessibilityText="Town" />],
  ['img', 'A fern', () => <Image src="fern.png" accessibilityText="A fern" />],
  ['separator', '', () => <Divider />],
  [
    'link',
    'guide',
    () => (
      <Text>
        See the <Span onClick={jest.fn()}>guide</Span>
      </Text>
    ),
  ],
])('case %# is a %s named %p', (role, name, element) => {
  show(element());
  expect(screen.getAllByRole(role, { name })).toHaveLength(1);
});

test('a Span becomes a link when it gets a handler', () => {
  const { rerender } = show(
    <Text>
      <Span>guide</Span>
    </Text>,
  );
  rerender(
    <Surface>
      <Text>
        <Span onClick={jest.fn()}>guide</Span>
      </Text>
    </Surface>,
  );
  expect(screen.getByRole('link').textContent).toBe('guide');
});

test('the keyboard reaches and works each enabled control once', async () => {
  const log: unknown[] = [];
  show(
    <Column>
      <Button onClick={() => log.push('button')}>Save</Button>
      <Row enabled={false}>
        <Button>Off</Button>
      </Row>
      <Text onClick={() => log.push('text')}>More</Text>
      <Toggle onChange={(on) => log.push(on)} />
      <TextInput onSubmit={(text) => log.push(text)} />
    </Column>,
  );
  await userEvent.keyboard('{Tab}{Enter}{Tab}{Enter}{Tab} {Tab}oak{Enter}');
  expect(log).toEqual(['button', 'text', true, 'oak']);
  expect(screen.getByRole('switch').getAttribute('aria-checked')).toBe('true');
});

test('a TextInput follows its text when that changes', async () => {
  function Shouting(): ReactElement {
    const [text, setText] = useState('');
    return <TextInput text={text} onChange={(typed) => setText(typed.toUpperCase())} />;
  }
  show(<Shouting />);
  await userEvent.type(screen.getByRole('textbox'), 'oak');
  expect(screen.getByRole<HTMLInputElement>('textbox').value).toBe('OAK');
});

test('a handle moves the focus', () => {
  const ref = createRef<NodeHandle>();
  show(<TextInput ref={ref} />);
  act(() => ref.current?.focus());
  expect(document.activeElement).toBe(screen.getByRole('textbox'));
});
