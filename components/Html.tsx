import { FiberProvider } from 'its-fine';
import { use, useImperativeHandle, useRef, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { RootContext } from '../host-config/react-root';
import { createHolder } from '../src/dom/embed';
import { contentResized, fill, html, type HtmlNode } from '../src/kinds/html';
import { nodeOfHandle, type NodeHandle } from '../src/tree/handle';
import { logCaught, useBridge, type Guest } from './bridge';
import type { CommonProps } from './common-props';
import { hostComponent } from './host-component';

export interface HtmlProps extends CommonProps {
  /** Ordinary react-dom content. A headless view does not render it. Default: none. */
  readonly children?: ReactNode;
}

const Box = /* @__PURE__ */ hostComponent<CommonProps>(html);

/** Tells the ids of `useId` in one Html from those in another. */
let lastIsland = 0;

function openIsland(node: HtmlNode): Guest {
  const { element, dispose } = createHolder((size) =>
    node.root.pipeline.run(() => contentResized(node, size)),
  );
  const root = createRoot(element, {
    identifierPrefix: `html${++lastIsland}`,
    onCaughtError: (error, { errorBoundary }) => logCaught(error, errorBoundary),
  });
  fill(node, element);
  return {
    render: (children) => root.render(children),
    unmount() {
      dispose();
      // The page may be in the middle of a commit, when react-dom refuses to unmount a root.
      root.render(null);
    },
  };
}

function Island({ children, ref, ...props }: HtmlProps): ReactNode {
  const handle = useRef<NodeHandle>(null);
  const painted = use(RootContext)?.painter !== undefined;
  useImperativeHandle(ref, () => handle.current as NodeHandle, []);
  const pending = useBridge(children, (_, island) => {
    const node = nodeOfHandle(handle.current);
    return island ?? (painted && node ? openIsland(node as HtmlNode) : undefined);
  });
  return (
    <>
      <Box {...props} ref={handle} />
      {pending}
    </>
  );
}

/**
 * A box whose children are react-dom content. Context reaches into it, and errors and suspension come out of it.
 * On an axis without a size it takes that of its content, which headless is 0.
 */
export function Html(props: HtmlProps): ReactNode {
  return (
    <FiberProvider>
      <Island {...props} />
    </FiberProvider>
  );
}
