import { argb, color, isToken, TRANSPARENT, type Paint, type Rgba } from './color';
import { exactFields, mapped, type Parsed, type Parser } from './parser';
import { STOCK_COLORS, THEME, TOKEN_NAMES, type Token, type TokenName } from './theme';

/** What each token looks like in one window. */
export type Palette = Readonly<Record<Token, Rgba>>;

const ownColor = mapped(color, (paint) => (isToken(paint) ? undefined : paint));
const colors = exactFields(
  Object.fromEntries(TOKEN_NAMES.map((name) => [name, ownColor])) as Record<TokenName, Parser<Rgba>>,
);
export const customTheme = exactFields({ colors, darkColors: colors });

/** The shades of the brand colour, by their opacity. They follow a theme that sets only that. */
const SHADES: Partial<Record<TokenName, number>> = {
  fontEmphasize: 1,
  compEmphasizeSecondary: 0.2,
  compEmphasizeTertiary: 0.1,
};

export function channelsOf(rgba: Rgba): [red: number, green: number, blue: number, alpha: number] {
  const [red = 0, green = 0, blue = 0, alpha = 1] = rgba.match(/[\d.]+/g)?.map(Number) ?? [];
  return [red, green, blue, alpha];
}

function shade(rgba: Rgba, opacity: number): Rgba {
  const [red, green, blue, alpha] = channelsOf(rgba);
  return opacity === 1 ? rgba : `rgba(${red},${green},${blue},${Number((alpha * opacity).toFixed(3))})`;
}

export function paletteOf(dark: boolean, theme: Parsed<typeof customTheme> = {}): Palette {
  const given = (name: TokenName): Rgba | undefined =>
    (dark ? theme.darkColors?.[name] : undefined) ?? theme.colors?.[name];
  const brand = given('brand');
  const entries = TOKEN_NAMES.map((name) => {
    const opacity = SHADES[name];
    const stock = brand && opacity ? shade(brand, opacity) : argb(STOCK_COLORS[name][dark ? 1 : 0]);
    return [THEME[name], given(name) ?? stock] as const;
  });
  return Object.fromEntries(entries);
}

export function rgbaIn(palette: Palette, paint: Paint): Rgba {
  return isToken(paint) ? (palette[paint] ?? TRANSPARENT) : paint;
}
