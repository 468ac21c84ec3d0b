import { toVp, type Point } from '../tree/geometry';
import { ancestry, type Node } from '../tree/node';
import { fromWindow, paintedFrame } from '../tree/painted';
import type { Pointer } from '../tree/recogniser';
import type { MouseAction, MouseButton, TouchType } from '../values/enums';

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

/** An event that travels from the innermost component outward. */
export interface Bubbling {
  /** Milliseconds on the Surface's clock. */
  readonly timestamp: number;
  /** Keeps the event from the components around this one. */
  stopPropagation(): void;
}

export interface TouchEvent extends Bubbling {
  readonly type: TouchType;
  /** Every finger that is down, with one that has just lifted. */
  readonly touches: readonly TouchObject[];
  /** The finger that caused the event. */
  readonly changedTouches: readonly TouchObject[];
}

export interface MouseEvent extends EventPoint, Bubbling {
  readonly action: MouseAction;
  /** The button that goes down or comes up, or that is held while the mouse moves. */
  readonly button: MouseButton;
}

export function pointFor(node: Node, { x, y }: Point): EventPoint {
  const own = fromWindow(node, { x, y });
  return {
    x: toVp(node, own.x),
    y: toVp(node, own.y),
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

/** The innermost component on a path that takes clicks. */
export function clickTarget(path: readonly Node[]): Node | undefined {
  return path.find((at) => at.connected && isClickable(at));
}

/** Clicks that component. Without a point, it is clicked at its centre. */
export function click(path: readonly Node[], point?: Point): void {
  const node = clickTarget(path);
  if (!node || !isEnabled(node) || ancestry(node).some((at) => at.inert)) return;
  const frame = paintedFrame(node);
  const at = point ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
  const event: ClickEvent = { ...pointFor(node, at), timestamp: node.root.clock.now };
  node.kind.activate?.(node);
  node.root.call(node, 'onClick', event);
  for (const at of ancestry(node)) at.kind.overhear?.(at, node);
}

/** Calls a handler of each node on a path, until one stops the event or its result `ends` it. Returns whether one did. */
export function bubble(
  path: readonly Node[],
  handler: string,
  eventFor: (node: Node) => object,
  ends?: (result: unknown) => boolean,
): boolean {
  let stopped = false;
  const stopPropagation = (): void => void (stopped = true);
  return path.some((node) => {
    if (!node.connected || !node.props[handler] || !node.style.enabled) return false;
    const result = node.root.call(node, handler, {
      ...eventFor(node),
      timestamp: node.root.clock.now,
      stopPropagation,
    });
    return stopped || ends?.(result);
  });
}

/** Sends a touch along its path, from the inside out. */
export function touch(
  path: readonly Node[],
  type: TouchType,
  changed: Pointer,
  all: readonly Pointer[],
): void {
  bubble(path, 'onTouch', (node): Omit<TouchEvent, keyof Bubbling> => {
    const touchOf = (pointer: Pointer): TouchObject => ({ id: pointer.id, ...pointFor(node, pointer) });
    return { type, touches: all.map(touchOf), changedTouches: [touchOf(changed)] };
  });
}

/** Sends what the mouse has done along its path, from the inside out. */
export function mouse(path: readonly Node[], point: Point, action: MouseAction, button: MouseButton): void {
  bubble(path, 'onMouse', (node): Omit<MouseEvent, keyof Bubbling> => ({
    ...pointFor(node, point),
    action,
    button,
  }));
}
