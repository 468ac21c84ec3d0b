import { argb } from './color';

/** The colours of OpenHarmony's stock light theme. */
export const THEME = {
  text: argb(0xe5182431),
  secondaryText: argb(0xa6182431),
  accent: argb(0xff007dff),
  /** The accent, darkened until text in it has enough contrast on white. */
  accentText: argb(0xff0a59f7),
  faintAccent: argb(0x33007dff),
  error: argb(0xfffa2a2d),
  onAccent: argb(0xffffffff),
  control: argb(0x0c182431),
  track: argb(0x19000000),
  divider: argb(0x33182431),
  listDivider: argb(0x08000000),
  scrollBar: argb(0x66182431),
  edgeGlow: argb(0xff808080),
  border: argb(0xff000000),
} as const;

export const DISABLED_OPACITY = 0.4;
