/* The paths of the stock icons, for `Glyph`. */

export const BACK = 'M20 12H4.5M11 5l-7 7 7 7';
export const CHECK = 'M4.5 12.5l5 5 10-11';
export const CHEVRON = 'M9 5l7 7-7 7';
export const CLOSE = 'M6 6l12 12M18 6L6 18';
export const EYE =
  'M2 12c2.2-4.3 5.6-6.5 10-6.5S19.8 7.7 22 12c-2.2 4.3-5.6 6.5-10 6.5S4.2 16.3 2 12zM9 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0';
export const EYE_SHUT =
  'M2.5 9c2.2 3.7 5.4 5.5 9.5 5.5s7.3-1.8 9.5-5.5M12 14.5V18M6.8 13.2l-2 3M17.2 13.2l2 3';
export const MAGNIFIER = 'M2.5 10.5a8 8 0 1 0 16 0a8 8 0 1 0-16 0M16.3 16.3l5.2 5.2';
export const MINUS = 'M4 12h16';
export const MORE =
  'M4.25 12a.75 .75 0 1 0 1.5 0a.75 .75 0 1 0-1.5 0M11.25 12a.75 .75 0 1 0 1.5 0a.75 .75 0 1 0-1.5 0M18.25 12a.75 .75 0 1 0 1.5 0a.75 .75 0 1 0-1.5 0';
export const PLUS = 'M4 12h16M12 4v16';
export const SIDE_BAR =
  'M5 4.5h14a2 2 0 0 1 2 2v11a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-11a2 2 0 0 1 2-2zM9.5 4.5v15';
export const TRIANGLE_DOWN = 'M6 9h12l-6 7.5z';
