import type { Meta, StoryObj } from '@storybook/react-vite';
import Basket from './Basket.ets';
import Packing from './Packing.ets';

export default {
  title: 'ArkTS/Pages',
  parameters: { surface: { width: 360, height: 480 } },
} satisfies Meta;

/** `Basket.ets`, with `@State`, `@Prop`, `@Link` and `@ObjectLink`. A struct's parameters are its props. */
export const StateV1: StoryObj<{ title: string }> = {
  name: 'State management V1',
  args: { title: 'Basket' },
  render: (args) => <Basket {...args} />,
};

/** `Packing.ets`, with `@Local`, `@Param`, `@Trace`, `@Computed`, `Repeat` and `!!`. */
export const StateV2: StoryObj = { name: 'State management V2', render: () => <Packing /> };
