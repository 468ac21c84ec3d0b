import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Column, List, ListItem, Row, Text, TextInput, type KeyEvent, type TextProps } from 'react-arkui';
import { Action, Caption, outlined, Page, palette, range, tint } from '../support';

export default {
  title: 'The web/Focus, keys and the mouse',
  parameters: { surface: { height: 380 } },
} satisfies Meta;

function Chip({ children, ...props }: TextProps) {
  const [focused, setFocused] = useState(false);
  return (
    <Text
      padding={10}
      borderRadius={8}
      backgroundColor={focused ? tint(2) : palette.canvas}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
      {...props}
    >
      {children}
    </Text>
  );
}

export const Focus: StoryObj = {
  render: function Render() {
    const [key, setKey] = useState('No key yet');
    const [clicks, setClicks] = useState(0);
    function hear({ type, keyText, keyCode }: KeyEvent): void {
      if (type === 'Down') setKey(`${keyText} ${keyCode}`);
    }
    return (
      <Page onKeyEvent={hear}>
        <TextInput id="note" placeholder="This has defaultFocus" defaultFocus />
        <Action focusOnTouch={false}>Leaves the focus alone</Action>
        <Action focusable={false}>Not focusable</Action>
        <Chip focusable>By Tab only</Chip>
        <Chip focusable focusOnTouch>
          By Tab or touch
        </Chip>
        <Chip id="counter" onClick={() => setClicks(clicks + 1)}>{`Clicks: ${clicks}`}</Chip>
        <Caption id="key">{key}</Caption>
      </Page>
    );
  },
};

/** Turn the wheel without moving the mouse. */
export const Mouse: StoryObj = {
  render: function Render() {
    const [over, setOver] = useState<number>();
    const [last, setLast] = useState('No button yet');
    return (
      <Page>
        <List
          id="list"
          height={250}
          {...outlined}
          onMouse={({ action, button }) => action === 'Move' || setLast(`${action} ${button}`)}
        >
          {range(40).map((index) => (
            <ListItem
              key={index}
              width="100%"
              height={50}
              backgroundColor={index === over ? tint(0) : undefined}
              onHover={(inside) => setOver(inside ? index : undefined)}
            >
              <Text>{`Row ${index}`}</Text>
            </ListItem>
          ))}
        </List>
        <Caption id="over">{`Over ${over ?? 'nothing'}`}</Caption>
        <Caption id="button">{last}</Caption>
      </Page>
    );
  },
};

/** What a screen reader is told. */
export const Roles: StoryObj = {
  render: function Render() {
    const [packed, setPacked] = useState(false);
    return (
      <Page>
        <Text accessibilityRole="heading" fontSize={20}>
          Larch Valley
        </Text>
        <Column accessibilityGroup alignItems="Start" padding={12} {...outlined}>
          <Text>12 km</Text>
          <Caption>About four hours</Caption>
        </Column>
        <Row
          space={8}
          accessibilityChecked={packed}
          accessibilityDescription="It rains most afternoons"
          onClick={() => setPacked(!packed)}
        >
          <Text accessibilityLevel="no">{packed ? '[x]' : '[ ]'}</Text>
          <Text>Raincoat</Text>
        </Row>
      </Page>
    );
  },
};
