import { toVp, windowFrame, type Point } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import type { Pointer } from '../tree/recogniser';
import type { TouchType } from '../values/enums';

/** A point in vp. */
export interface EventPoint {
  /** From the component's corner. */
  readonly x: number;
  readonly y: number;
  /** From the window's corner. */
  readonly windowX: number;
  readonly windowY: number;
}

export interface ClickEvent extends EventPoint {
  /** Milliseconds on the Surface's clock. */
  readonly timestamp: number;
}

export interface TouchObject extends EventPoint {
  /** Tells the fingers apart. */
  readonly id: number;
}

export interface TouchEvent {
  readonly type: TouchType;
  /** Every finger that is down, with one that has just lifted. */
  readonly touches: readonly TouchObject[];
  /** The finger that caused the event. */
  readonly changedTouches: readonly TouchObject[];
  /** Milliseconds on the Surface's clock. */
  readonly timestamp: number;
  /** Keeps the event from the components around this one. */
  stopPropagation(): void;
}

function pointFor(node: Node, { x, y }: Point): EventPoint {
  const frame = windowFrame(node);
  return {
    x: toVp(node, x - frame.x),
    y: toVp(node, y - frame.y),
    windowX: toVp(node, x),
    windowY: toVp(node, y),
  };
}

export function isEnabled(node: Node): boolean {
  return ancestry(node).every((at) => at.style.enabled);
}

export function isClickable(node: Node): boolean {
  return (
    (node.listens && typeof node.props.onClick === 'function') ||
    (node.kind.clickable?.(node) ?? node.kind.activate !== undefined)
  );
}

/** Clicks the innermost component on the path that takes clicks. Without a point, it is clicked at its centre. */
export function click(path: readonly Node[], point?: Point): void {
  const node = path.find((at) => at.connected && isClickable(at));
  if (!node || !isEnabled(node)) return;
  const frame = windowFrame(node);
  const at = point ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
  const event: ClickEvent = { ...pointFor(node, at), timestamp: node.root.clock.now };
  node.kind.activate?.(node);
  node.root.call(node, 'onClick', event);
}

/** Sends a touch along its path, from the inside out. */
export function touch(
  path: readonly Node[],
  type: TouchType,
  changed: Pointer,
  all: readonly Pointer[],
): void {
  let stopped = false;
  for (const node of path) {
    if (!node.connected || !node.props.onTouch || !node.style.enabled) continue;
    const touchOf = (pointer: Pointer): TouchObject => ({ id: pointer.id, ...pointFor(node, pointer) });
    const event: TouchEvent = {
      type,
      touches: all.map(touchOf),
      changedTouches: [touchOf(changed)],
      timestamp: node.root.clock.now,
      stopPropagation: () => (stopped = true),
    };
    node.root.call(node, 'onTouch', event);
    if (stopped) return;
  }
}

/** Offers a key to a component and then to those around it. Returns whether one of them used it. */
export function press(target: Node, key: string): boolean {
  if (!isEnabled(target)) return false;
  if (target.kind.field) return target.kind.press?.(target, key) ?? false;
  if ((key === 'Enter' || key === ' ') && isClickable(target)) {
    click([target]);
    return true;
  }
  return ancestry(target).some((node) => node.kind.press?.(node, key));
}
