import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Column, Grid, GridCol, GridItem, GridRow, Row, Surface, Text } from 'react-arkui';

const BEDS = ['Basil', 'Chives', 'Dill', 'Fennel', 'Mint', 'Sage'];
const SEASONS = ['Spring', 'Summer', 'Autumn'];

function Garden({ inspect }: { readonly inspect: boolean }) {
  return (
    <Surface width={480} height={440} inspect={inspect}>
      <Column id="page" width="100%" height="100%" padding={16} space={12} backgroundColor="#f1f3f5">
        <Row id="header" width="100%">
          <Text id="title" layoutWeight={1} fontSize={24} fontWeight="Bold">
            Herb garden
          </Text>
          <Button backgroundColor="#0A4FD6">Water</Button>
        </Row>
        <Text
          id="note"
          width="75%"
          margin={12}
          padding={16}
          border={{ width: 2, color: '#b8c7b0', radius: 12 }}
          backgroundColor="#ffffff"
        >
          Point at anything to see why it has its size. Hold Alt for its container.
        </Text>
        <Grid
          id="beds"
          layoutWeight={1}
          columnsTemplate="1fr 2fr 1fr"
          rowsTemplate="1fr 1fr"
          columnsGap={12}
          rowsGap={12}
        >
          {BEDS.map((name) => (
            <GridItem key={name} id={name} backgroundColor="#dcebd5" borderRadius={12}>
              <Text>{name}</Text>
            </GridItem>
          ))}
        </Grid>
        <GridRow id="seasons" gutter={8}>
          {SEASONS.map((name) => (
            <GridCol key={name} id={name} span={4} padding={10} backgroundColor="#ffffff" borderRadius={8}>
              <Text>{name}</Text>
            </GridCol>
          ))}
        </GridRow>
      </Column>
    </Surface>
  );
}

const meta = {
  title: 'Tools/Inspector',
  render: (args) => <Garden {...args} />,
  args: { inspect: true },
  parameters: {
    surface: false,
    docs: {
      description: {
        component:
          '`<Surface inspect>` marks the margin (orange), border (yellow), padding (green) and content (blue) of the ' +
          'component under the pointer, outlines the tracks of the grid around it, and says which rule decided each axis.',
      },
    },
  },
} satisfies Meta<{ inspect: boolean }>;

export default meta;

export const Overlay: StoryObj<typeof meta> = {};

/** The same page as an app ships it. Turn `inspect` on in the controls, and the overlay's code is fetched then. */
export const Off: StoryObj<typeof meta> = { args: { inspect: false } };
