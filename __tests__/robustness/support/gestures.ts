import fc from 'fast-check';
import type { TestNode, View } from 'react-arkui/testing';
import { anyNumber, choose } from './trees';

const DISTANCES = [-900, -130, -35.5, 0, 20, 260];

const GESTURES = {
  click: (view, node) => view.click(node),
  doubleClick: (view, node) => view.doubleClick(node),
  longPress: (view, node) => view.longPress(node, { duration: 60 }),
  pinch: (view, node, dx) => view.pinch(node, { scale: dx < 0 ? 0.8 : 1.2 }),
  drag: (view, node, dx, dy) => view.drag(node, { dx, dy }),
  hold: (view, node, dx, dy) => view.pointerDown(node).moveBy({ dx, dy }),
  fling: (view, node, dx, dy) => view.fling(node, { vx: dx * 5, vy: dy * 5 }),
  wheel: (view, node, dx, dy) => view.wheel(node, { dx, dy }),
  hover: (view, node) => view.hover(node),
  press: (view, _, dx) => view.press(dx < 0 ? 'End' : 'PageDown'),
} satisfies Record<string, (view: View, node: TestNode, dx: number, dy: number) => void>;

export const anyGesture = fc.record({
  name: fc.constantFrom(...(Object.keys(GESTURES) as (keyof typeof GESTURES)[])),
  at: anyNumber,
  dx: fc.constantFrom(...DISTANCES),
  dy: fc.constantFrom(...DISTANCES),
});

export type Gesture = typeof anyGesture extends fc.Arbitrary<infer Value> ? Value : never;

/** Aims a gesture at one of the components that have an area, and lets a few frames pass. */
export function perform(view: View, { name, at, dx, dy }: Gesture): void {
  const targets = view.queryAllById(/./).filter(({ rect }) => rect.width * rect.height > 0);
  if (targets.length > 0) GESTURES[name](view, choose(targets, at), dx, dy);
  view.advance(50);
}
