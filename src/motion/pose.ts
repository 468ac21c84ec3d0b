import type { Point, RectResult } from '../tree/geometry';
import type { Look } from '../tree/kind';
import { NO_NODES, type Node, type Props } from '../tree/node';
import { paintedFrame } from '../tree/painted';
import type { Style } from '../tree/style';
import type { Paint } from '../values/color';

/** A node as layout and its props left it at one time, which a later one is compared with. */
export interface Pose extends RectResult {
  readonly container: Node | undefined;
  /** All that the container showed. */
  readonly siblings: readonly Node[];
  /** The container's scrolling, where that is one of items. */
  readonly shift: Point | undefined;
  readonly props: Props;
  readonly style: Style;
  readonly look: Look | undefined;
  readonly fontColor: Paint | undefined;
  /** Where it was in the window, if it may hand that on by `geometryTransition`. */
  readonly onScreen: RectResult | undefined;
}

export function poseOf(node: Node): Pose {
  const { x, y, width, height, container, props, style, kind } = node;
  return {
    x,
    y,
    width,
    height,
    container,
    siblings: container?.shown ?? NO_NODES,
    shift: container?.kind.lazy ? container.scrollable?.shift : undefined,
    props,
    style,
    look: kind.look?.(node),
    fontColor: kind.fontColor?.(node),
    onScreen: style.geometryTransition ? paintedFrame(node) : undefined,
  };
}
