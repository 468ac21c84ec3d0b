import { FiberProvider } from 'its-fine';
import { useCallback, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { DomRoot, type RootOptions } from '../host-config/create-root';
import type { Stage } from '../host-config/stages';
import { frameSize } from '../src/dom/screen';
import { logCaught, useBridge } from './bridge';

export interface SurfaceProps extends RootOptions {
  /** The app. Default: none. */
  readonly children?: ReactNode;
}

function Host({ children, ...options }: SurfaceProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const stage = useRef<Stage>(undefined);
  // `animateTo` waits for the page's next commit by making an update that is part of it.
  const [waiter, setWaiter] = useState<{ readonly resume: () => void }>();
  const awaitCommit = useCallback((resume: () => void) => setWaiter({ resume }), []);
  const pending = useBridge<DomRoot>(children, (strict, root) => {
    root?.configure(options);
    if (root || !container.current) return root;
    const created = new DomRoot(container.current, options, { strict, caught: logCaught });
    stage.current = created.stage;
    created.stage.awaitHost = awaitCommit;
    return created;
  });
  useLayoutEffect(() => {
    const { current } = stage;
    if (current) current.awaitHost = awaitCommit;
    return () => current?.release();
  }, [awaitCommit]);
  // After the bridge's own effect, which has handed the commit on to the app.
  useLayoutEffect(() => waiter?.resume(), [waiter]);
  return (
    <>
      <div ref={container} style={{ width: frameSize(options.width), height: frameSize(options.height) }} />
      {pending}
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
