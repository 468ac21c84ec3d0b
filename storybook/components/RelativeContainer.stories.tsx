import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column, RelativeContainer, Text } from 'react-arkui';
import { Caption, outlined, Page, range, Tile } from '../support';

export default {
  title: 'Components/RelativeContainer',
  component: RelativeContainer,
  tags: ['autodocs'],
  parameters: { surface: { height: 280 } },
} satisfies Meta<typeof RelativeContainer>;

type Story = StoryObj<typeof RelativeContainer>;

/** One child sits in the middle, two hang on its corners, and one on a guideline. */
export const Playground: Story = {
  args: { guideLine: [{ id: 'guide', direction: 'Vertical', position: { start: '10%' } }] },
  render: (args) => (
    <Page>
      <RelativeContainer {...outlined} {...args}>
        <Tile
          id="hub"
          width={96}
          height={72}
          alignRules={{
            middle: { anchor: '__container__', align: 'Center' },
            center: { anchor: '__container__', align: 'Center' },
          }}
        >
          centre
        </Tile>
        <Tile
          hue={1}
          width={80}
          height={48}
          alignRules={{ left: { anchor: 'hub', align: 'End' }, bottom: { anchor: 'hub', align: 'Top' } }}
        >
          corner
        </Tile>
        <Tile
          hue={2}
          alignRules={{
            left: { anchor: 'hub', align: 'End' },
            right: { anchor: '__container__', align: 'End' },
            top: { anchor: 'hub', align: 'Bottom' },
            bottom: { anchor: '__container__', align: 'Bottom' },
          }}
        >
          stretched
        </Tile>
        <Tile hue={3} width={80} height={48} alignRules={{ left: { anchor: 'guide', align: 'Start' } }}>
          guideline
        </Tile>
      </RelativeContainer>
    </Page>
  ),
};

/** The barrier follows the longer label, and both values start at it. */
export const Barrier: Story = {
  parameters: { surface: { height: 130 } },
  render: () => (
    <Page>
      <RelativeContainer barrier={[{ id: 'labels', direction: 'RIGHT', referencedId: ['first', 'second'] }]}>
        <Tile id="first" padding={12}>
          Soil
        </Tile>
        <Tile
          id="second"
          padding={12}
          margin={{ top: 8 }}
          alignRules={{ top: { anchor: 'first', align: 'Bottom' } }}
        >
          Flowering time
        </Tile>
        {Object.entries({ first: 'Chalk', second: 'May to July' }).map(([anchor, value]) => (
          <Text
            key={anchor}
            padding={{ left: 12 }}
            alignRules={{ left: { anchor: 'labels', align: 'End' }, center: { anchor, align: 'Center' } }}
          >
            {value}
          </Text>
        ))}
      </RelativeContainer>
    </Page>
  ),
};

/** Siblings that are anchored to each other share the free room. */
export const Chains: Story = {
  render: () => (
    <Page space={8}>
      {(['SPREAD', 'SPREAD_INSIDE', 'PACKED'] as const).map((style) => (
        <Column key={style} space={4} alignItems="Start">
          <Caption>{style}</Caption>
          <RelativeContainer {...outlined} height={56}>
            {range(3).map((index) => (
              <Tile
                key={index}
                id={`link${index}`}
                hue={index}
                width={64}
                height={56}
                chainMode={index === 0 ? { direction: 'Horizontal', style } : undefined}
                alignRules={{
                  left:
                    index === 0
                      ? { anchor: '__container__', align: 'Start' }
                      : { anchor: `link${index - 1}`, align: 'End' },
                  right:
                    index === 2
                      ? { anchor: '__container__', align: 'End' }
                      : { anchor: `link${index + 1}`, align: 'Start' },
                }}
              >
                {index + 1}
              </Tile>
            ))}
          </RelativeContainer>
        </Column>
      ))}
    </Page>
  ),
};
