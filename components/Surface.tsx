import { FiberProvider } from 'its-fine';
import { useRef, type ReactNode } from 'react';
import { DomRoot, type RootOptions } from '../host-config/create-root';
import { frameSize } from '../src/dom/screen';
import { logCaught, useBridge } from './bridge';

export interface SurfaceProps extends RootOptions {
  /** The app. Default: none. */
  readonly children?: ReactNode;
}

function Host({ children, ...options }: SurfaceProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const pending = useBridge<DomRoot>(children, (strict, root) => {
    root?.configure(options);
    if (root || !container.current) return root;
    return new DomRoot(container.current, options, { strict, caught: logCaught });
  });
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
