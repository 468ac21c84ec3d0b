import { returnFocus, takeFocus } from '../../input/focus-loan';
import { isTabStop } from '../../input/focusable';
import type { Node } from '../../tree/node';
import type { LayerAttrs } from './props';

function hasLeavers(node: Node): boolean {
  return node.root.motion
    .paintedIn(node)
    .some((child) => child.flight?.leaving === true || hasLeavers(child));
}

/** A layer's coming and going: it borrows the focus, and says when the transitions in it have ended. */
export class Presence {
  private open = false;
  private stopTicking: (() => void) | undefined;

  constructor(private readonly layer: Node<LayerAttrs>) {}

  update(): void {
    const { layer } = this;
    const open = layer.connected && layer.attrs.open;
    if (!layer.connected) this.stop();
    if (open === this.open) return;
    this.open = open;
    if (!open) returnFocus(layer);
    else if (layer.attrs.takesFocus) takeFocus(layer, isTabStop);
    layer.root.pipeline.afterPaint(this.check);
  }

  private readonly check = (): void => {
    const { layer, open } = this;
    const { clock, pipeline } = layer.root;
    if (!layer.connected) return;
    if (open ? layer.shown.some((child) => child.flight) : hasLeavers(layer)) {
      this.stopTicking ??= clock.everyFrame(() => pipeline.afterPaint(this.check));
    } else {
      this.stop();
      layer.root.call(layer, open ? 'onOpened' : 'onClosed');
    }
  };

  private stop(): void {
    this.stopTicking?.();
    this.stopTicking = undefined;
  }
}
