/** Every stock colour, light and then dark, as `0xAARRGGBB`. Those that ArkUI's themes have go by its names. */
export const STOCK_COLORS = {
  brand: [0xff007dff, 0xff317af7],
  warning: [0xfffa2a2d, 0xffd94838],
  alert: [0xffed6f21, 0xffdb6b42],
  confirm: [0xff64bb5c, 0xff5ba854],
  fontPrimary: [0xe5182431, 0xe5ffffff],
  fontSecondary: [0xa6182431, 0x99ffffff],
  fontTertiary: [0x66182431, 0x66ffffff],
  /** The brand colour, changed until text in it has enough contrast with the background. */
  fontEmphasize: [0xff0a59f7, 0xff6ba1ff],
  /** The same for the colour of a warning. */
  fontWarning: [0xffd01c1f, 0xffff7b6e],
  fontOnPrimary: [0xffffffff, 0xffffffff],
  iconPrimary: [0xff182431, 0xe5ffffff],
  iconSecondary: [0x99182431, 0x99ffffff],
  iconTertiary: [0x66182431, 0x66ffffff],
  backgroundPrimary: [0xffffffff, 0xff000000],
  backgroundSecondary: [0xfff1f3f5, 0xff191a1c],
  compForegroundPrimary: [0xff000000, 0xffe5e5e5],
  /** A card, a dialog or a menu. */
  compBackgroundPrimary: [0xffffffff, 0xff202224],
  compBackgroundSecondary: [0x19000000, 0x26ffffff],
  compBackgroundTertiary: [0x0c182431, 0x19ffffff],
  compEmphasizeSecondary: [0x33007dff, 0x33317af7],
  compEmphasizeTertiary: [0x19007dff, 0x19317af7],
  compDivider: [0x33182431, 0x33ffffff],
  interactiveHover: [0x0c000000, 0x19ffffff],
  interactivePressed: [0x19000000, 0x26ffffff],
  listDivider: [0x08000000, 0x19ffffff],
  edgeGlow: [0xff808080, 0xff808080],
  mask: [0x33000000, 0x99000000],
  shadow: [0x26000000, 0x66000000],
} as const;

export type TokenName = keyof typeof STOCK_COLORS;

/** Stands for a colour of the window's theme, until it is painted. It is written as ArkUI's resource is. */
export type Token = `sys.color.${string}`;

export const TOKEN_NAMES = Object.keys(STOCK_COLORS) as readonly TokenName[];

/** The colours of the theme. They go wherever a colour does, and follow `colorMode` and `theme`. */
export const THEME = Object.fromEntries(
  TOKEN_NAMES.map((name) => [name, `sys.color.${name.replace(/[A-Z]/g, '_$&').toLowerCase()}`]),
) as Readonly<Record<TokenName, Token>>;

export const DISABLED_OPACITY = 0.4;
