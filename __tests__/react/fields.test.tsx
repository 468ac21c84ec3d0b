/** @jest-environment jsdom */
import { useState, type ReactNode } from 'react';
import { Column, Surface, Text, TextInput, Toggle } from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { HOSTS } from '../focus/support';
import { watchConsole } from '../support/console';

watchConsole();
afterEach(() => jest.useRealTimers());

const field = (): HTMLInputElement => screen.getByRole('textbox');

function Digits({ controlled = true, initial = '' }) {
  const [text, setText] = useState(initial);
  return (
    <TextInput
      id="field"
      controlled={controlled}
      text={text}
      onChange={(typed) => setText(typed.replace(/\D/g, ''))}
    />
  );
}

function Echo({ heard }: { heard: string[] }) {
  const [text, setText] = useState('');
  const onChange = (typed: string): void => {
    heard.push(typed);
    setTimeout(() => setText(typed), 60);
  };
  return <TextInput text={text} onChange={onChange} />;
}

describe.each(HOSTS)('controlled, %s', (_, start) => {
  test.each([
    [true, '12'],
    [false, '12a'],
  ])('with %s, a field whose app strips letters shows %s', async (controlled, shown) => {
    const app = start(<Digits controlled={controlled} />);
    await app.type('field', '12');
    await app.type('field', 'a');
    expect(app.valueOf('field')).toBe(shown);
  });

  test('a Toggle shows only its prop, and asks again at each click', async () => {
    const onChange = jest.fn();
    const app = start(<Toggle id="toggle" controlled isOn={false} onChange={onChange} />);
    await app.click('toggle');
    await app.click('toggle');
    expect([app.valueOf('toggle'), onChange.mock.calls]).toEqual([false, [[true], [true]]]);
    app.show(<Toggle id="toggle" controlled isOn />);
    expect(app.valueOf('toggle')).toBe(true);
  });

  test('an edit is dropped when the field becomes controlled', async () => {
    const app = start(<TextInput id="field" text="a" />);
    await app.type('field', 'b');
    app.show(<TextInput id="field" text="a" controlled />);
    expect(app.valueOf('field')).toBe('a');
  });
});

test('the caret stays where an edit was refused or made', async () => {
  render(<Digits initial="1234" />, { wrapper: Surface });
  await userEvent.type(field(), 'a9', { initialSelectionStart: 2 });
  expect([field().value, field().selectionStart]).toEqual(['12934', 3]);
});

test('a late echo does not undo later typing', () => {
  jest.useFakeTimers();
  render(<Echo heard={[]} />, { wrapper: Surface });
  const shown = ['f', 'fe', 'fer'].map((value) => {
    fireEvent.input(field(), { target: { value } });
    act(() => jest.advanceTimersByTime(40));
    return field().value;
  });
  expect(shown).toEqual(['f', 'fe', 'fer']);
});

test('a late echo does not undo later typing in a headless view', () => {
  jest.useFakeTimers();
  const view = headless.render(<Echo heard={[]} />);
  const shown = ['f', 'fe', 'fer'].map((value) => {
    view.enterText(view.getByRole('textbox'), value);
    view.advance(40);
    headless.act(() => jest.advanceTimersByTime(40));
    return view.getByRole('textbox').value;
  });
  expect(shown).toEqual(['f', 'fe', 'fer']);
});

describe('an input method', () => {
  function compose(...values: string[]): void {
    fireEvent.compositionStart(field());
    for (const value of values) fireEvent.input(field(), { target: { value }, isComposing: true });
  }

  test('onChange hears only what is committed, and an echo does not cut the next composition short', () => {
    jest.useFakeTimers();
    const heard: string[] = [];
    render(<Echo heard={heard} />, { wrapper: Surface });
    compose('n', 'ni', '你');
    fireEvent.compositionEnd(field());
    compose('你h', '你ha');
    act(() => jest.advanceTimersByTime(100));
    expect(field().value).toBe('你ha');
    fireEvent.input(field(), { target: { value: '你好' }, isComposing: true });
    fireEvent.compositionEnd(field());
    // WebKit sends the last edit after the end.
    fireEvent.input(field());
    act(() => jest.advanceTimersByTime(100));
    expect([field().value, heard]).toEqual(['你好', ['你', '你好']]);
  });

  test('a controlled field refuses the text when it is committed, even by losing the focus', () => {
    render(<Digits initial="1" />, { wrapper: Surface });
    compose('1n', '1ni');
    expect(field().value).toBe('1ni');
    fireEvent.focusOut(field());
    expect(field().value).toBe('1');
  });

  test('the Enter that it takes is no submit', () => {
    const onSubmit = jest.fn();
    render(<TextInput text="ni" onSubmit={onSubmit} />, { wrapper: Surface });
    fireEvent.keyDown(field(), { key: 'Enter', keyCode: 229 });
    fireEvent.keyDown(field(), { key: 'Enter', isComposing: true });
    expect(onSubmit).not.toHaveBeenCalled();
    fireEvent.keyDown(field(), { key: 'Enter', keyCode: 13 });
    expect(onSubmit.mock.calls).toEqual([['ni']]);
  });
});

describe('in a form', () => {
  function setUp(app: ReactNode) {
    const submitted = jest.fn((event) => event.preventDefault());
    const page = render(
      <form onSubmit={submitted}>
        <Surface>{app}</Surface>
      </form>,
    );
    return { submitted, form: page.container.querySelector('form')! };
  }

  test.each([
    ['without onSubmit submits it', undefined, 1],
    ['with onSubmit does not', () => undefined, 0],
  ])('Enter in a field %s', async (_, onSubmit, count) => {
    const { submitted } = setUp(<TextInput onSubmit={onSubmit} />);
    await userEvent.type(field(), 'fern{Enter}');
    expect(submitted).toHaveBeenCalledTimes(count);
  });

  test('a reset puts every input back to its prop, for good', async () => {
    const { form, submitted } = setUp(
      <Column>
        <TextInput text="a" />
        <Toggle />
      </Column>,
    );
    await userEvent.type(field(), 'b');
    await userEvent.click(screen.getByRole('switch'));
    act(() => form.reset());
    expect([field().value, screen.getByRole('switch').getAttribute('aria-checked')]).toEqual(['a', 'false']);
    await userEvent.type(field(), 'c');
    expect([field().value, submitted.mock.calls]).toEqual(['ac', []]);
  });
});

describe('copyOption', () => {
  test('a copy has a break between Texts, none where a line wraps, and nothing of a Text with None', () => {
    const page = render(
      <Column>
        <Text width={50}>Fern and moss</Text>
        <Text copyOption="None">Secret</Text>
        <Text>Reed</Text>
      </Column>,
      { wrapper: Surface },
    );
    const setData = jest.fn();
    document.getSelection()!.selectAllChildren(page.container);
    fireEvent.copy(document.body, { clipboardData: { setData } });
    expect(setData.mock.calls).toEqual([['text/plain', 'Fern and moss\nReed']]);
  });

  test.each([
    ['None', false],
    ['LocalDevice', true],
  ] as const)('in a field with %s, copying and cutting go ahead: %s', (copyOption, allowed) => {
    render(<TextInput text="Fern" copyOption={copyOption} defaultFocus />, { wrapper: Surface });
    expect([fireEvent.copy(field()), fireEvent.cut(field())]).toEqual([allowed, allowed]);
  });
});
