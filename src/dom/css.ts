import { borderOf } from '../layout/box-model';
import { clips, type RectResult } from '../tree/geometry';
import type { Look, Mark } from '../tree/kind';
import type { Node } from '../tree/node';
import { paintedBox, paintedStyle, rgbaOf } from '../tree/painted';
import type { Style } from '../tree/style';
import { BLACK, TRANSPARENT } from '../values/color';
import type { GradientDirection } from '../values/enums';
import { toPx, toSize, type Length } from '../values/length';
import { leftOf, rightOf } from '../values/sides';
import { DISABLED_OPACITY, THEME } from '../values/theme';
import { frameCss, frameOf, toCssPixels } from './frame-style';

/* Every declaration is built from numbers, enums and parsed colours. No text of the user's reaches CSS. */

/** Physical pixels as a CSS length. */
export function cssPx(node: Node, px: number): string {
  return `${toCssPixels(node, px)}px`;
}

export function rectCss(node: Node, rect: RectResult): string {
  return frameCss(frameOf(node, rect));
}

const GRADIENT_SIDES: Readonly<Record<GradientDirection, string>> = {
  Left: 'left',
  Top: 'top',
  Right: 'right',
  Bottom: 'bottom',
  LeftTop: 'left top',
  LeftBottom: 'left bottom',
  RightTop: 'right top',
  RightBottom: 'right bottom',
  None: 'bottom',
};

function gradientCss(
  node: Node,
  { angle, direction = 'Bottom', colors = [], repeating }: NonNullable<Style['linearGradient']>,
): string {
  if (colors.length === 0) return '';
  const stops = colors.map(({ color, at }) => `${rgbaOf(node, color)} ${at * 100}%`);
  const heading = angle === undefined ? `to ${GRADIENT_SIDES[direction]}` : `${angle}deg`;
  const all = [heading, ...stops, ...(stops.length === 1 ? stops : [])];
  return `${repeating ? 'repeating-' : ''}linear-gradient(${all.join()})`;
}

/** What lies over the background colour: the gradient, and over that the wash of a press or of the mouse. */
function layersCss(node: Node, gradient: Style['linearGradient']): string {
  const wash = node.root.states.washOf(node);
  if (!wash && !gradient) return '';
  const color = wash && rgbaOf(node, wash);
  const layers = [color && `linear-gradient(${color},${color})`, gradient && gradientCss(node, gradient)];
  const images = layers.filter(Boolean).join();
  return images && `background-image:${images};`;
}

/** The radius of each corner, clockwise from the top left, in pixels. */
export function radiiOf(node: Node, look: Look | undefined): number[] | undefined {
  const [style, { width, height }] = [paintedStyle(node), paintedBox(node)];
  if (look?.capsule) return Array<number>(4).fill(Math.min(width, height) / 2);
  const corners = style.borderRadius ?? style.border?.radius ?? look?.borderRadius;
  if (!corners) return undefined;
  const { topLeft, topRight, bottomRight, bottomLeft } = corners;
  return [topLeft, topRight, bottomRight, bottomLeft].map(
    (radius) => toSize(radius, node.root.units, width) ?? 0,
  );
}

function clipCss(node: Node): string {
  const { clip } = node.style;
  if (typeof clip !== 'object') return clips(node) ? 'overflow:clip;' : '';
  const px = (value: Length | undefined, whole: number): number =>
    value === undefined ? whole : toPx(value, node.root.units, whole);
  const box = paintedBox(node);
  const [width, height] = [px(clip.width, box.width), px(clip.height, box.height)];
  const css = (...lengths: number[]): string => lengths.map((each) => cssPx(node, each)).join(' ');
  if (clip.shape === 'Circle')
    return `clip-path:circle(${css(Math.min(width, height) / 2)} at ${css(width / 2, height / 2)});`;
  return `clip-path:inset(${css(0, box.width - width, box.height - height, 0)} round ${css(px(clip.radius ?? 0, width))});`;
}

function fadeCss(opacity: number, fade: number | undefined): string {
  return (
    (opacity === 1 ? '' : `opacity:${opacity};`) + (fade === undefined ? '' : `transition:opacity ${fade}ms;`)
  );
}

/** All that is painted under the content. */
export function boxCss(node: Node, enabled: boolean): string {
  const style = paintedStyle(node);
  const look = node.kind.look?.(node);
  const background = style.backgroundColor ?? look?.backgroundColor;
  const radii = radiiOf(node, look);
  let css = clipCss(node);
  if (background) css += `background-color:${rgbaOf(node, background)};`;
  css += layersCss(node, style.linearGradient);
  if (radii) {
    const shown = radii.every((radius) => radius === radii[0]) ? radii.slice(0, 1) : radii;
    css += `border-radius:${shown.map((radius) => cssPx(node, radius)).join(' ')};`;
  }
  if (style.shadow) {
    const { offsetX = 0, offsetY = 0, radius = 0, color = BLACK } = style.shadow;
    css += `box-shadow:${cssPx(node, offsetX)} ${cssPx(node, offsetY)} ${cssPx(node, radius)} ${rgbaOf(node, color)};`;
  }
  css += fadeCss(
    style.opacity * (look?.opacity ?? 1) * (look?.dims && !enabled ? DISABLED_OPACITY : 1),
    look?.fade,
  );
  if (style.visibility === 'Hidden') css += 'visibility:hidden;';
  return css;
}

/** A border is painted over the content, and takes no room in CSS, since layout has made room for it. */
export function borderCss(node: Node): string | undefined {
  const [style, { rtl }] = [paintedStyle(node), node];
  if (!style.borderWidth && !style.border?.width) return undefined;
  const { x, y } = borderOf(node, style);
  const colors = style.borderColor ?? style.border?.color ?? {};
  const styles = style.borderStyle ?? style.border?.style ?? {};
  const widths = [y.start, x.end, y.end, x.start].map((width) => cssPx(node, width));
  const paints = [colors.top, rightOf(colors, rtl), colors.bottom, leftOf(colors, rtl)].map((each) =>
    rgbaOf(node, each ?? THEME.compForegroundPrimary),
  );
  const strokes = [styles.top, rightOf(styles, rtl), styles.bottom, leftOf(styles, rtl)].map((each) =>
    (each ?? 'Solid').toLowerCase(),
  );
  return (
    'position:absolute;inset:0;border-radius:inherit;pointer-events:none;' +
    `border-width:${widths.join(' ')};border-color:${paints.join(' ')};border-style:${strokes.join(' ')};`
  );
}

/** With forced colours a browser paints no backgrounds, which are all that marks and controls are made of. */
export const FORCED_OUTLINE =
  'position:absolute;inset:0;border-radius:inherit;pointer-events:none;border:1px solid;';

function forcedColorCss(node: Node, { color }: Mark): string {
  // A wash that is meant to be seen through keeps its own colour.
  const faint = color === TRANSPARENT || color === THEME.compEmphasizeSecondary || color === THEME.edgeGlow;
  const paint = faint ? rgbaOf(node, color) : color === THEME.brand ? 'Highlight' : 'CanvasText';
  return `forced-color-adjust:none;background-color:${paint};`;
}

export function markCss(node: Node, mark: Mark, forcedColors: boolean): string {
  const { radius, rotate, opacity = 1 } = mark;
  const paint = forcedColors ? forcedColorCss(node, mark) : `background-color:${rgbaOf(node, mark.color)};`;
  let css = `${rectCss(node, mark)}${paint}pointer-events:none;${fadeCss(opacity, mark.fade)}`;
  if (radius !== undefined) css += `border-radius:${radius === 'oval' ? '50%' : cssPx(node, radius)};`;
  if (rotate !== undefined) css += `transform:rotate(${rotate}deg);`;
  return css;
}
