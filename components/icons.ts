/* The paths of the stock icons, for `Glyph`. */

export const BACK = 'M20 12H4.5M11 5l-7 7 7 7';
export const CHECK = 'M4.5 12.5l5 5 10-11';
export const CHEVRON = 'M9 5l7 7-7 7';
export const CLOSE = 'M6 6l12 12M18 6L6 18';
