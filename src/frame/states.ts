import { timelineFor } from '../motion/cue';
import { NO_NODES, type Node, type Props } from '../tree/node';
import { readProp, updateProps } from '../tree/props';
import type { StateOwner } from '../tree/states';
import { animateParam } from '../values/animation';
import type { Paint } from '../values/color';
import type { HoverEffect } from '../values/gesture-enums';
import { exactFields, isRecord, type Parser } from '../values/parser';
import { THEME } from '../values/theme';
import { scale } from '../values/transform';
import { Presses } from './presses';
import type { FrameRoot } from './root';

const style: Parser<Props> = (input) => (isRecord(input) ? input : undefined);

/** From the weakest to the strongest. */
const STYLES = {
  normal: style,
  selected: style,
  focused: style,
  clicked: style,
  pressed: style,
  disabled: style,
};

type State = keyof typeof STYLES;

const STATES = Object.keys(STYLES) as readonly State[];
const STATE_STYLES = { parse: exactFields(STYLES), fallback: undefined };

const HOVER_SCALE = 1.05;
const HOVER_ANIMATION = { duration: 250, curve: 'Friction' };

export function hoverEffectOf(node: Node): HoverEffect {
  const { hoverEffect } = node.style;
  return hoverEffect === 'Auto' ? (node.kind.look?.(node).hoverEffect ?? 'None') : hoverEffect;
}

function enlarged(given: unknown): unknown {
  const own = scale(given, []);
  const factors = { x: (own?.x ?? 1) * HOVER_SCALE, y: (own?.y ?? 1) * HOVER_SCALE };
  return { ...(own && (given as Props)), ...factors };
}

/** Shows `stateStyles`, `stateEffect` and `hoverEffect`. None of them renders anything in React. */
export class States implements StateOwner {
  readonly presses = new Presses();
  /** The nodes that have `stateStyles`. */
  private readonly styled = new Set<Node>();
  /** By the props that have been made here: what they were made from, and for which states. */
  private readonly origins = new WeakMap<Props, { readonly given: Props; readonly states: string }>();
  private hovered = NO_NODES;

  constructor(private readonly root: FrameRoot) {}

  track(node: Node): void {
    if (node.connected && node.props.stateStyles) this.styled.add(node);
    else this.styled.delete(node);
  }

  dress(node: Node, given: Props): Props {
    const styles = readProp(node, 'stateStyles', given.stateStyles, STATE_STYLES);
    const states = this.statesOf(node, given);
    const props: Record<string, unknown> = { ...given };
    for (const state of states) Object.assign(props, styles?.[state]);
    if (props.hoverEffect === 'Scale' && this.hovered.includes(node)) props.scale = enlarged(props.scale);
    this.origins.set(props, { given, states: states.join() });
    return props;
  }

  washOf(node: Node): Paint | undefined {
    const [down, hovered] = [this.presses.holds(node), this.hovered.includes(node)];
    if (!(down || hovered) || !node.style.enabled) return undefined;
    if (down && node.kind.look?.(node).stateEffect) return THEME.interactivePressed;
    return hovered && hoverEffectOf(node) === 'Highlight' ? THEME.interactiveHover : undefined;
  }

  /** The mouse is over these nodes, and no others. */
  hover(nodes: readonly Node[]): void {
    const { root, hovered: before } = this;
    this.hovered = nodes;
    const changed = [...before, ...nodes].filter(
      (node) => node.connected && before.includes(node) !== nodes.includes(node),
    );
    for (const node of changed) root.repaint(node);
    const scaled = changed.filter((node) => node.style.hoverEffect === 'Scale');
    if (scaled.length === 0) return;
    const animation = animateParam(HOVER_ANIMATION, []);
    root.layout();
    root.motion.follow(animation && { timeline: timelineFor(root, animation), leg: 0 });
    for (const node of scaled) this.restyle(node);
    root.layout();
    root.motion.follow(undefined);
  }

  /** Runs ahead of every layout, and restyles the nodes whose states have changed. */
  review(): void {
    this.presses.review();
    if (this.hovered.length > 0) this.hovered = this.hovered.filter((node) => node.connected);
    for (const node of this.styled) {
      const origin = this.origins.get(node.props);
      if (origin && this.statesOf(node, origin.given).join() !== origin.states) this.restyle(node);
    }
  }

  private restyle(node: Node): void {
    updateProps(node, this.origins.get(node.props)?.given ?? node.props);
  }

  private statesOf(node: Node, given: Props): State[] {
    const { kind } = node;
    const pressed = this.presses.shows(node);
    const holds: Record<State, boolean> = {
      normal: true,
      selected: kind.selected?.(node) ?? kind.value?.(node) === true,
      focused: this.root.focus.holds(node),
      clicked: pressed,
      pressed,
      disabled: given.enabled === false,
    };
    return STATES.filter((state) => holds[state]);
  }
}
