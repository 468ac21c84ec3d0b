import type { Meta, StoryObj } from '@storybook/react-vite';
import { Blank, Column, FlexAlign, Row, Text, Toggle } from 'react-arkui';
import { Caption, outlined, Page, palette, range, Tile } from '../support';

export default {
  title: 'Layout/Row and Column',
  tags: ['autodocs'],
  parameters: { surface: { height: 360 } },
} satisfies Meta;

/** A Blank pushes its neighbours to the two ends. */
export const BlankStretches: StoryObj = {
  render: () => (
    <Page backgroundColor={palette.canvas}>
      {['Frost alerts', 'Rain gauge', 'Night watering'].map((label, index) => (
        <Row
          key={label}
          width="100%"
          padding={{ left: 16, right: 8 }}
          borderRadius={16}
          backgroundColor={palette.paper}
        >
          <Text>{label}</Text>
          <Blank />
          <Toggle isOn={index !== 1} accessibilityText={label} />
        </Row>
      ))}
    </Page>
  ),
};

/** Weights share a Row in the same proportions on every device. */
export const Weights: StoryObj = {
  render: () => (
    <Page>
      {[
        [1, 1, 1],
        [1, 2, 3],
        [2, 5, 3],
      ].map((weights) => (
        <Row key={weights.join()} width="100%" layoutWeight={1} space={4}>
          {weights.map((weight, index) => (
            <Tile key={index} hue={index} layoutWeight={weight} height="100%">
              {weight}
            </Tile>
          ))}
        </Row>
      ))}
    </Page>
  ),
};

export const Percentages: StoryObj = {
  render: () => (
    <Page>
      <Row width="100%" height="30%">
        {['25%', '45%', '30%'].map((width, index) => (
          <Tile key={width} hue={index} width={width} height="100%">
            {width}
          </Tile>
        ))}
      </Row>
      <Tile hue={3} width="calc(100% - 80vp)" height="30%">
        calc(100% - 80vp)
      </Tile>
    </Page>
  ),
};

export const Justification: StoryObj = {
  parameters: { surface: { height: 440 } },
  render: () => (
    <Page>
      {Object.values(FlexAlign).map((mode) => (
        <Column key={mode} space={4} alignItems="Start">
          <Caption>{mode}</Caption>
          <Row {...outlined} width="100%" space={4} justifyContent={mode}>
            {range(3).map((index) => (
              <Tile key={index} hue={index} width={56} height={36} />
            ))}
          </Row>
        </Column>
      ))}
    </Page>
  ),
};

export const CrossAlignment: StoryObj = {
  render: () => (
    <Page>
      <Row space={8} layoutWeight={1} width="100%">
        {(['Top', 'Center', 'Bottom'] as const).map((mode) => (
          <Row key={mode} {...outlined} layoutWeight={1} height="100%" space={4} alignItems={mode}>
            <Tile width={64} height={72}>
              {mode}
            </Tile>
            <Tile hue={1} width={32} height={40} />
          </Row>
        ))}
      </Row>
      <Row space={8} layoutWeight={1} width="100%">
        {(['Start', 'Center', 'End'] as const).map((mode) => (
          <Column key={mode} {...outlined} layoutWeight={1} height="100%" space={4} alignItems={mode}>
            <Tile width={64} height={72}>
              {mode}
            </Tile>
            <Tile hue={1} width={32} height={40} />
          </Column>
        ))}
      </Row>
    </Page>
  ),
};

/** An offset moves a child after layout, so its neighbours stay where they were. */
export const Offset: StoryObj = {
  render: () => (
    <Page>
      <Row width="100%" height={200} border={{ width: 1, style: 'Dashed', color: palette.muted }}>
        <Tile width={56} height={56}>
          1
        </Tile>
        <Tile hue={1} width={104} height={56} offset={{ x: 12, y: 60 }}>
          x 12, y 60
        </Tile>
        <Tile width={56} height={56}>
          3
        </Tile>
        <Tile hue={2} width={104} height={56} offset={{ x: '-5%', y: '-30%' }}>
          x −5%, y −30%
        </Tile>
      </Row>
    </Page>
  ),
};

/** A position takes a child out of the line, and counts from the parent's corner. */
export const Position: StoryObj = {
  render: () => (
    <Page>
      <Row width="100%" height="100%" border={{ width: 1, style: 'Dashed', color: palette.muted }}>
        {[
          { x: 16, y: 16 },
          { x: '55%', y: '40%' },
          { x: '15%', y: '75%' },
        ].map((position, index) => (
          <Tile key={index} hue={index} width={120} height={56} position={position}>
            {position.x}, {position.y}
          </Tile>
        ))}
      </Row>
    </Page>
  ),
};

/** As room runs out, the lowest priority goes first. */
export const DisplayPriority: StoryObj = {
  render: () => (
    <Page>
      {[320, 240, 120].map((width) => (
        <Row key={width} {...outlined} width={width} justifyContent="Center">
          {[2, 3, 4, 3, 2].map((priority, index) => (
            <Tile key={index} hue={priority} width={64} height={56} displayPriority={priority}>
              {priority}
            </Tile>
          ))}
        </Row>
      ))}
    </Page>
  ),
};
