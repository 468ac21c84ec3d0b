import { useState, type ReactElement, type ReactNode } from 'react';
import { Button, Column, useUIContext, type UIContext } from 'react-arkui';
import 'react-arkui/matchers';
import { act, render, type RenderOptions, type View } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

export const logged = watchConsole();

export interface Shown {
  readonly isShow: boolean;
  readonly onDismiss: (reason: string) => void;
}

export type Opened = View & { readonly reasons: string[] };

/** A page with a button, which the app's state ties to an overlay. It has been clicked, and all has come to rest. */
export function open(page: (shown: Shown, show: () => void) => ReactNode, options?: RenderOptions): Opened {
  const reasons: string[] = [];
  function App(): ReactElement {
    const [isShow, setShow] = useState(false);
    const onDismiss = (reason: string): void => {
      reasons.push(reason);
      setShow(false);
    };
    return (
      <Column width="100%" height="100%" alignItems="Start">
        {page({ isShow, onDismiss }, () => setShow(true))}
      </Column>
    );
  }
  const view = render(<App />, options);
  view.click(view.getById('opener'));
  view.settle();
  return Object.assign(view, { reasons });
}

/** 100 by 40. */
export function Opener(props: Parameters<typeof Button>[0]): ReactElement {
  return (
    <Button id="opener" width={100} {...props}>
      Open
    </Button>
  );
}

/** Taps a point of the window, whatever lies there. */
export function tapAt(view: View, x: number, y: number): void {
  const opener = view.getById('opener');
  view.pointerDown(opener, { at: { x: x - opener.rect.x, y: y - opener.rect.y } }).up();
  view.settle();
}

export function withContext(
  options?: RenderOptions,
): View & { call(work: (ui: UIContext) => unknown): void } {
  let context: UIContext;
  function App(): ReactElement {
    context = useUIContext();
    return <Opener />;
  }
  const view = render(<App />, options);
  return Object.assign(view, { call: (work: (ui: UIContext) => unknown) => act(() => void work(context)) });
}
