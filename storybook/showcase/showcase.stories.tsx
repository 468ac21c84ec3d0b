import type { Meta, StoryObj } from '@storybook/react-vite';
import { Surface } from 'react-arkui';
import { palette } from '../support';
import { TrailGuide } from './TrailGuide';

export default {
  title: 'Showcase',
  parameters: { controls: { disable: true }, docs: { codePanel: false } },
} satisfies Meta;

/** It fills the canvas: resize the window, or pick a device in the toolbar. */
export const App: StoryObj = { parameters: { surface: 'fill' }, render: () => <TrailGuide /> };

export const Phone: StoryObj = { ...App, parameters: { surface: 'phone' } };

export const Foldable: StoryObj = { ...App, parameters: { surface: 'foldable' } };

export const Desktop: StoryObj = { ...App, parameters: { surface: 'desktop' } };

/** The same component in two Surfaces on one page. */
export const SideBySide: StoryObj = {
  parameters: { surface: false },
  render: () => (
    <div style={{ display: 'flex', gap: 24, width: 'max-content' }}>
      {[1024, 360].map((width) => (
        <div key={width} style={{ border: `6px solid ${palette.ink}`, borderRadius: 24, overflow: 'clip' }}>
          <Surface width={width} height={700}>
            <TrailGuide />
          </Surface>
        </div>
      ))}
    </div>
  ),
};
