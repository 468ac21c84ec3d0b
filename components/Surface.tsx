import {
  FiberProvider,
  traverseFiber,
  useActivityBridge,
  useContextBridge,
  useContextMap,
  useFiber,
  type ContextMap,
} from 'its-fine';
import {
  Component,
  StrictMode,
  Suspense,
  lazy,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { DomRoot, type RootOptions } from '../host-config/create-root';
import { frameSize } from '../src/dom/screen';

export interface SurfaceProps extends RootOptions {
  /** The app. Default: none. */
  readonly children?: ReactNode;
}

/** All that the app is rendered from: its element and the contexts around the Surface. */
type Inputs = readonly unknown[];

/** What the app inside has thrown, for the Surface to throw in turn. */
type Thrown =
  { readonly error: unknown } | { readonly Pending: ComponentType; readonly inputs: Inputs } | undefined;

interface Forwarding {
  readonly forward: (update: (thrown: Thrown) => Thrown) => void;
}

/** Catches what no boundary in the app does. */
class ForwardErrors extends Component<Forwarding & { readonly children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.forward(() => ({ error }));
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}

/** Keeps the Surface suspended for as long as it is shown as a fallback. */
function ForwardSuspension({ forward, inputs }: Forwarding & { readonly inputs: Inputs }): null {
  useLayoutEffect(() => {
    let resume: (() => void) | undefined;
    const resumed = new Promise<void>((resolve) => (resume = resolve));
    // With `use`, a Surface that suspends inside a synchronous `act` would never be tried again.
    const Pending = lazy(() => resumed.then(() => ({ default: () => null })));
    forward((thrown) => (thrown && 'error' in thrown ? thrown : { Pending, inputs }));
    return () => resume?.();
  }, [forward, inputs]);
  return null;
}

/** The tree outside logs an error when it is thrown there, and once is enough. */
function logCaught(error: unknown, boundary: unknown): void {
  if (!(boundary instanceof ForwardErrors)) console.error(error);
}

function inputsOf(children: ReactNode, contexts: ContextMap): Inputs {
  return [children, ...contexts.values()];
}

function Host({ children, ...options }: SurfaceProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const root = useRef<DomRoot>(undefined);
  const [thrown, forward] = useState<Thrown>();
  const Contexts = useContextBridge();
  const contexts = useContextMap();
  const Activity = useActivityBridge();
  const strict = traverseFiber(useFiber(), true, (fiber) => fiber.type === StrictMode) !== undefined;

  useLayoutEffect(() => {
    if (!container.current) return;
    if (root.current) root.current.configure(options);
    else root.current = new DomRoot(container.current, options, { strict, caught: logCaught });
    const inputs = inputsOf(children, contexts);
    root.current.render(
      <Contexts>
        <ForwardErrors forward={forward}>
          <Activity>
            <Suspense fallback={<ForwardSuspension forward={forward} inputs={inputs} />}>{children}</Suspense>
          </Activity>
        </ForwardErrors>
      </Contexts>,
    );
  }, [options, strict, Contexts, Activity, contexts, children]);

  // Other effects are also cleaned up when Suspense or Activity hides the Surface, which must keep its state.
  useInsertionEffect(
    () => () => {
      root.current?.unmount();
      root.current = undefined;
    },
    [],
  );

  if (thrown && 'error' in thrown) throw thrown.error;
  // Other inputs may not suspend, and only a commit can hand them to the app to find out.
  const waiting =
    thrown && inputsOf(children, contexts).every((input, index) => Object.is(input, thrown.inputs[index]));
  return (
    <>
      <div ref={container} style={{ width: frameSize(options.width), height: frameSize(options.height) }} />
      {waiting && <thrown.Pending />}
    </>
  );
}

/**
 * Hosts an app in a react-dom tree. Context, StrictMode and Activity reach into it, and errors and suspension
 * come out of it. Without a size it fills its parent and follows it.
 */
export function Surface(props: SurfaceProps): ReactNode {
  return (
    <FiberProvider>
      <Host {...props} />
    </FiberProvider>
  );
}
