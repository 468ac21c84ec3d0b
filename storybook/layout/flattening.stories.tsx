import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Circle,
  Column,
  Flex,
  Grid,
  GridItem,
  RelativeContainer,
  Row,
  Stack,
  Text,
  TextInput,
} from 'react-arkui';
import { Action, Caption, Page, palette, range, shade, Tile } from '../support';

export default {
  title: 'Layout/Fewer nodes',
  tags: ['autodocs'],
  parameters: { surface: { height: 360 } },
} satisfies Meta;

const MESSAGES = [
  { from: 'Greenhouse', time: '2 min ago', text: 'The vents opened at 26 °C and will close again at dusk.' },
  { from: 'Orchard', time: '1 h ago', text: 'Frost is likely tonight.' },
  { from: 'Pond', time: 'Yesterday', text: 'The water is 4 cm lower than it was last week at this time.' },
];

type Message = (typeof MESSAGES)[number] & { readonly hue: number };

const ONE_LINE = { maxLines: 1, textOverflow: { overflow: 'Ellipsis' } } as const;
const AVATAR = {
  width: 44,
  height: 44,
  textAlign: 'Center',
  fontSize: 20,
  fontColor: palette.paper,
  clip: new Circle({ width: 44, height: 44 }),
} as const;
const NAME = { ...ONE_LINE, height: 22, fontWeight: 'Medium' } as const;
const DETAIL = { ...ONE_LINE, height: 22, fontSize: 14, fontColor: palette.muted } as const;

function FlatMessage({ from, time, text, hue }: Message) {
  const afterAvatar = { anchor: 'avatar', align: 'End' } as const;
  const atEnd = { anchor: '__container__', align: 'End' } as const;
  return (
    <RelativeContainer height={44}>
      <Text id="avatar" {...AVATAR} backgroundColor={shade(hue)}>
        {from[0]}
      </Text>
      <Text id="name" {...NAME} padding={{ start: 12 }} alignRules={{ start: afterAvatar }}>
        {from}
      </Text>
      <Text {...DETAIL} alignRules={{ end: atEnd }}>
        {time}
      </Text>
      <Text
        {...DETAIL}
        padding={{ start: 12 }}
        alignRules={{ start: afterAvatar, end: atEnd, top: { anchor: 'name', align: 'Bottom' } }}
      >
        {text}
      </Text>
    </RelativeContainer>
  );
}

function NestedMessage({ from, time, text, hue }: Message) {
  return (
    <Row width="100%" height={44}>
      <Column>
        <Text {...AVATAR} backgroundColor={shade(hue)}>
          {from[0]}
        </Text>
      </Column>
      <Flex direction="Column" layoutWeight={1} padding={{ start: 12 }}>
        <Flex justifyContent="SpaceBetween">
          <Text {...NAME}>{from}</Text>
          <Text {...DETAIL}>{time}</Text>
        </Flex>
        <Row width="100%">
          <Text {...DETAIL}>{text}</Text>
        </Row>
      </Flex>
    </Row>
  );
}

/** One RelativeContainer and four leaves for each message. */
export const MessageRow: StoryObj = {
  render: () => (
    <Page space={20}>
      {MESSAGES.map((message, hue) => (
        <FlatMessage key={hue} hue={hue} {...message} />
      ))}
    </Page>
  ),
};

/** The same picture from five containers for each message. */
export const MessageRowNested: StoryObj = {
  render: () => (
    <Page space={20}>
      {MESSAGES.map((message, hue) => (
        <NestedMessage key={hue} hue={hue} {...message} />
      ))}
    </Page>
  ),
};

/** Three Stacks around each label change nothing that can be seen. Turn them off to compare. */
export const RedundantWrappers: StoryObj<{ wrapped: boolean }> = {
  args: { wrapped: true },
  render: ({ wrapped }) => (
    <Grid columnsTemplate="1fr 1fr 1fr 1fr" columnsGap={4} rowsGap={4} padding={16}>
      {range(200).map((index) => {
        const label = (
          <Tile hue={index} width="100%" height={40}>
            {index + 1}
          </Tile>
        );
        return (
          <GridItem key={index}>
            {wrapped ? (
              <Stack>
                <Stack>
                  <Stack>{label}</Stack>
                </Stack>
              </Stack>
            ) : (
              label
            )}
          </GridItem>
        );
      })}
    </Grid>
  ),
};

/** Both rows come and go. The first is built again each time; the second keeps its nodes, and so its state. */
export const ConditionOrVisibility: StoryObj = {
  render: function Render() {
    const [shown, setShown] = useState(true);
    return (
      <Page>
        <Action onClick={() => setShown(!shown)}>{shown ? 'Hide' : 'Show'}</Action>
        {shown && <TextInput placeholder="Mounted on a condition" />}
        <TextInput placeholder="Hidden by visibility" visibility={shown ? 'Visible' : 'None'} />
        <Caption>Type in both, then hide them and show them again.</Caption>
      </Page>
    );
  },
};
