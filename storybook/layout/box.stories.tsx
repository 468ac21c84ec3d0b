import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Circle, Column, Flex, Image, Row, Stack, type PixelRoundPolicy } from 'react-arkui';
import { Action, Caption, outlined, Page, palette, picture, shade, Tile, tint } from '../support';

export default {
  title: 'Layout/Box',
  tags: ['autodocs'],
  parameters: { surface: { height: 360 } },
} satisfies Meta;

const SWATCH = { width: 96, height: 88 } as const;

export const Decoration: StoryObj = {
  render: () => (
    <Flex wrap="Wrap" space={{ main: 20, cross: 20 }} padding={16}>
      <Tile {...SWATCH} border={{ width: 3, color: shade(0) }}>
        border
      </Tile>
      <Tile
        {...SWATCH}
        hue={1}
        borderRadius={0}
        borderWidth={{ start: 6, bottom: 2 }}
        borderColor={shade(1)}
        borderStyle={{ bottom: 'Dotted' }}
      >
        sides
      </Tile>
      <Tile {...SWATCH} hue={2} borderRadius={{ topLeft: 32, bottomRight: 32 }}>
        corners
      </Tile>
      <Tile
        {...SWATCH}
        backgroundColor={palette.paper}
        shadow={{ radius: 16, offsetY: 4, color: '#55182431' }}
      >
        shadow
      </Tile>
      <Tile
        {...SWATCH}
        linearGradient={{
          angle: 135,
          colors: [
            [tint(3), 0],
            [tint(5), 1],
          ],
        }}
      >
        gradient
      </Tile>
      <Tile {...SWATCH} hue={4} opacity={0.7}>
        opacity
      </Tile>
      <Image
        {...SWATCH}
        src={picture(0)}
        clip={new Circle({ width: 88, height: 88 })}
        accessibilityText="Clipped to a circle"
      />
      <Stack {...SWATCH} {...outlined} clip borderRadius={24}>
        <Tile hue={5} width={96} height={48} offset={{ y: 36 }} align="Top" padding={6}>
          clip
        </Tile>
      </Stack>
      <Stack {...SWATCH} alignContent="TopStart">
        <Tile hue={3} width={64} height={56} zIndex={1}>
          zIndex
        </Tile>
        <Tile width={64} height={56} offset={{ x: 32, y: 32 }} />
      </Stack>
    </Flex>
  ),
};

const UNROUNDED: PixelRoundPolicy = { start: 'NO_FORCE_ROUND', end: 'NO_FORCE_ROUND' };

/**
 * A child fills a red parent that is a fraction of a pixel wide. Each is rounded from its own parent's corner, so
 * at some widths a red line shows at the edge. Without rounding, the two have the same edges.
 */
export const PixelRounding: StoryObj = {
  render: function Render() {
    const [tenths, setTenths] = useState(2);
    const width = `${301 + tenths / 10}px`;
    return (
      <Page>
        <Action onClick={() => setTenths(tenths + 1)}>{`Widen from ${width}`}</Action>
        {[undefined, UNROUNDED].map((policy) => (
          <Column key={String(!policy)} space={4} alignItems="Start">
            <Caption>{policy ? 'Not rounded' : 'Rounded'}</Caption>
            <Row
              width={width}
              height={96}
              offset={{ x: '0.4px' }}
              backgroundColor="#FF0000"
              pixelRound={policy}
            >
              <Row width="100%" height="100%" backgroundColor={tint(0)} pixelRound={policy} />
            </Row>
          </Column>
        ))}
      </Page>
    );
  },
};
