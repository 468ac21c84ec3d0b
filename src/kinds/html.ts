import { boxOf } from '../layout/measure';
import type { SourceSize } from '../tree/controls';
import { boxChanged } from '../tree/dirty';
import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';

interface HtmlState {
  element: object | undefined;
  /** The size that the browser has given the content, in vp. */
  content: SourceSize;
}

export type HtmlNode = Node<unknown, HtmlState>;

/** Gives the node the element that it shows. */
export function fill(node: HtmlNode, element: object): void {
  node.state.element = element;
  node.root.repaint(node);
}

export function contentResized(node: HtmlNode, content: SourceSize): void {
  node.state.content = content;
  boxChanged(node);
}

export const html = defineKind({
  name: 'Html',
  props: {},
  accepts: [],
  account: { content: () => 'its HTML content, which has a size only in a browser' },
  createState: (): HtmlState => ({ element: undefined, content: { width: 0, height: 0 } }),
  solve({ state: { content }, root: { units } }, { x, y }) {
    // Rounded up, so that text which fits the content's width also fits the node's.
    x.fit(Math.min(Math.ceil(content.width * units.vp), x.room));
    y.fit(Math.ceil(content.height * units.vp));
  },
  embed(node) {
    const { element } = node.state;
    const { x, y } = boxOf(node);
    const [width, height] = [x, y].map((side) => (side.ideal === undefined ? undefined : side.inner));
    return element && { element, width, height, maxWidth: x.room };
  },
});
