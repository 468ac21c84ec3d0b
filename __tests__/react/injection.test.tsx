/** @jest-environment jsdom */
import { Blank, Button, Column, Divider, Image, Span, Surface, Text, TextInput, Toggle } from 'react-arkui';
import { render } from '@testing-library/react';
import { watchConsole } from '../support/console';

const logged = watchConsole();

const PROPS =
  'id width height margin padding borderWidth borderColor borderStyle borderRadius backgroundColor opacity zIndex visibility dir clip accessibilityText fontSize fontColor fontWeight fontStyle fontFamily lineHeight letterSpacing textAlign color text placeholder type role caretColor selectedColor switchPointColor objectFit maxLength style className dangerouslySetInnerHTML onload'.split(
    ' ',
  );

function everywhere(text: string): any {
  return {
    ...Object.fromEntries(PROPS.map((name) => [name, text])),
    border: { width: 1, color: text, style: text, radius: text },
    shadow: { radius: text, color: text, offsetX: text },
    decoration: { type: 'Underline', color: text },
    linearGradient: {
      angle: text,
      direction: text,
      colors: [
        [text, 0],
        ['red', text],
        ['red', 1],
      ],
    },
  };
}

test.each([
  '<b data-stray="1">bold</b>',
  '" data-stray="1',
  'red;--stray:1',
  '1px;--stray:1',
  'serif";--stray:1;x:"',
  'a\\";--stray:1;\n}',
])('%p adds no element, attribute or declaration through any prop', (text) => {
  const props = everywhere(text);
  const { container } = render(
    <Surface>
      <Column {...props}>
        <Text {...props}>
          {text}
          <Span {...props}>{text}</Span>
        </Text>
        <Button {...props}>{text}</Button>
        <Toggle {...props} />
        <TextInput {...props} />
        <Image {...props} />
        <Divider {...props} />
        <Blank {...props} />
      </Column>
    </Surface>,
  );
  expect(container.querySelectorAll('[data-ark]')).toHaveLength(9);
  expect(container.querySelector('b, [data-stray], [class], [onload]')).toBeNull();
  for (const { style } of container.querySelectorAll<HTMLElement>('*'))
    expect(style.getPropertyValue('--stray')).toBe('');
  expect(logged.warnings()).not.toEqual([]);
});

test('markup in a string is shown as it is', () => {
  const { container } = render(
    <Surface>
      <Text>{'<i>&amp;</i>'}</Text>
    </Surface>,
  );
  expect(container.textContent).toBe('<i>&amp;</i>');
});
