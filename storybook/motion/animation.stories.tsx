import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  animateTo,
  Column,
  curves,
  Flex,
  keyframeAnimateTo,
  matrix4,
  Row,
  Stack,
  Text,
  type AnimateParam,
} from 'react-arkui';
import { Action, Caption, outlined, Page, palette, range, shade, tint } from '../support';

export default { title: 'Motion/Animation', parameters: { surface: { height: 400 } } } satisfies Meta;

/** `animation` covers the card's own props, and the neighbour that it pushes. */
export const Properties: StoryObj = {
  render: function Render() {
    const [open, setOpen] = useState(false);
    return (
      <Page>
        <Action onClick={() => setOpen(!open)}>Change</Action>
        <Text
          id="card"
          width={open ? 300 : 120}
          height={open ? 160 : 60}
          textAlign="Center"
          fontColor={open ? palette.paper : palette.ink}
          backgroundColor={open ? shade(1) : tint(0)}
          borderRadius={open ? 32 : 4}
          border={{ width: open ? 6 : 1, color: open ? tint(1) : shade(0) }}
          shadow={open ? { radius: 24, offsetY: 8, color: '#55000000' } : undefined}
          animation={{ duration: 800 }}
        >
          Larch Valley
        </Text>
        <Caption id="below">This has no animation of its own.</Caption>
      </Page>
    );
  },
};

const TIMINGS: Readonly<Record<string, AnimateParam>> = {
  Linear: { duration: 800, curve: 'Linear' },
  Friction: { duration: 800, curve: 'Friction' },
  'A spring': { curve: curves.springMotion(0.6, 0.5) },
  'Four steps': { duration: 800, curve: curves.stepsCurve(4, true) },
  'There, back and there': { duration: 400, iterations: 3, playMode: 'Alternate' },
};

/** Click again half way: each goes on from where it is, and the spring keeps its speed. */
export const Curves: StoryObj = {
  render: function Render() {
    const [far, setFar] = useState(false);
    return (
      <Page>
        <Action onClick={() => setFar(!far)}>Go</Action>
        {Object.entries(TIMINGS).map(([name, animation], index) => (
          <Column key={name} alignItems="Start" space={4}>
            <Caption>{name}</Caption>
            <Stack
              width={24}
              height={24}
              borderRadius={12}
              backgroundColor={shade(index)}
              translate={{ x: far ? 240 : 0 }}
              animation={animation}
            />
          </Column>
        ))}
      </Page>
    );
  },
};

/** `animateTo` moves every frame that its update does. */
export const Reordering: StoryObj = {
  render: function Render() {
    const [tiles, setTiles] = useState(range(12));
    const reverse = () => animateTo({ duration: 800 }, () => setTiles([...tiles].reverse()));
    return (
      <Page>
        <Action onClick={reverse}>Reverse</Action>
        <Flex wrap="Wrap" width={320}>
          {tiles.map((tile) => (
            <Text
              key={tile}
              id={`tile-${tile}`}
              width={72}
              height={72}
              margin={4}
              textAlign="Center"
              borderRadius={8}
              backgroundColor={tint(tile)}
            >
              {tile + 1}
            </Text>
          ))}
        </Flex>
      </Page>
    );
  },
};

export const Keyframes: StoryObj = {
  render: function Render() {
    const [angle, setAngle] = useState(0);
    const ring = () =>
      keyframeAnimateTo(
        { iterations: 2 },
        [20, -20, 0].map((next) => ({ duration: 150, event: () => setAngle(next) })),
      );
    return (
      <Page>
        <Action onClick={ring}>Ring</Action>
        <Stack
          width={80}
          height={100}
          margin={40}
          borderRadius={{ topLeft: 40, topRight: 40 }}
          backgroundColor={shade(2)}
          rotate={{ angle, centerY: 0 }}
        />
      </Page>
    );
  },
};

/** Each is clicked where it is painted. */
export const Transforms: StoryObj = {
  render: function Render() {
    const [hit, setHit] = useState('nothing');
    const looks = {
      scale: { scale: { x: 1.3, y: 0.7 } },
      rotate: { rotate: { angle: 30 } },
      corner: { rotate: { angle: -20, centerX: 0, centerY: 0 } },
      depth: { rotate: { y: 1, angle: 50, perspective: 200 } },
      matrix: { transform: matrix4.identity().skew(-0.4, 0) },
    };
    return (
      <Page>
        <Flex wrap="Wrap">
          {Object.entries(looks).map(([name, look], index) => (
            <Row key={name} margin={12} {...outlined}>
              <Text
                id={name}
                width={80}
                height={80}
                textAlign="Center"
                backgroundColor={tint(index)}
                onClick={() => setHit(name)}
                {...look}
              >
                {name}
              </Text>
            </Row>
          ))}
        </Flex>
        <Caption id="hit">{`Clicked ${hit}`}</Caption>
      </Page>
    );
  },
};
