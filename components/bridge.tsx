import {
  traverseFiber,
  useActivityBridge,
  useContextBridge,
  useContextMap,
  useFiber,
  type ContextMap,
} from 'its-fine';
import {
  Component,
  Fragment,
  StrictMode,
  Suspense,
  lazy,
  useCallback,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
  type RefObject,
} from 'react';

/** A React root of another renderer. */
export interface Guest {
  render(children: ReactNode): void;
  unmount(): void;
}

/** All that the guest is rendered from: its element and the contexts around the host. */
type Inputs = readonly unknown[];

/** What the guest has thrown, for the host to throw in turn. */
type Thrown =
  { readonly error: unknown } | { readonly Pending: ComponentType; readonly inputs: Inputs } | undefined;

interface Forwarding {
  readonly forward: (update: (thrown: Thrown) => Thrown) => void;
}

/** Catches what no boundary in the guest does. */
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

/** Keeps the host suspended for as long as it is shown as a fallback. */
function ForwardSuspension({ forward, inputs }: Forwarding & { readonly inputs: Inputs }): null {
  useLayoutEffect(() => {
    let resume: (() => void) | undefined;
    const resumed = new Promise<void>((resolve) => (resume = resolve));
    // With `use`, a host that suspends inside a synchronous `act` would never be tried again.
    const Pending = lazy(() => resumed.then(() => ({ default: () => null })));
    forward((thrown) => (thrown && 'error' in thrown ? thrown : { Pending, inputs }));
    return () => resume?.();
  }, [forward, inputs]);
  return null;
}

/** The tree outside logs an error when it is thrown there, and once is enough. */
export function logCaught(error: unknown, boundary: unknown): void {
  if (!(boundary instanceof ForwardErrors)) console.error(error);
}

function inputsOf(children: ReactNode, contexts: ContextMap): Inputs {
  return [children, ...contexts.values()];
}

/** Unmounts the guest with its host. Suspense and Activity only hide the host, and the guest has to keep its state. */
function useFarewell(guest: RefObject<Guest | undefined>): void {
  const leaving = useRef(false);
  const unmount = useCallback(() => {
    if (!leaving.current) return;
    guest.current?.unmount();
    guest.current = undefined;
  }, [guest]);

  // Only this kind of effect outlasts being hidden, but it may set no state, as the guest's last effects might.
  // The layout effect is cleaned up right after it, unless that happened when the host was hidden.
  useInsertionEffect(() => {
    leaving.current = false;
    return () => {
      leaving.current = true;
      queueMicrotask(unmount);
    };
  }, [unmount]);
  useLayoutEffect(() => unmount, [unmount]);
}

/**
 * Renders children in another renderer's root. Context, StrictMode and Activity reach into it, and errors and suspension
 * come out. After each commit, `connect` makes the root or is handed it. The caller renders the result, below a `FiberProvider`.
 */
export function useBridge<Kind extends Guest>(
  children: ReactNode,
  connect: (strict: boolean, guest: Kind | undefined) => Kind | undefined,
): ReactNode {
  const guest = useRef<Kind>(undefined);
  const [thrown, forward] = useState<Thrown>();
  const Contexts = useContextBridge();
  const contexts = useContextMap();
  const Activity = useActivityBridge();
  const strict = traverseFiber(useFiber(), true, (fiber) => fiber.type === StrictMode) !== undefined;

  useLayoutEffect(() => {
    const inputs = inputsOf(children, contexts);
    guest.current = connect(strict, guest.current);
    // As an element, so that a bridge inside the guest finds it in turn.
    const Mode = strict ? StrictMode : Fragment;
    guest.current?.render(
      <Mode>
        <Contexts>
          <ForwardErrors forward={forward}>
            <Activity>
              <Suspense fallback={<ForwardSuspension forward={forward} inputs={inputs} />}>
                {children}
              </Suspense>
            </Activity>
          </ForwardErrors>
        </Contexts>
      </Mode>,
    );
  }, [connect, strict, Contexts, Activity, contexts, children]);
  useFarewell(guest);

  if (thrown && 'error' in thrown) throw thrown.error;
  // Other inputs may not suspend, and only a commit can hand them to the guest to find out.
  const waiting =
    thrown && inputsOf(children, contexts).every((input, index) => Object.is(input, thrown.inputs[index]));
  return waiting && <thrown.Pending />;
}
