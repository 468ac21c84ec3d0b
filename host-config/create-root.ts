import type { ReactNode } from 'react';
import { browserTime, reportToPage } from '../src/dom/environment';
import { InspectorSwitch } from '../src/dom/inspector/switch';
import { Screen } from '../src/dom/screen';
import type { WindowOptions } from '../src/tree/window';
import { ReactRoot, type ReactRootOptions } from './react-root';
import type { Stage } from './stages';

export interface RootOptions extends WindowOptions {
  /**
   * Receives what an event handler, a CustomLayout or another callback threw. The app goes on working.
   * Default: the error is reported to the page, as an uncaught one is.
   */
  readonly onError?: (error: unknown) => void;
  /**
   * Shows the margin, padding and tracks of the component under the pointer, and why it has its size.
   * The code for it is loaded only once this is on. Default: false.
   */
  readonly inspect?: boolean;
}

export interface ArkRoot {
  /** Renders, lays out and paints before it returns. */
  render(children: ReactNode): void;
  /** Removes the app and every listener. The root cannot be used again. */
  unmount(): void;
}

/** A root that paints into an element. */
export class DomRoot implements ArkRoot {
  private readonly react: ReactRoot;
  private readonly screen: Screen;
  private readonly inspector: InspectorSwitch;

  constructor(
    container: HTMLElement,
    private options: RootOptions,
    hooks: Pick<ReactRootOptions, 'strict' | 'caught'> = {},
  ) {
    const report = (error: unknown): void => {
      try {
        if (this.options.onError) this.options.onError(error);
        else reportToPage(container, error);
      } catch (failure) {
        // Thrown any further, it would leave a layout or a gesture half done.
        reportToPage(container, failure);
      }
    };
    // The Screen sets the window, since only it knows the defaults.
    this.react = new ReactRoot({ ...hooks, window: {}, time: browserTime(container), report });
    this.screen = new Screen(container, this.react.root, this.react.input, options);
    this.inspector = new InspectorSwitch(container, this.react.root);
    this.inspector.set(Boolean(options.inspect));
  }

  get stage(): Stage {
    return this.react.stage;
  }

  /** The change shows with the next render. */
  configure(options: RootOptions): void {
    this.options = options;
    this.screen.configure(options);
    this.inspector.set(Boolean(options.inspect));
  }

  render(children: ReactNode): void {
    this.react.render(children);
  }

  unmount(): void {
    this.inspector.set(false);
    this.react.unmount();
    this.screen.dispose();
  }
}

/** Hosts an app in an element, without react-dom. */
export function createRoot(container: HTMLElement, options: RootOptions = {}): ArkRoot {
  if ((container as Partial<HTMLElement> | null)?.nodeType !== 1) {
    throw new TypeError(`createRoot needs a DOM element to paint into, but got ${String(container)}.`);
  }
  const root = new DomRoot(container, options);
  return { render: (children) => root.render(children), unmount: () => root.unmount() };
}
