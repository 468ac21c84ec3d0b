import { solveWrapper } from '../../layout/overlay';
import type { Box } from '../../tree/box';
import type { Figure } from '../../tree/figure';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { color, type Paint } from '../../values/color';
import { ProgressStatus, ProgressType } from '../../values/display-enums';
import { absoluteLength, toPx } from '../../values/length';
import { clamp } from '../../values/numbers';
import { boolean, number, oneOf, positive, positiveInteger } from '../../values/parser';
import { THEME } from '../../values/theme';
import { contentBox } from './content-box';
import { NextFrame } from './next-frame';
import { oval, roundedRect } from './outlines';

// In vp.
const DIAMETER = 72;
const CAPSULE_HEIGHT = 28;

// In milliseconds: the way to a new value, and one turn of a ring that is loading.
const SMOOTHING = 300;
const PERIOD = 1200;

const PROPS = {
  value: paintProp(number, 0),
  total: paintProp(positive, 100),
  type: layoutProp(oneOf(ProgressType), 'Linear'),
  color: paintProp(color),
  trackColor: paintProp(color),
  strokeWidth: layoutProp(absoluteLength, 4),
  strokeRadius: paintProp(absoluteLength),
  scaleCount: paintProp(positiveInteger, 120),
  scaleWidth: paintProp(absoluteLength, 2),
  status: paintProp(oneOf(ProgressStatus), 'PROGRESSING'),
  enableSmoothEffect: paintProp(boolean, true),
};

interface State {
  readonly frame: NextFrame;
  /** The share that is shown goes from one to another, starting at a time. */
  way: { readonly from: number; readonly to: number; readonly since: number } | undefined;
}

type ProgressNode = Node<ValuesOf<typeof PROPS>, State>;

function valueOf({ attrs }: ProgressNode): number {
  return clamp(attrs.value, 0, attrs.total);
}

function isLoading({ attrs }: ProgressNode): boolean {
  return attrs.type === 'Ring' && attrs.status === 'LOADING';
}

function shownShare({ state: { way }, root, attrs }: ProgressNode): number {
  if (!way || !attrs.enableSmoothEffect || root.window.reducedMotion) return way?.to ?? 0;
  const left = 1 - Math.min(1, (root.clock.now - way.since) / SMOOTHING);
  return way.to - (way.to - way.from) * left ** 3;
}

function solve(node: ProgressNode, box: Box): void {
  const { x, y } = box;
  const { type, strokeWidth } = node.attrs;
  const { units } = node.root;
  const [width, height] = [x, y].map(({ ideal, inset }) => ideal && ideal - inset.sum);
  if (type === 'Linear' || type === 'Capsule') {
    x.fit(x.ref < Infinity ? x.ref - x.inset.sum : 0);
    y.fit(
      type === 'Linear' ? toPx(strokeWidth, units) : (y.parent ?? CAPSULE_HEIGHT * units.vp) - y.inset.sum,
    );
  } else {
    for (const axis of [x, y]) axis.fit(width ?? height ?? DIAMETER * units.vp);
  }
  for (const axis of [x, y]) axis.fix(axis.size);
  solveWrapper(node, box);
}

/** The part of a bar from its start up to a share. One that is higher than wide fills from the top. */
function bar(node: ProgressNode, share: number, fill: Paint): Figure {
  const [{ attrs, root, rtl }, { x, y, width, height }] = [node, contentBox(node)];
  const [long, short] = [Math.max(width, height), Math.min(width, height)];
  const thick = attrs.type === 'Capsule' ? short : Math.min(short, toPx(attrs.strokeWidth, root.units));
  const wanted = attrs.type === 'Capsule' ? 0 : toPx(attrs.strokeRadius ?? attrs.strokeWidth, root.units);
  const radius = Math.min(wanted, thick / 2);
  const length = share && Math.max(2 * radius, share * long);
  const across = rtl ? [-1, 0, 0, 1, x + width, y] : [1, 0, 0, 1, x, y];
  const path = length ? roundedRect(0, (short - thick) / 2, length, thick, [[radius, radius]]) : '';
  return { path, matrix: width >= height ? across : [0, 1, 1, 0, x, y], fill };
}

/** The same for the round types. They are drawn around the origin. */
function dial(node: ProgressNode, share: number, paint: Paint, turns = 0): Figure {
  const [{ attrs, root, rtl }, { x, y, width, height }] = [node, contentBox(node)];
  const outer = Math.min(width, height) / 2;
  const [cos, sin, way] = [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns), rtl ? -1 : 1];
  const matrix = [way * cos, sin, -way * sin, cos, x + width / 2, y + height / 2];
  if (share === 0) return { path: '' };
  if (attrs.type === 'Eclipse') {
    const back = `A${Math.abs(2 * share - 1) * outer} ${outer} 0 0 ${share > 0.5 ? 1 : 0} 0 ${-outer}`;
    return { path: `M0 ${-outer}A${outer} ${outer} 0 0 1 0 ${outer}${back}z`, matrix, fill: paint };
  }
  const thick = Math.min(toPx(attrs.strokeWidth, root.units), outer);
  const [radius, tick] = [outer - thick / 2, toPx(attrs.scaleWidth, root.units)];
  const around = 2 * Math.PI * radius;
  const more = { 'stroke-width': thick, 'stroke-linecap': 'round' };
  // Ticks that would touch make a plain ring.
  if (attrs.type === 'Ring' || tick * attrs.scaleCount >= around)
    return {
      path: oval(0, 0, radius),
      matrix,
      stroke: paint,
      more: { ...more, 'stroke-dasharray': `${share * around} ${around}` },
    };
  const ticks = Array.from({ length: Math.round(share * attrs.scaleCount) }, (_, index) => {
    const angle = (2 * Math.PI * index) / attrs.scaleCount;
    const point = (at: number): string => `${at * Math.sin(angle)} ${-at * Math.cos(angle)}`;
    return `M${point(outer - tick / 2)}L${point(Math.min(outer - thick + tick / 2, outer - tick / 2))}`;
  });
  return { path: ticks.join(''), matrix, stroke: paint, more: { ...more, 'stroke-width': tick } };
}

function figures(node: ProgressNode): Figure[] {
  const { attrs, state, root } = node;
  const isCapsule = attrs.type === 'Capsule';
  const paint = attrs.color ?? (isCapsule ? THEME.compEmphasizeSecondary : THEME.brand);
  const track =
    attrs.trackColor ?? (isCapsule ? THEME.compBackgroundTertiary : THEME.compBackgroundSecondary);
  const [draw, share] = [isCapsule || attrs.type === 'Linear' ? bar : dial, shownShare(node)];
  if (isLoading(node) || share !== state.way?.to) state.frame.request();
  const done = isLoading(node) ? dial(node, 0.25, paint, root.clock.now / PERIOD) : draw(node, share, paint);
  return [draw(node, 1, track), done];
}

export const progress = defineKind<ValuesOf<typeof PROPS>, State>({
  name: 'Progress',
  props: PROPS,
  createState: (node) => ({ frame: new NextFrame(node), way: undefined }),
  update(node) {
    const { state, attrs, root } = node;
    const to = valueOf(node) / attrs.total;
    if (to !== state.way?.to)
      state.way = { from: state.way ? shownShare(node) : to, to, since: root.clock.now };
  },
  dispose: ({ state }) => state.frame.stop(),
  look: ({ attrs }) => ({ capsule: attrs.type === 'Capsule' }),
  solve,
  figures,
  value: valueOf,
  semantics: (node) => ({
    role: 'progressbar',
    'aria-valuemax': node.attrs.total,
    'aria-valuenow': isLoading(node) ? undefined : valueOf(node),
  }),
});
