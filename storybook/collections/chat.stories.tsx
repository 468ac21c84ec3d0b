import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { LazyForEach, List, ListItem, Row, Text } from 'react-arkui';
import { Action, outlined, Page, palette, tint } from '../support';

export default {
  title: 'Collections/Chat',
  tags: ['autodocs'],
  parameters: { surface: { height: 480 } },
} satisfies Meta;

const LINES = [
  'Is the ridge path open?',
  'It is, though the last mile is wet. Bring boots.',
  'Then I will meet you at the bridge at nine.',
  'Good. I have the map and a flask.',
];

function Message({ text, index }: { readonly text: string; readonly index: number }) {
  const mine = index % 2 === 0;
  return (
    <ListItem id={`message-${index}`} width="100%" align={mine ? 'End' : 'Start'}>
      <Text
        padding={10}
        borderRadius={12}
        constraintSize={{ maxWidth: '75%' }}
        backgroundColor={mine ? tint(0) : palette.paper}
      >
        {text}
      </Text>
    </ListItem>
  );
}

/** With `stackFromEnd` the List keeps to its last message as messages arrive or grow, until you scroll away. */
export const Chat: StoryObj = {
  render: function Render() {
    const [messages, setMessages] = useState(LINES.slice(0, 3));
    const send = () => setMessages([...messages, LINES[messages.length % LINES.length] ?? '']);
    const sayMore = () => setMessages([...messages.slice(0, -1), `${messages.at(-1)} And another thing.`]);
    return (
      <Page>
        <List
          {...outlined}
          id="chat"
          accessibilityText="Messages"
          stackFromEnd
          layoutWeight={1}
          padding={12}
          space={8}
        >
          <LazyForEach dataSource={messages}>
            {(text, index) => <Message text={text} index={index} />}
          </LazyForEach>
        </List>
        <Row space={12}>
          <Action onClick={send}>Send</Action>
          <Action onClick={sayMore}>Say more</Action>
        </Row>
      </Page>
    );
  },
};
