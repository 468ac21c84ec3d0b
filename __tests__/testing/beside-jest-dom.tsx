import { Column, Surface, TextInput, Toggle } from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { render, screen } from '@testing-library/react';

/** What has to hold in whichever order jest-dom and our matchers are loaded. */
export function testBothSetsOfMatchers(): void {
  const app = (
    <Column>
      <TextInput text="Fern" defaultFocus />
      <Toggle isOn />
    </Column>
  );

  test('nodes get our matchers', () => {
    const view = headless.render(app);
    expect(view.getByRole('textbox')).toHaveValue('Fern');
    expect(view.getByRole('textbox')).toHaveFocus();
    expect(view.getByRole('switch')).toBeChecked();
    expect(() => expect(view.getByRole('switch')).toHaveValue(false)).toThrow(
      '<Toggle> to have the value false',
    );
  });

  test("elements get jest-dom's, in a Surface and outside", () => {
    render(
      <>
        <input type="number" defaultValue={5} />
        <Surface>{app}</Surface>
      </>,
    );
    expect(screen.getByRole('spinbutton')).toHaveValue(5);
    expect(screen.getByRole('spinbutton')).not.toHaveFocus();
    expect(screen.getByRole('textbox')).toHaveFocus();
    expect(screen.getByRole('switch')).toBeChecked();
    expect(screen.getByRole('switch')).toBeInTheDocument();
    expect(() => expect(screen.getByRole('textbox')).toHaveValue('Moss')).toThrow(
      'Expected the element to have value',
    );
    expect(() => expect(screen.getByRole('switch')).not.toBeChecked()).toThrow('Received element is checked');
  });
}
