import { Button, Stack, Text, ThemeColor, useColorMode, type StackProps } from 'react-arkui';
import { render, type View } from 'react-arkui/testing';

/** The fill of a component's box, or of its text, in a view's sketch. */
function fillOf(view: View, id: string, part = 'rect') {
  return new RegExp(`data-id="${id}"[^]*?<${part} [^>]*?fill="([^"]+)"`).exec(view.toSVG())?.[1];
}

const Swatch = (props: StackProps) => <Stack id="swatch" width={10} height={10} {...props} />;

test('stock colours follow the colour mode, and an app’s own do not', () => {
  const view = render(
    <>
      <Text id="text">Hello</Text>
      <Button id="button">Go</Button>
      <Swatch backgroundColor="#FF0000" />
    </>,
  );
  expect(fillOf(view, 'text', 'text')).toBe('rgba(24,36,49,0.898)');
  expect(fillOf(view, 'button')).toBe('rgb(0,125,255)');
  view.resize({ colorMode: 'Dark' });
  expect(fillOf(view, 'text', 'text')).toBe('rgba(255,255,255,0.898)');
  expect(fillOf(view, 'button')).toBe('rgb(49,122,247)');
  expect(fillOf(view, 'swatch')).toBe('rgb(255,0,0)');
});

test('a token is written as ArkUI’s resource is', () => {
  const view = render(<Swatch backgroundColor="sys.color.background_secondary" />);
  expect(ThemeColor.backgroundSecondary).toBe('sys.color.background_secondary');
  expect(fillOf(view, 'swatch')).toBe('rgb(241,243,245)');
});

test('a theme sets colours for both modes, and others for the dark one', () => {
  const theme = { colors: { brand: '#008000', confirm: '#000080' }, darkColors: { brand: '#00FF00' } };
  const view = render(
    <>
      <Button id="button">Go</Button>
      <Swatch backgroundColor={ThemeColor.confirm} />
    </>,
    { theme },
  );
  expect([fillOf(view, 'button'), fillOf(view, 'swatch')]).toEqual(['rgb(0,128,0)', 'rgb(0,0,128)']);
  view.resize({ colorMode: 'Dark' });
  expect([fillOf(view, 'button'), fillOf(view, 'swatch')]).toEqual(['rgb(0,255,0)', 'rgb(0,0,128)']);
});

test('the shades of the brand colour follow it', () => {
  const view = render(<Swatch backgroundColor={ThemeColor.compEmphasizeSecondary} />, {
    theme: { colors: { brand: '#008000' } },
  });
  expect(fillOf(view, 'swatch')).toBe('rgba(0,128,0,0.2)');
});

test('an animation blends from what a token looks like', () => {
  const animation = { duration: 320, curve: 'Linear' };
  const view = render(<Swatch backgroundColor={ThemeColor.backgroundPrimary} animation={animation} />);
  view.rerender(<Swatch backgroundColor="#010101" animation={animation} />);
  view.advance(160);
  expect(fillOf(view, 'swatch')).toBe('rgb(128,128,128)');
});

test('useColorMode follows the window, where System is light without a browser', () => {
  const Mode = () => <Text id="mode">{useColorMode()}</Text>;
  const view = render(<Mode />, { colorMode: 'System' });
  expect(view.getById('mode').text).toBe('Light');
  view.resize({ colorMode: 'Dark' });
  expect(view.getById('mode').text).toBe('Dark');
});

test('an equal theme lays nothing out again', () => {
  const view = render(<Text>Hello</Text>, { theme: { colors: { brand: '#008000' } } });
  const { measured } = view.stats();
  view.resize({ theme: { colors: { brand: '#008000' } }, safeArea: {} });
  expect(view.stats().measured).toBe(measured);
});

test('a misspelt token, mode or theme colour is named in a warning', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  render(<Swatch backgroundColor="sys.color.brnad" />, {
    colorMode: 'dark' as never,
    theme: { colors: { brnad: 0 } as never },
  });
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringContaining('invalid colorMode'),
    expect.stringContaining('no field named brnad'),
    expect.stringContaining('invalid backgroundColor'),
  ]);
  warn.mockRestore();
});

test('the page lies inside the safe area', () => {
  const view = render(<Swatch width="100%" height="100%" />, { safeArea: { top: 36, bottom: 24, left: 10 } });
  expect(view.getById('swatch').rect).toEqual({ x: 10, y: 36, width: 350, height: 720 });
});
