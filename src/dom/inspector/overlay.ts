import type { FrameRoot } from '../../frame/root';
import { explain } from '../../inspect/explain';
import { pick } from '../../inspect/pick';
import { isLaidOut } from '../../tree/geometry';
import { ancestry, type Node } from '../../tree/node';
import { nodeOfElement } from '../element-node';
import { isMeasurable, Listeners, pageOf } from '../environment';
import type { View } from '../view';
import { highlightBox, highlightTracks } from './highlight';
import { createPanel, showPanel } from './panel';

const LAYER_CSS = 'all:initial;position:absolute;inset:0;overflow:clip;pointer-events:none';

function elementOf(node: Node): HTMLElement | undefined {
  return (node.view as View | undefined)?.element;
}

/** The component under a pointer. With Alt it is the container, which its children may cover entirely. */
function nodeUnder({ page }: FrameRoot, surface: HTMLElement, event: MouseEvent): Node | undefined {
  const { left, top, width, height } = surface.getBoundingClientRect();
  const node = isMeasurable(surface)
    ? pick(page, {
        x: ((event.clientX - left) * page.width) / width,
        y: ((event.clientY - top) * page.height) / height,
      })
    : nodeOfElement(event.target);
  const path = node ? ancestry(node).filter((at) => at !== page && !at.kind.inline && isLaidOut(at)) : [];
  return (event.altKey ? path[1] : undefined) ?? path[0];
}

/** Explains the component under the pointer, until the returned function is called. It only ever watches input. */
export function openOverlay(container: HTMLElement, root: FrameRoot): () => void {
  const { ownerDocument } = container;
  const listeners = new Listeners();
  const layer = ownerDocument.createElement('div');
  layer.dataset.inspector = 'layer';
  layer.setAttribute('aria-hidden', 'true');
  layer.style.cssText = LAYER_CSS;
  // What lies under a pointer at rest changes when the app scrolls or renders.
  const paints = new (pageOf(container).MutationObserver)(draw);
  let pointer: MouseEvent | undefined;

  function draw(): void {
    const surface = elementOf(root.page);
    if (!pointer || !surface) return;
    paints.observe(surface, { subtree: true, childList: true, attributes: true });
    root.layout();
    const node = nodeUnder(root, surface, pointer);
    if (!node) {
      layer.remove();
      return;
    }
    const panel = createPanel(ownerDocument, explain(node));
    const box = highlightBox(ownerDocument, node);
    layer.replaceChildren(...highlightTracks(ownerDocument, node), ...box, panel);
    if (!layer.parentNode) surface.after(layer);
    showPanel(panel, (box[0] ?? surface).getBoundingClientRect());
  }

  function follow(event: PointerEvent): void {
    pointer = event;
    draw();
  }

  function hide(): void {
    pointer = undefined;
    paints.disconnect();
    layer.remove();
  }

  const watching = { capture: true, passive: true };
  listeners.add(container, 'pointerover', follow, watching);
  listeners.add(container, 'pointermove', follow, watching);
  listeners.add(ownerDocument, 'scroll', draw, watching);
  // A finger leaves as soon as it lifts, which is when its owner starts to read.
  listeners.add(container, 'pointerleave', (event) => event.pointerType !== 'touch' && hide());
  listeners.onRemove(hide);
  return () => listeners.remove();
}
