import type { Decorator, Preview } from '@storybook/react-vite';
import type { CSSProperties } from 'react';
import { Surface, type Direction, type SurfaceProps } from 'react-arkui';
import { DEVICES, windowOf, type DeviceName, type SurfaceParameter } from './devices';
import { palette } from './palette';

interface Toolbar {
  readonly device: DeviceName | 'story';
  readonly density: string;
  readonly dir: Direction;
  readonly colorMode: 'Light' | 'Dark';
  readonly inspect: 'on' | 'off';
}

function menu<const Icon>(description: string, icon: Icon, titles: Record<string, string>) {
  const items = Object.entries(titles).map(([value, title]) => ({ value, title }));
  return { description, toolbar: { icon, items, dynamicTitle: true } };
}

export const toolbarMenus: Preview['globalTypes'] = {
  device: menu('Device size', 'mobile', {
    story: 'The story’s size',
    phone: 'Phone',
    foldable: 'Foldable',
    tablet: 'Tablet',
    desktop: 'Desktop',
    fill: 'Fill the canvas',
  }),
  density: menu('Physical pixels per vp', 'zoom', {
    display: 'The display’s density',
    x1: 'Density 1',
    x2: 'Density 2',
    x3: 'Density 3',
  }),
  dir: menu('Writing direction', 'transfer', { Ltr: 'Left to right', Rtl: 'Right to left' }),
  colorMode: menu('Colour mode', 'mirror', { Light: 'Light', Dark: 'Dark' }),
  inspect: menu('Layout inspector', 'ruler', { off: 'Inspector off', on: 'Inspector on' }),
};

export const toolbarDefaults: Toolbar = {
  device: 'story',
  density: 'display',
  dir: 'Ltr',
  colorMode: 'Light',
  inspect: 'off',
};

const DENSITIES: Readonly<Record<string, number>> = { x1: 1, x2: 2, x3: 3 };

/** Puts a story in a Surface, set up by its `surface` parameter and then by the toolbar. */
export const withSurface: Decorator = (Story, { parameters, globals, viewMode }) => {
  const parameter = parameters.surface as SurfaceParameter | undefined;
  if (parameter === false) return <Story />;

  const { device, density, dir, colorMode, inspect } = globals as Toolbar;
  const own = windowOf(parameter);
  const props: SurfaceProps = {
    ...own,
    ...(device !== 'story' && DEVICES[device]),
    ...(density in DENSITIES && { density: DENSITIES[density] }),
    ...(dir === 'Rtl' && { dir }),
    ...(colorMode === 'Dark' && { colorMode }),
    ...(inspect === 'on' && { inspect: true }),
  };
  const frame: CSSProperties = {
    width: props.width ?? '100%',
    height: props.height ?? (viewMode === 'docs' ? 640 : 'calc(100vh - 2rem)'),
    background: palette.paper,
    outline: `1px solid ${palette.line}`,
  };
  return (
    <div style={frame}>
      <Surface {...props}>
        <Story />
      </Surface>
    </div>
  );
};
