import type { ReactNode } from 'react';
import type { DismissReason } from '../../src/values/overlay-enums';
import type { CommonProps } from '../common-props';

/** An element, or a function that makes one and is only called while the overlay is shown. */
export type CustomBuilder = ReactNode | (() => ReactNode);

export interface DismissAction {
  readonly reason: DismissReason;
  /** Lets the overlay close, now or later. */
  readonly dismiss: () => void;
}

/** The events of every overlay. */
export interface OverlayEvents {
  /** The user has closed it, so clear `isShow`. Without this handler it closes by itself until `isShow` is set anew. */
  readonly onDismiss?: (reason: DismissReason) => void;
  /** The user wants to close it. It stays open until `dismiss` is called. */
  readonly onWillDismiss?: (action: DismissAction) => void;
  /** It begins to come. */
  readonly onWillAppear?: () => void;
  /** It has come to rest. */
  readonly onDidAppear?: () => void;
  /** Another name for `onDidAppear`. */
  readonly onAppear?: () => void;
  /** It begins to go. */
  readonly onWillDisappear?: () => void;
  /** It has gone. */
  readonly onDidDisappear?: () => void;
  /** Another name for `onDidDisappear`. */
  readonly onDisappear?: () => void;
}

/** What an overlay passes on to its own box. */
export type PanelOptions = Pick<
  CommonProps,
  | 'accessibilityText'
  | 'backgroundColor'
  | 'borderColor'
  | 'borderStyle'
  | 'borderWidth'
  | 'id'
  | 'shadow'
  | 'transition'
  | 'width'
>;

/** Parts the events from the other options. Of those, the box warns of any that nothing reads. */
export function splitEvents<Options extends OverlayEvents>(
  options: Options,
): [OverlayEvents, Omit<Options, keyof OverlayEvents>] {
  const { onDismiss, onWillDismiss, onWillAppear, onDidAppear, onAppear, ...others } = options;
  const { onWillDisappear, onDidDisappear, onDisappear, ...rest } = others;
  const coming = { onWillAppear, onDidAppear, onAppear };
  const going = { onWillDisappear, onDidDisappear, onDisappear };
  return [{ onDismiss, onWillDismiss, ...coming, ...going }, rest as Omit<Options, keyof OverlayEvents>];
}

/** Leaves out what is undefined, so that it does not hide a default when it is spread. */
export function given<Options extends object>(options: Options): Partial<Options> {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as Partial<Options>;
}
