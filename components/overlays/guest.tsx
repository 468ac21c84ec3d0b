import { useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { stageOf } from '../../host-config/stages';
import type { FrameRoot } from '../../src/frame/root';
import { describe } from '../../src/values/describe';
import { isRecord } from '../../src/values/parser';
import type { OverlayEvents } from './options';

/** What an overlay that was opened by a call is given. */
export interface Showing extends Required<Pick<OverlayEvents, 'onDidDisappear'>> {
  readonly isShow: boolean;
  readonly onDismiss: () => void;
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
  { onDismiss, onDidDisappear }: OverlayEvents = {},
): () => void {
  let hide: (() => void) | undefined;
  const close = (): void => (hide ?? leave)();
  const events = {
    onDismiss: (...why: Parameters<NonNullable<typeof onDismiss>> | []) => {
      close();
      if (why.length === 1) onDismiss?.(...why);
    },
    onDidDisappear: () => [leave(), onDidDisappear?.()],
  };
  const leave = stageOf(root).host(
    <Guest
      key={++guests}
      view={(isShow) => view({ isShow, ...events })}
      onMount={(own) => void (hide = own)}
    />,
  );
  return close;
}

export function expectOptions(caller: string, options: unknown): void {
  if (!isRecord(options))
    throw new TypeError(`${caller}() needs an object of options, but got ${describe(options)}.`);
}
