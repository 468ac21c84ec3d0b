import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Column, GridCol, GridRow, type Breakpoint, type GridColProps, type GridRowProps } from 'react-arkui';
import { Caption, outlined, Page, range, Tile } from '../support';

export default {
  title: 'Layout/Responsive grid',
  tags: ['autodocs'],
  parameters: { surface: { width: 720, height: 360 } },
} satisfies Meta;

interface CellsProps extends GridRowProps {
  readonly caption: string;
  readonly count?: number;
  /** The props of every cell, or of each by its index. */
  readonly cell?: GridColProps | ((index: number) => GridColProps);
}

/** A GridRow of numbered cells, under a caption that names its breakpoint. */
function Cells({ caption, count = 8, cell, ...props }: CellsProps) {
  const [breakpoint, setBreakpoint] = useState<Breakpoint>();
  return (
    <Column space={4} width="100%" alignItems="Start">
      <Caption>
        {caption} (now {breakpoint})
      </Caption>
      <GridRow {...outlined} gutter={4} onBreakpointChange={setBreakpoint} {...props}>
        {range(count).map((index) => (
          <GridCol key={index} {...(typeof cell === 'function' ? cell(index) : cell)}>
            <Tile hue={index} width="100%" height={36}>
              {index + 1}
            </Tile>
          </GridCol>
        ))}
      </GridRow>
    </Column>
  );
}

/** Five limits make six breakpoints. Change the device in the toolbar to pass through them. */
export const Breakpoints: StoryObj = {
  render: () => (
    <Page>
      <Cells
        caption="Spans of 12, 6, 4, 3, 2 and 1"
        breakpoints={{ value: [300, 500, 800, 1100, 1400] }}
        cell={{ span: { xs: 12, sm: 6, md: 4, lg: 3, xl: 2, xxl: 1 } }}
      />
    </Page>
  ),
};

/** Each grid looks at its own width, where the default is the window's. */
export const ByComponentSize: StoryObj = {
  render: () => (
    <Page>
      {['100%', '60%', '30%'].map((width) => (
        <Cells
          key={width}
          caption={`${width} wide`}
          count={4}
          width={width}
          breakpoints={{ value: [300, 500], reference: 'ComponentSize' }}
          cell={{ span: { xs: 6, sm: 4, md: 3 } }}
        />
      ))}
    </Page>
  ),
};

export const Columns: StoryObj = {
  render: () => (
    <Page>
      <Cells caption="12 by default" />
      <Cells caption="4" columns={4} />
      <Cells caption="8" columns={8} />
      <Cells caption="4 at sm, 10 from md" columns={{ sm: 4, md: 10 }} />
    </Page>
  ),
};

export const Direction: StoryObj = {
  render: () => (
    <Page>
      <Cells caption="Row" direction="Row" />
      <Cells caption="RowReverse" direction="RowReverse" />
    </Page>
  ),
};

export const Gutters: StoryObj = {
  render: () => (
    <Page>
      <Cells caption="12 both ways" columns={4} gutter={12} />
      <Cells caption="8 across, 40 down" columns={4} gutter={{ x: 8, y: 40 }} />
    </Page>
  ),
};

export const Spans: StoryObj = {
  render: () => (
    <Page>
      <Cells caption="2 of 8" columns={8} cell={{ span: 2 }} />
      <Cells
        caption="1 to 4 of 8, by breakpoint"
        columns={8}
        count={6}
        cell={{ span: { xs: 1, sm: 2, md: 3, lg: 4 } }}
      />
    </Page>
  ),
};

export const Offsets: StoryObj = {
  render: () => (
    <Page>
      <Cells caption="2 before each" cell={{ offset: 2 }} />
      <Cells caption="1 to 4 before each, by breakpoint" cell={{ offset: { xs: 1, sm: 2, md: 3, lg: 4 } }} />
    </Page>
  ),
};

export const Order: StoryObj = {
  render: () => (
    <Page>
      <Cells caption="Backwards" count={4} columns={4} cell={(index) => ({ order: 4 - index })} />
      <Cells
        caption="Turned by one place at each breakpoint"
        count={4}
        columns={4}
        cell={(index) => ({
          order: { xs: index, sm: (index + 1) % 4, md: (index + 2) % 4, lg: (index + 3) % 4 },
        })}
      />
    </Page>
  ),
};

/** A cell that does not fit in what is left of a row starts the next. */
export const Wrapping: StoryObj = {
  render: () => (
    <Page>
      <Cells
        caption="Five columns in 80% of the page"
        width="80%"
        columns={5}
        count={6}
        gutter={{ x: 4, y: 12 }}
        breakpoints={{ value: [400, 800, 1200] }}
        cell={{ span: { xs: 1, sm: 2, md: 3, lg: 4 } }}
      />
    </Page>
  ),
};

/** The inner grid divides its cell into twelve columns again. */
export const Nesting: StoryObj = {
  render: () => (
    <GridRow gutter={8} padding={16}>
      <GridCol span={12}>
        <GridRow gutter={8}>
          <GridCol span={3}>
            <Tile width="100%" height={260}>
              Side
            </Tile>
          </GridCol>
          <GridCol span={9}>
            <Tile hue={1} width="100%" height={260}>
              Content
            </Tile>
          </GridCol>
        </GridRow>
      </GridCol>
      <GridCol span={12}>
        <Tile hue={2} width="100%" height={56}>
          Footer
        </Tile>
      </GridCol>
    </GridRow>
  ),
};
