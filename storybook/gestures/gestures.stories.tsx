import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  animateTo,
  Button,
  Column,
  GestureGroup,
  List,
  ListItem,
  LongPressGesture,
  PanGesture,
  PinchGesture,
  RotationGesture,
  Row,
  Stack,
  SwipeGesture,
  TapGesture,
  type GestureEvent,
  type StackProps,
} from 'react-arkui';
import { Caption, Page, palette, range, shade, Tile, tint } from '../support';

export default { title: 'Gestures/Gestures', parameters: { surface: { height: 400 } } } satisfies Meta;

const HOME = { x: 0, y: 0 };

function Stage(props: StackProps) {
  return <Stack width="100%" layoutWeight={1} borderRadius={12} backgroundColor={tint(5)} clip {...props} />;
}

/** The single tap comes after the double one in an exclusive group, so it waits 300 ms for a second. */
export const Taps: StoryObj = {
  render: function Render() {
    const [last, setLast] = useState('Tap once or twice, or hold');
    const gesture = GestureGroup(
      'Exclusive',
      TapGesture({ count: 2 }).onAction(() => setLast('Double tap')),
      TapGesture().onAction(() => setLast('Tap')),
      LongPressGesture().onAction(() => setLast('Long press')),
    );
    return (
      <Page>
        <Tile id="pad" width="100%" layoutWeight={1} gesture={gesture}>
          {last}
        </Tile>
      </Page>
    );
  },
};

export const Pan: StoryObj = {
  render: function Render() {
    const [offset, setOffset] = useState(HOME);
    const goHome = () => animateTo({ duration: 300 }, () => setOffset(HOME));
    const gesture = PanGesture()
      .onActionUpdate(({ offsetX, offsetY }) => setOffset({ x: offsetX, y: offsetY }))
      .onActionEnd(goHome)
      .onActionCancel(goHome);
    return (
      <Page>
        <Stage>
          <Tile id="card" hue={2} width={100} height={100} translate={offset} gesture={gesture}>
            Drag me
          </Tile>
        </Stage>
      </Page>
    );
  },
};

/** Two fingers scale and turn the card at once. A trackpad's pinch, or the wheel with Ctrl, scales it. */
export const PinchAndRotation: StoryObj = {
  render: function Render() {
    const [rest, setRest] = useState({ scale: 1, angle: 0 });
    const [pinch, setPinch] = useState(1);
    const [turn, setTurn] = useState(0);
    const [scale, angle] = [rest.scale * pinch, rest.angle + turn];
    const gesture = GestureGroup(
      'Parallel',
      PinchGesture()
        .onActionUpdate((event) => setPinch(event.scale))
        .onActionEnd((event) => {
          setRest((before) => ({ ...before, scale: before.scale * event.scale }));
          setPinch(1);
        }),
      RotationGesture()
        .onActionUpdate((event) => setTurn(event.angle))
        .onActionEnd((event) => {
          setRest((before) => ({ ...before, angle: before.angle + event.angle }));
          setTurn(0);
        }),
    );
    return (
      <Page>
        <Stage id="pad" gesture={gesture}>
          <Tile id="card" hue={2} width={100} height={100} scale={{ x: scale, y: scale }} rotate={{ angle }}>
            Map
          </Tile>
        </Stage>
        <Caption>{`${Math.round(scale * 100)}%, ${Math.round(angle)}°`}</Caption>
      </Page>
    );
  },
};

function headingOf({ angle }: GestureEvent): string | undefined {
  return ['left', 'up', 'right', 'down', 'left'][Math.round(angle / 90) + 2];
}

export const Swipe: StoryObj = {
  render: function Render() {
    const [last, setLast] = useState('Swipe any way');
    const gesture = SwipeGesture().onAction((event) => setLast(`Swiped ${headingOf(event)}`));
    return (
      <Page>
        <Tile id="pad" hue={1} width="100%" layoutWeight={1} gesture={gesture}>
          {last}
        </Tile>
      </Page>
    );
  },
};

function Carried({ index }: { readonly index: number }) {
  const [offset, setOffset] = useState<typeof HOME>();
  const drop = () => setOffset(undefined);
  const gesture = GestureGroup(
    'Sequence',
    LongPressGesture().onAction(() => setOffset(HOME)),
    PanGesture()
      .onActionUpdate(({ offsetX, offsetY }) => setOffset({ x: offsetX, y: offsetY }))
      .onActionEnd(drop),
  ).onCancel(drop);
  return (
    <ListItem id={`row-${index}`} zIndex={offset ? 1 : 0} translate={offset} gesture={gesture}>
      <Tile hue={offset ? 2 : 0} width="100%" height={56}>
        {offset ? 'Lifted' : `Hold row ${index}, then drag`}
      </Tile>
    </ListItem>
  );
}

/** A finger that moves at once scrolls the list. One that rests first carries a row. */
export const Sequence: StoryObj = {
  render: () => (
    <Page>
      <List width="100%" layoutWeight={1} space={8}>
        {range(20).map((index) => (
          <Carried key={index} index={index} />
        ))}
      </List>
    </Page>
  ),
};

/** Each frame has a tap, and so has the tile in it. The last tile takes taps on all of its frame. */
export const Competition: StoryObj = {
  render: function Render() {
    const [counts, setCounts] = useState<Readonly<Record<string, number>>>({});
    const tap = (name: string) =>
      TapGesture().onAction(() => setCounts((before) => ({ ...before, [name]: (before[name] ?? 0) + 1 })));
    const cases: Readonly<Record<string, StackProps>> = {
      gesture: { gesture: tap('gesture outer') },
      priorityGesture: { priorityGesture: tap('priorityGesture outer') },
      parallelGesture: { parallelGesture: tap('parallelGesture outer') },
      IgnoreInternal: { gesture: tap('IgnoreInternal outer'), gestureMask: 'IgnoreInternal' },
      responseRegion: { gesture: tap('responseRegion outer') },
    };
    const region = { x: -12, y: -12, width: 164, height: 60 };
    return (
      <Page>
        {Object.entries(cases).map(([name, props]) => (
          <Row key={name} width="100%" space={12}>
            <Stack padding={12} borderRadius={12} backgroundColor={tint(5)} {...props}>
              <Tile
                id={name}
                hue={2}
                width={140}
                height={36}
                gesture={tap(`${name} inner`)}
                responseRegion={name === 'responseRegion' ? region : undefined}
              >
                {name}
              </Tile>
            </Stack>
            <Caption id={`${name}-count`}>
              {`inner ${counts[`${name} inner`] ?? 0}, outer ${counts[`${name} outer`] ?? 0}`}
            </Caption>
          </Row>
        ))}
      </Page>
    );
  },
};

export const States: StoryObj = {
  render: () => (
    <Page>
      <Column width="100%" space={16}>
        <Button id="stock" width={240} backgroundColor={palette.accent}>
          stateEffect
        </Button>
        <Button
          id="styled"
          width={240}
          backgroundColor={shade(1)}
          stateEffect={false}
          stateStyles={{
            focused: { backgroundColor: shade(4) },
            pressed: { width: 200, backgroundColor: shade(3) },
          }}
        >
          stateStyles
        </Button>
        {(['Highlight', 'Scale'] as const).map((effect) => (
          <Tile key={effect} id={effect} width={240} height={60} hoverEffect={effect}>
            {`HoverEffect.${effect}`}
          </Tile>
        ))}
      </Column>
    </Page>
  ),
};
