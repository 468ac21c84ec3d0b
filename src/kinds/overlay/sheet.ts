import { isPositioned } from '../../layout/frame';
import { boxOf, measure, place } from '../../layout/measure';
import { solveWrapper } from '../../layout/overlay';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import { defineKind, isKind } from '../../tree/kind';
import { ancestry, type Node } from '../../tree/node';
import type { Drawer } from './drawer';
import { layer } from './layer';
import { panelKind } from './panel';

function drawerAround(node: Node): Drawer | undefined {
  const around = ancestry(node).find((at) => isKind(at, layer));
  return around?.attrs.drawer ? around.state.drawer : undefined;
}

/** Sets the children one under another. The last has the height that the others leave, or at most that. */
function solve({ children }: Node, box: Box): void {
  const { x, y } = box.forChildren();
  let top = 0;
  for (const child of children) {
    const left = Math.max(0, y.max - top);
    const rest =
      box.y.ideal === undefined ? new Limits(0, left, left, undefined, undefined) : Limits.exactly(left);
    measure(child, { x, y: child === children.at(-1) ? rest : y });
    place(child, 0, top);
    if (!isPositioned(child)) top += boxOf(child).y.outer;
  }
  box.x.fill();
  box.y.fit(top);
}

export const sheet = panelKind('Sheet', {
  solve,
  recognisers(node, contact) {
    const drawer = drawerAround(node);
    return drawer ? [drawer.recogniser(contact)] : [];
  },
});

/** The handle of a sheet, by which a click or an arrow key takes it to another detent. */
export const dragBar = defineKind({
  name: 'Sheet.DragBar',
  props: {},
  solve: solveWrapper,
  activate: (node) => drawerAround(node)?.step(1, true),
  press(node, key) {
    const used = key === 'ArrowUp' || key === 'ArrowDown';
    if (used) drawerAround(node)?.step(key === 'ArrowUp' ? 1 : -1);
    return used;
  },
});
