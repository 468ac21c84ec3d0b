export { palette, shade, tint } from './palette';
export { Action, Caption, outlined, Page } from './parts';
export { noise, picture } from './picture';
export { range } from './range';
export { Tile } from './Tile';
