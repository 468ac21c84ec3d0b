import { localFrame } from '../tree/geometry';
import type { Node } from '../tree/node';
import { toWindow } from '../tree/painted';
import type { Effect } from '../values/animation';
import type { TransitionEdge } from '../values/enums';
import { toPx } from '../values/length';
import type { Values } from './track';
import type { EffectName } from './tracks';
import { rotateValues, scaleValues } from './transform-values';

/** One value of a transition: where the node is out of sight, and where it is in its place. */
export interface Swing {
  readonly name: EffectName;
  readonly away: Values;
  readonly home: Values;
}

/** The shift that puts a node just outside an edge of the window. */
function beyond(node: Node, edge: TransitionEdge, container: Node): Values {
  const { x, y, width, height } = toWindow(container, localFrame(node));
  const { page } = node.root;
  if (edge === 'TOP' || edge === 'BOTTOM') return [0, edge === 'TOP' ? -y - height : page.height - y];
  return [(edge === 'START') === node.rtl ? page.width - x : -x - width, 0];
}

export function swingsOf(node: Node, { opacity, translate, move, scale, rotate, dip }: Effect): Swing[] {
  const { container, root, width, height } = node;
  const { units } = root;
  const swings: Swing[] = [];
  if (opacity !== undefined) swings.push({ name: 'fade', away: [opacity], home: [1] });
  if (translate) {
    const away = [toPx(translate.x ?? 0, units, width), toPx(translate.y ?? 0, units, height)];
    swings.push({ name: 'slide', away, home: [0, 0] });
  }
  if (move && container) swings.push({ name: 'move', away: beyond(node, move, container), home: [0, 0] });
  if (scale) {
    swings.push({
      name: 'zoom',
      away: scaleValues(scale, undefined, node, units),
      home: scaleValues(undefined, scale, node, units),
    });
  }
  if (rotate) {
    const turned = (angle = 0): Values => rotateValues({ ...rotate, angle }, undefined, node, units);
    swings.push({ name: 'turn', away: turned(rotate.angle), home: turned() });
  }
  if (dip) swings.push({ name: 'dip', away: [0, dip], home: [1, dip] });
  return swings;
}
