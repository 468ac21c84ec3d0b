import { solveWrapper } from '../../layout/overlay';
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

/** The box in which a layer shows its content. Each sort of overlay has its own, so that messages name it. */
export function panelKind(name: string, hooks?: Pick<Kind, 'solve' | 'recognisers'>): Kind {
  return defineKind<unknown, unknown>({
    name,
    props: {},
    solve: solveWrapper,
    ...hooks,
    figures,
    semantics: ({ container, style }) => ({
      'aria-modal':
        (style.accessibilityRole?.endsWith('dialog') && container?.kind.modal?.(container)) || undefined,
    }),
  });
}
