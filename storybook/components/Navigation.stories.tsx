import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  List,
  ListItem,
  NavDestination,
  Navigation,
  Text,
  ThemeColor,
  useNavPathStack,
  type NavigationProps,
} from 'react-arkui';
import { Action, Caption, Page, range, Tile } from '../support';

export default {
  title: 'Components/Navigation',
  component: Navigation,
  subcomponents: { NavDestination },
  tags: ['autodocs'],
  parameters: { surface: { height: 520 } },
} satisfies Meta<typeof Navigation>;

type Story = StoryObj<typeof Navigation>;

function Trails(props: NavigationProps) {
  const stack = useNavPathStack();
  const page = (name: string, param: unknown) => (
    <NavDestination id={name} title={`${name} ${String(param)}`}>
      <Page>
        <Caption>Back returns to the page below, as it was.</Caption>
        {name === 'Trail' && (
          <Action onClick={() => stack.pushPath({ name: 'Map', param })}>Show the map</Action>
        )}
      </Page>
    </NavDestination>
  );
  const open = (param: number) => {
    stack.clear();
    stack.pushPath({ name: 'Trail', param });
  };
  return (
    <Navigation {...props} stack={stack} navDestination={page}>
      <List id="list" width="100%" height="100%" space={8} padding={{ left: 16, right: 16 }}>
        {range(12).map((index) => (
          <ListItem key={index} onClick={() => open(index + 1)}>
            <Tile hue={index} width="100%" height={56}>
              Trail {index + 1}
            </Tile>
          </ListItem>
        ))}
      </List>
    </Navigation>
  );
}

/** A finger that scrolls the list folds the title. */
export const Playground: Story = {
  args: {
    title: { main: 'Trails', sub: '12 near you' },
    titleMode: 'Free',
    menus: [{ value: 'Edit' }],
    toolbarConfiguration: ['Near', 'Saved', 'Done'].map((value) => ({ value, status: 'ACTIVE' as const })),
  },
  render: (args) => <Trails {...args} />,
};

/** From 600 vp the pages lie beside the list, and the line between the two can be dragged. */
export const Split: Story = {
  parameters: { surface: { width: 760, height: 420 } },
  render: () => (
    <Trails
      title="Trails"
      splitPlaceholder={<Text fontColor={ThemeColor.fontSecondary}>Choose a trail</Text>}
    />
  ),
};

/** The browser's Back, Forward and address follow the stack. */
export const History: Story = { tags: ['!autodocs'], render: () => <Trails title="Trails" history /> };
