import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import {
  Button,
  Column,
  List,
  ListItem,
  ListItemGroup,
  Row,
  StickyStyle,
  Text,
  type Scroller,
} from 'react-arkui';
import { palette, range, shade, Tile } from '../support';

export default { title: 'Collections/Contacts', tags: ['autodocs'] } satisfies Meta;

const LETTERS = [...'ABCDEFGHLMOPRSTW'];
const PER_LETTER = 6;

function Contact({ name, hue }: { readonly name: string; readonly hue: number }) {
  return (
    <Row width="100%" height={56} space={12} padding={{ start: 16 }}>
      <Tile hue={hue} width={36} height={36} borderRadius={18} fontColor={shade(hue)} fontWeight="Bold">
        {name}
      </Tile>
      <Text>Contact {name}</Text>
    </Row>
  );
}

/** Each letter stays at the top until the next pushes it away. The index at the side jumps to a group. */
export const Contacts: StoryObj = {
  render: function Render() {
    const scroller = useRef<Scroller>(null);
    const [current, setCurrent] = useState(0);
    return (
      <Row width="100%" height="100%">
        <List
          id="contacts"
          ref={scroller}
          layoutWeight={1}
          height="100%"
          sticky={StickyStyle.Header}
          onScrollIndex={setCurrent}
        >
          {LETTERS.map((letter, group) => (
            <ListItemGroup
              key={letter}
              divider={{ strokeWidth: 1, color: palette.line, startMargin: 64 }}
              header={
                <Text
                  id={`header-${letter}`}
                  width="100%"
                  height={32}
                  padding={{ start: 16 }}
                  fontWeight="Bold"
                  backgroundColor={palette.canvas}
                >
                  {letter}
                </Text>
              }
            >
              {range(PER_LETTER).map((index) => (
                <ListItem key={index}>
                  <Contact name={`${letter}${index + 1}`} hue={group} />
                </ListItem>
              ))}
            </ListItemGroup>
          ))}
        </List>
        <Column width={40} space={2}>
          {LETTERS.map((letter, group) => (
            <Button
              key={letter}
              type="Circle"
              width={28}
              height={28}
              fontSize={12}
              padding={0}
              fontColor={group === current ? palette.paper : palette.muted}
              backgroundColor={group === current ? palette.accent : palette.paper}
              onClick={() => scroller.current?.scrollToIndex(group)}
            >
              {letter}
            </Button>
          ))}
        </Column>
      </Row>
    );
  },
};
