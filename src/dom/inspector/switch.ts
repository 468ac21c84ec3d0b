import type { FrameRoot } from '../../frame/root';

/** Turns a root's inspector on and off. The overlay is fetched the first time it is on, and never otherwise. */
export class InspectorSwitch {
  private on = false;
  private close: (() => void) | undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly root: FrameRoot,
  ) {}

  set(on: boolean): void {
    if (on === this.on) return;
    this.on = on;
    this.close?.();
    this.close = undefined;
    if (!on) return;
    import('./overlay')
      .then(({ openOverlay }) => {
        // It may have been turned off, or off and on, while the code was on its way.
        if (this.on) this.close ??= openOverlay(this.container, this.root);
      })
      .catch((error: unknown) => this.root.report(error));
  }
}
