import { isPositioned } from '../../layout/frame';
import { boxOf, measure, place } from '../../layout/measure';
import { solveWrapper } from '../../layout/overlay';
import type { Box } from '../../tree/box';
import { Limits } from '../../tree/constraint';
import type { Figure } from '../../tree/figure';
import { defineKind, type Kind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { THEME } from '../../values/theme';

const arrows = /* @__PURE__ */ new WeakMap<Node, string | undefined>();

/** Gives a panel the path of its arrow, or none. */
export function setArrow(panel: Node, path: string | undefined): void {
  if (arrows.get(panel) === path) return;
  arrows.set(panel, path);
  panel.root.repaint(panel);
}

function figures(node: Node): Figure[] {
  const path = arrows.get(node);
  return path ? [{ path, fill: node.style.backgroundColor ?? THEME.compBackgroundPrimary }] : [];
}

/** Sets the children one under another. The last has the height that the others leave, or at most that. */
export function solveSheet({ children }: Node, box: Box): void {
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

/** The box in which a layer shows its content. Each sort of overlay has its own, so that messages name it. */
export function panelKind(name: string, solve: (node: Node, box: Box) => void = solveWrapper): Kind {
  return defineKind<unknown, unknown>({
    name,
    props: {},
    solve,
    figures,
    semantics: ({ container, style }) => ({
      'aria-modal':
        (style.accessibilityRole?.endsWith('dialog') && container?.kind.modal?.(container)) || undefined,
    }),
  });
}
