import { declaredSize } from '../../layout/box-model';
import { boxOf, measure, place } from '../../layout/measure';
import { solveWrapper } from '../../layout/overlay';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import { defineKind, isKind, type Mark } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { slotted } from '../../tree/slot';
import { clamp } from '../../values/numbers';
import { THEME } from '../../values/theme';
import { refreshOffsetOf, stockOffsetOf } from './props';
import type { RefreshNode } from './puller';

/** The milliseconds in which the spinner's comet goes round once. */
const PERIOD = 1200;
const TAIL = 5;

/** The share of the stock header's height that a pull has to uncover before it begins to show. */
const HIDDEN_SHARE = 0.8535;

// In vp.
const PROMPT_MARGIN = 16;
/** How far above the content the prompt starts. */
const PROMPT_RISE = 32;

/** What a part of the stock header looks like now. Its Refresh sets that, so that a pull needs no render. */
class Appearance {
  opacity = 0;
  /** How many times the comet has gone round. */
  turns = 0;
  private stopTicking: (() => void) | undefined;

  constructor(private readonly node: Node) {}

  fade(opacity: number): void {
    this.opacity = clamp(opacity, 0, 1);
    this.node.root.repaint(this.node);
  }

  /** Goes round for as long as a Refresh is refreshing, which may end while it is not laid out. */
  spinWhile(refresh: RefreshNode): void {
    const { root } = refresh;
    const spins = (): boolean => refresh.state.refreshing && !root.window.reducedMotion;
    if (this.stopTicking || !spins()) return;
    const start = root.clock.now - this.turns * PERIOD;
    this.stopTicking = root.clock.everyFrame((now) => {
      if (!spins()) return this.stop();
      this.turns = (now - start) / PERIOD;
      root.repaint(this.node);
    }, true);
  }

  stop(): void {
    this.stopTicking?.();
    this.stopTicking = undefined;
  }
}

function comet({ width, height, state }: Node<unknown, Appearance>): Mark[] {
  return Array.from({ length: TAIL }, (_, behind) => {
    const angle = 2 * Math.PI * (state.turns - behind / 28);
    const size = (width / 8) * (1 - behind / (2 * TAIL));
    const orbit = (width * 7) / 16;
    return {
      x: (width - size) / 2 + orbit * Math.sin(angle),
      y: (height - size) / 2 - orbit * Math.cos(angle),
      width: size,
      height: size,
      radius: 'oval',
      color: THEME.fontSecondary,
      opacity: 1 - behind / TAIL,
      part: 'comet',
    };
  });
}

export const refreshPrompt = defineKind<object, Appearance>({
  name: 'Refresh.Prompt',
  props: {},
  createState: (node) => new Appearance(node),
  solve: solveWrapper,
  look: ({ state }) => ({ opacity: state.opacity }),
});

export const refreshSpinner = defineKind<object, Appearance>({
  ...refreshPrompt,
  name: 'Refresh.Spinner',
  dispose: ({ state }) => state.stop(),
  marks: comet,
});

function centre(child: Node, box: Box, limits: Limits, top: (height: number) => number): void {
  const { x, y } = measure(child, { x: box.x.forChildren(), y: limits });
  place(child, (box.x.inner - x.outer) / 2, top(y.outer));
}

/** The app's own header ends where the content starts. Without a height of its own, it has that of the pull. */
function placeCustom(header: Node, box: Box, distance: number): Node[] {
  const limits = declaredSize(header, 'y') === undefined ? Limits.exactly(distance) : Limits.within(distance);
  centre(header, box, limits, (height) => distance - height);
  return [header];
}

/** Places what shows above content that is pulled down by a distance, and returns it. */
export function placeHeader(node: RefreshNode, box: Box, distance: number): Node[] {
  const [custom, spinner, prompt] = ['builder', 'spinner', 'prompt'].map((name) => slotted(node, name));
  if (custom) return placeCustom(custom, box, distance);
  if (!isKind(spinner, refreshSpinner)) return [];

  const { vp } = node.root.units;
  const free = box.y.forChildren().unbounded();
  const full = Math.min(refreshOffsetOf(node), stockOffsetOf(node) * vp);
  let promptHeight = 0;
  if (isKind(prompt, refreshPrompt)) {
    centre(prompt, box, free, () => distance - PROMPT_RISE * vp);
    promptHeight = boxOf(prompt).y.outer + PROMPT_MARGIN * vp;
    prompt.state.fade(1 - (full - distance) / (PROMPT_MARGIN * vp));
  }
  centre(spinner, box, free, (height) => (distance - HIDDEN_SHARE * (height + promptHeight)) / 2);
  const hidden = Math.min(distance - 2 * spinner.slotY, full - 1);
  spinner.state.fade((distance - hidden) / (full - hidden));
  return prompt ? [spinner, prompt] : [spinner];
}

/** The comet goes round while the Refresh is refreshing. */
export function spinHeader(node: RefreshNode): void {
  const spinner = slotted(node, 'spinner');
  if (isKind(spinner, refreshSpinner)) spinner.state.spinWhile(node);
}
