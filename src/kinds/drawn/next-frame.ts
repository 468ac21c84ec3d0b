import type { Node } from '../../tree/node';

/** Asks for a node to be painted again. A drawing that does so as it is painted moves only while it is shown. */
export class NextFrame {
  private cancel: (() => void) | undefined;

  constructor(private readonly node: Node) {}

  request(): void {
    const { root } = this.node;
    if (root.window.reducedMotion) return;
    this.cancel ??= root.clock.everyFrame(() => {
      this.stop();
      root.repaint(this.node);
    }, true);
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }
}
