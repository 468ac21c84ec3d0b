import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { List, ListItem, Row, Stack } from 'react-arkui';
import { Action, Caption, outlined, Page, palette, range, Tile } from '../support';
import { moved } from './moved';

export default {
  title: 'Collections/List',
  tags: ['autodocs'],
  parameters: { surface: { height: 480 } },
} satisfies Meta;

const PLANTS = [
  'Aster',
  'Borage',
  'Clover',
  'Dahlia',
  'Foxglove',
  'Gentian',
  'Heather',
  'Iris',
  'Lupin',
  'Mallow',
  'Poppy',
  'Yarrow',
];

function Plant({ name }: { readonly name: string }) {
  return (
    <Tile hue={PLANTS.indexOf(name)} width="100%" height={56} fontSize={16}>
      {name}
    </Tile>
  );
}

export const DeletingItems: StoryObj = {
  render: function Render() {
    const [plants, setPlants] = useState(PLANTS);
    const [editing, setEditing] = useState(true);
    const [inView, setInView] = useState('');
    return (
      <Page>
        <Row space={12}>
          <Action onClick={() => setEditing(!editing)}>{editing ? 'Done' : 'Edit'}</Action>
          <Caption>{inView}</Caption>
        </Row>
        <List
          layoutWeight={1}
          space={16}
          edgeEffect="None"
          divider={{ strokeWidth: 1, color: palette.line, startMargin: 16, endMargin: 16 }}
          editMode={editing}
          onItemDelete={(index) => {
            setPlants(plants.filter((_, at) => at !== index));
            return true;
          }}
          onScrollIndex={(start, end) => setInView(`Items ${start + 1} to ${end + 1} are in view`)}
        >
          {plants.map((name) => (
            <ListItem key={name} editable>
              <Plant name={name} />
            </ListItem>
          ))}
        </List>
      </Page>
    );
  },
};

const ALIGNMENTS = ['Start', 'Center', 'End'] as const;

/** As many lanes of 90 to 120 vp as fit, with narrower items aligned inside them. */
export const Lanes: StoryObj = {
  render: function Render() {
    const [turn, setTurn] = useState(0);
    const alignment = ALIGNMENTS[turn % ALIGNMENTS.length];
    return (
      <Page>
        <Action onClick={() => setTurn(turn + 1)}>{`alignListItem: ${alignment}`}</Action>
        <List
          {...outlined}
          width="100%"
          layoutWeight={1}
          space={12}
          lanes={{ minLength: 90, maxLength: 120 }}
          alignListItem={alignment}
        >
          {range(30).map((index) => (
            <ListItem key={index} width={64}>
              <Tile hue={index} width="100%" height={64}>
                {index + 1}
              </Tile>
            </ListItem>
          ))}
        </List>
      </Page>
    );
  },
};

/** Hold an item for half a second, then drop it on another. */
export const MovingItems: StoryObj = {
  render: function Render() {
    const [plants, setPlants] = useState(PLANTS);
    return (
      <List
        height="100%"
        padding={16}
        space={8}
        onItemDragStart={(_, index) => (
          <Stack width={280} opacity={0.9}>
            <Plant name={plants[index] ?? ''} />
          </Stack>
        )}
        onItemMove={(from, to) => {
          setPlants(moved(plants, from, to));
          return true;
        }}
      >
        {plants.map((name) => (
          <ListItem key={name}>
            <Plant name={name} />
          </ListItem>
        ))}
      </List>
    );
  },
};

/** In `editMode`, the items that have an `onDragStart` can be picked up. The first has none. */
export const DraggableItems: StoryObj = {
  render: function Render() {
    const [plants, setPlants] = useState(PLANTS);
    const floating = (name: string) => (
      <Stack width={280} opacity={0.9}>
        <Plant name={name} />
      </Stack>
    );
    return (
      <List
        height="100%"
        padding={16}
        space={8}
        editMode
        onItemMove={(from, to) => {
          if (to > 0) setPlants(moved(plants, from, to));
          return to > 0;
        }}
      >
        {plants.map((name, index) => (
          <ListItem key={name} onDragStart={index > 0 ? () => floating(name) : undefined}>
            <Plant name={name} />
          </ListItem>
        ))}
      </List>
    );
  },
};

/** Click an item, or draw a frame with the mouse. Ctrl adds to the selection. */
export const SelectingItems: StoryObj = {
  render: function Render() {
    const [selected, setSelected] = useState<Readonly<Record<string, boolean>>>({});
    return (
      <Page>
        <Caption>{Object.values(selected).filter(Boolean).length} selected</Caption>
        <List
          layoutWeight={1}
          lanes={2}
          laneGutter={12}
          space={12}
          multiSelectable
          accessibilityText="Plants"
        >
          {PLANTS.map((name) => (
            <ListItem
              key={name}
              borderRadius={10}
              borderWidth={2}
              borderColor={selected[name] ? palette.accent : palette.paper}
              onSelect={(isSelected) => setSelected((before) => ({ ...before, [name]: isSelected }))}
            >
              <Plant name={name} />
            </ListItem>
          ))}
        </List>
      </Page>
    );
  },
};

/** Drag it, and the items follow the one under the finger on springs. */
export const ChainAnimation: StoryObj = {
  render: () => (
    <List height="100%" padding={16} chainAnimation>
      {PLANTS.map((name) => (
        <ListItem key={name}>
          <Plant name={name} />
        </ListItem>
      ))}
    </List>
  ),
};
