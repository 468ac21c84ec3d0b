import { createRef } from 'react';
import { Column, Row, TextInput, Toggle, type NodeHandle } from 'react-arkui';
import 'react-arkui/matchers';
import { render } from 'react-arkui/testing';

function setUp() {
  const ref = createRef<NodeHandle>();
  const view = render(
    <Column id="page">
      <TextInput id="name" ref={ref} />
      <Toggle id="dogs" />
      <Row id="agreed" accessibilityChecked />
    </Column>,
  );
  return { view, ref, name: view.getById('name'), dogs: view.getById('dogs'), page: view.getById('page') };
}

test('toHaveValue reads what is shown', () => {
  const { view, ref, name, dogs, page } = setUp();
  expect(name).toHaveValue('');
  expect(name).not.toHaveValue();
  view.enterText(name, '12');
  expect(name).toHaveValue();
  expect(name).not.toHaveValue(12);
  expect(ref.current).toHaveValue(expect.stringContaining('2'));
  expect(dogs).toHaveValue(false);
  expect(() => expect(name).toHaveValue('1')).toThrow(
    '<TextInput id="name"> to have the value "1"\nFound:    "12"',
  );
  expect(() => expect(page).not.toHaveValue('')).toThrow(
    'needs an input, such as a <TextInput>, but got <Column',
  );
});

test('toBeChecked reads a Toggle and accessibilityChecked', () => {
  const { view, name, dogs } = setUp();
  expect(dogs).not.toBeChecked();
  view.click(dogs);
  expect(dogs).toBeChecked();
  expect(view.getById('agreed')).toBeChecked();
  expect(() => expect(name).not.toBeChecked()).toThrow('needs a <Toggle>');
});

test('toHaveFocus holds for the focused component alone, and a failure names that', () => {
  const { view, name, page } = setUp();
  expect(() => expect(name).toHaveFocus()).toThrow('nothing has it');
  view.press('Tab');
  expect(name).toHaveFocus();
  expect(() => expect(page).toHaveFocus()).toThrow('<TextInput id="name"> has it');
  expect(() => expect(null).not.toHaveFocus()).toThrow(/needs the value in expect\(\) to be a component/);
});
