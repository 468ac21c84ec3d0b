import { createElement, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { FrameRoot } from '../src/frame/root';
import type { DismissReason } from '../src/values/overlay-enums';
import { stageOf } from './stages';

/** What an overlay that was opened by a call is given. Only the user's dismissing it has a reason. */
export interface Showing {
  readonly isShow: boolean;
  readonly onDismiss: (reason?: DismissReason) => void;
  readonly onDidDisappear: () => void;
}

interface Listeners {
  readonly onDismiss?: (reason: DismissReason) => void;
  readonly onDidDisappear?: () => void;
}

interface GuestProps {
  readonly view: (isShow: boolean) => ReactNode;
  readonly onMount: (hide: () => void) => void;
}

function Guest({ view, onMount }: GuestProps): ReactNode {
  const [isShow, setShow] = useState(true);
  useLayoutEffect(() => onMount(() => setShow(false)), [onMount]);
  return view(isShow);
}

let guests = 0;

/** Shows an overlay from outside React, beside the app. Returns a function that closes it. */
export function present(
  root: FrameRoot,
  view: (showing: Showing) => ReactElement,
  { onDismiss, onDidDisappear }: Listeners = {},
): () => void {
  let hide: (() => void) | undefined;
  const close = (): void => (hide ?? leave)();
  const events = {
    onDismiss: (reason?: DismissReason) => [close(), reason && onDismiss?.(reason)],
    onDidDisappear: () => [leave(), onDidDisappear?.()],
  };
  const leave = stageOf(root).host(
    createElement(Guest, {
      key: ++guests,
      view: (isShow) => view({ isShow, ...events }),
      onMount: (own) => void (hide = own),
    }),
  );
  return close;
}
