import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge, Row, ThemeColor } from 'react-arkui';
import { Page, shade, Tile } from '../support';

export default {
  title: 'Components/Badge',
  component: Badge,
  tags: ['autodocs'],
  parameters: { surface: { height: 90 } },
} satisfies Meta<typeof Badge>;

export const Playground: StoryObj<typeof Badge> = {
  args: { count: 3, maxCount: 99, style: { badgeColor: shade(3) } },
  render: (args) => {
    const dot = { value: '', style: { badgeSize: 8, badgeColor: ThemeColor.warning } };
    return (
      <Page>
        <Row space={24}>
          {[{}, { count: 120 }, { value: 'New' }, dot].map((props, hue) => (
            <Badge key={hue} {...args} {...props}>
              <Tile hue={hue} width={56} height={56} />
            </Badge>
          ))}
        </Row>
      </Page>
    );
  },
};
