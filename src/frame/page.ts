import { alignChild, coverFrame, fitChildren } from '../layout/overlay';
import { defineKind } from '../tree/kind';
import { setInert } from '../tree/operations';
import { argb } from '../values/color';
import { STOCK_COLORS, THEME } from '../values/theme';

const WHITE = argb(STOCK_COLORS.backgroundPrimary[0]);

/** The window. It puts what is rendered into it at the top left corner of the safe area, without stretching it. */
export const page = defineKind({
  name: 'Surface',
  props: {},
  clips: true,
  look({ root: { window } }) {
    // A light window lets the web page show through it.
    const stock = window.palette[THEME.backgroundPrimary] === WHITE;
    return { padding: window.safeArea, backgroundColor: stock ? undefined : THEME.backgroundPrimary };
  },
  solve(node, box) {
    const content = node.children.filter((child) => !child.kind.modal);
    fitChildren(content, box);
    for (const child of content) alignChild(child, box, 'TopStart', node.rtl, -Infinity);

    let floor = -Infinity;
    for (const layer of node.children.filter((child) => child.kind.modal)) {
      coverFrame(layer, box);
      if (layer.kind.modal?.(layer)) floor = Math.max(floor, layer.style.zIndex);
    }
    for (const child of node.children) setInert(child, child.style.zIndex < floor);
  },
});
