import { radiiOf } from '../src/dom/css';
import { pathAttributes } from '../src/dom/drawing';
import { inVp, printRect } from '../src/inspect/wording';
import { borderOf } from '../src/layout/box-model';
import { cssFontFamily } from '../src/text/font';
import { clips, contentClip, localFrame, type RectResult } from '../src/tree/geometry';
import { currentRect, matrixOf, originOf, ownBox, paintedStyle, rgbaOf } from '../src/tree/painted';
import type { Mark } from '../src/tree/kind';
import { paintOrder, type Node } from '../src/tree/node';
import type { TextBlock } from '../src/tree/text-block';
import { project } from '../src/values/matrix';
import { THEME } from '../src/values/theme';
import { printName } from './print-tree';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Every component gets an outline, since most containers paint nothing. */
const OUTLINE = { stroke: 'rgb(10,89,247)', 'stroke-opacity': 0.35, 'stroke-width': 0.5 };

/** XML has no way to write these, not even as references. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text.replace(NOT_XML, '\ufffd').replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}

/** `content` is markup. The values of the attributes are text. */
function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${escape(String(value))}"`))
    .join('');
  return content === '' ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

function rectTag(node: Node, rect: RectResult, more: Attributes = {}, content = ''): string {
  const [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map((px) => inVp(node, px));
  return tag('rect', { x, y, width, height, ...more }, content);
}

function textTags(
  node: Node,
  frame: RectResult,
  { runs, paragraph, x, y, width, lead }: TextBlock,
): string[] {
  let top = frame.y + y;
  return paragraph.lines.flatMap((line) => {
    let left = frame.x + x + lead * Math.max(0, width - line.width);
    const baseline = top + line.baseline;
    top += line.height;
    return (node.rtl ? [...line.fragments].reverse() : line.fragments).flatMap((fragment) => {
      const [run, start] = [runs[fragment.run], left];
      left += fragment.width;
      if (!run || fragment.width <= 0) return [];
      const attributes = {
        x: inVp(node, start),
        y: inVp(node, baseline),
        // The viewer may lack the font, and the text must still take the room that layout gave it.
        textLength: inVp(node, fragment.width),
        lengthAdjust: 'spacingAndGlyphs',
        'font-size': inVp(node, run.font.size),
        'font-weight': run.font.weight,
        'font-style': run.font.italic ? 'italic' : undefined,
        'font-family': run.font.family && cssFontFamily(run.font.family),
        'xml:space': 'preserve',
        fill: rgbaOf(node, (run.span ? undefined : node.flight?.fontColor) ?? run.color),
      };
      return [tag('text', attributes, escape(fragment.text))];
    });
  });
}

function markTag(node: Node, frame: RectResult, mark: Mark): string {
  const rect = { ...mark, x: frame.x + mark.x, y: frame.y + mark.y };
  const radius = mark.radius === 'oval' ? Math.min(mark.width, mark.height) / 2 : mark.radius;
  const centre = [rect.x + rect.width / 2, rect.y + rect.height / 2].map((px) => inVp(node, px));
  return rectTag(node, rect, {
    rx: radius && inVp(node, radius),
    fill: rgbaOf(node, mark.color),
    opacity: mark.opacity,
    transform: mark.rotate ? `rotate(${mark.rotate} ${centre.join(' ')})` : undefined,
  });
}

function figureTags(node: Node, { x, y }: RectResult): string[] {
  const paths = node.kind.figures?.(node).map((figure) => tag('path', pathAttributes(node, figure)));
  return paths
    ? [tag('g', { transform: `translate(${inVp(node, x)} ${inVp(node, y)})` }, paths.join(''))]
    : [];
}

function borderTags(node: Node, { x, y, width, height }: RectResult): string[] {
  const style = paintedStyle(node);
  const border = borderOf(node, style);
  const colors = style.borderColor ?? style.border?.color;
  const sides = {
    top: { x, y, width, height: border.y.start },
    right: { x: x + width - border.x.end, y, width: border.x.end, height },
    bottom: { x, y: y + height - border.y.end, width, height: border.y.end },
    left: { x, y, width: border.x.start, height },
  };
  return (['top', 'right', 'bottom', 'left'] as const)
    .filter((side) => sides[side].width > 0 && sides[side].height > 0)
    .map((side) =>
      rectTag(node, sides[side], { fill: rgbaOf(node, colors?.[side] ?? THEME.compForegroundPrimary) }),
    );
}

/** A nested viewport clips without an id, which could clash where several pictures share a page. */
function clipped(node: Node, rect: RectResult, content: string): string {
  const [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map((px) => inVp(node, px));
  return tag('svg', { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` }, content);
}

/** SVG has no perspective, so three corners of the box go where they belong, and the fourth follows. */
function transformOf(node: Node, { x, y, width, height }: RectResult): string | undefined {
  const matrix = matrixOf(node);
  if (!matrix) return undefined;
  const [across, down] = [width || 1, height || 1];
  const [corner, right, bottom] = [
    project(matrix, { x: 0, y: 0 }),
    project(matrix, { x: across, y: 0 }),
    project(matrix, { x: 0, y: down }),
  ];
  const [a, b] = [(right.x - corner.x) / across, (right.y - corner.y) / across];
  const [c, d] = [(bottom.x - corner.x) / down, (bottom.y - corner.y) / down];
  const shift = [x + corner.x - a * x - c * y, y + corner.y - b * x - d * y].map((px) => inVp(node, px));
  return `matrix(${[a, b, c, d].map((factor) => Number(factor.toFixed(4))).join(' ')} ${shift.join(' ')})`;
}

/** `frame` is in pixels from the window's corner, before any transform. */
function draw(node: Node, frame: RectResult): string {
  const [{ kind }, style] = [node, paintedStyle(node)];
  if (style.visibility !== 'Visible') return '';
  const within = (rect: RectResult): RectResult => ({ ...rect, x: frame.x + rect.x, y: frame.y + rect.y });
  const look = kind.look?.(node);
  const text = kind.text?.(node);
  const marks = (kind.marks?.(node) ?? []).filter((mark) => mark.opacity !== 0);
  const scrolled = within({ ...frame, x: 0, y: 0, ...node.scrollable?.shift });
  const content = [
    ...figureTags(node, frame),
    ...(text ? textTags(node, frame, text) : []),
    ...paintOrder(node).map((child) => draw(child, within({ ...ownBox(child), ...originOf(child) }))),
    ...marks.map((mark) => markTag(node, mark.inContent ? scrolled : frame, mark)),
  ].join('\n');

  const [radius] = radiiOf(node, look) ?? [];
  const fill = style.backgroundColor ?? look?.backgroundColor ?? style.linearGradient?.colors?.[0]?.color;
  const rx = radius ? inVp(node, Math.min(radius, frame.width / 2, frame.height / 2)) : undefined;
  const wash = node.root.states.washOf(node);
  const clip = contentClip(node);
  const parts = [
    tag('title', {}, escape(`${printName(node)} ${printRect(currentRect(node))}`)),
    rectTag(node, frame, {
      rx,
      fill: fill ? rgbaOf(node, fill) : node.container ? 'transparent' : 'white',
      'fill-opacity': fill || !node.container ? undefined : 0,
      ...OUTLINE,
    }),
    wash && rectTag(node, frame, { rx, fill: rgbaOf(node, wash), 'data-part': 'wash' }),
    content && node.container && clips(node) ? clipped(node, clip ? within(clip) : frame, content) : content,
    ...borderTags(node, frame),
  ];
  const opacity = style.opacity === 1 ? undefined : style.opacity;
  return tag(
    'g',
    { 'data-ark': kind.name, 'data-id': node.id, opacity, transform: transformOf(node, frame) },
    parts.filter(Boolean).join('\n'),
  );
}

/** A sketch of the window as an SVG document, in which one unit is one vp. */
export function toSVG(page: Node): string {
  page.root.pipeline.refresh();
  const [width, height] = [inVp(page, page.width), inVp(page, page.height)];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Roboto, sans-serif',
  };
  return `${tag('svg', attributes, draw(page, localFrame(page)))}\n`;
}
