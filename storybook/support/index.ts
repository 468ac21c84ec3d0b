export { palette, shade, tint } from './palette';
export { range } from './range';
export { Tile } from './Tile';
