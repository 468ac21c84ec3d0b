import { useEffectEvent, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { portalTo } from '../../host-config/portal';
import { layer } from '../../src/kinds/overlay/layer';
import type { Binding } from '../../src/tree/binding';
import type { RectResult } from '../../src/tree/geometry';
import type { Alignment } from '../../src/values/enums';
import type { DismissReason } from '../../src/values/overlay-enums';
import { slotFor } from '../Slot';
import { Stack } from '../Stack';
import { hostType } from '../host-component';
import { useRoot, useWindow } from '../use-window';
import type { Position, ResourceColor } from '../values';
import type { AnchorOptions, SheetOptions } from './bind-props';
import { FADE } from './looks';
import type { CustomBuilder, OverlayEvents } from './options';

/** The props that say where the panel lies, which the host reads. */
interface Placing
  extends
    Omit<AnchorOptions, 'offset'>,
    Pick<SheetOptions, 'detents' | 'detentSelection' | 'onHeightDidChange' | 'onDetentsDidChange'> {
  readonly align?: Alignment;
  readonly anchor?: () => RectResult | undefined;
  readonly shift?: Position;
  readonly drawer?: boolean;
  readonly binding?: Binding;
  /** What lies under it is inert, and Tab stays inside it. */
  readonly modal?: boolean;
  /** Default: if it is modal. */
  readonly takesFocus?: boolean;
  /** Something in the panel has been clicked. */
  readonly onChoose?: () => void;
}

export interface LayerProps extends Placing {
  readonly isShow: boolean | undefined;
  readonly events: OverlayEvents;
  /** The colour of a mask, which keeps pointers from the page. Default: no mask. */
  readonly mask?: ResourceColor;
  /** A click on the mask dismisses it. Default: true. */
  readonly autoCancel?: boolean;
  /** It only tells something: it lies over all others, and Back passes it by. */
  readonly passive?: boolean;
  /** What the panel keeps clear inside the safe area, in vp. With none, it may lie outside that too. */
  readonly inset?: { readonly x: number; readonly top: number; readonly bottom: number };
  /** Makes the panel. While the layer closes, `leaving` is shown in its place. */
  readonly children: (dismiss: (reason: DismissReason) => void, close: () => void) => ReactNode;
  readonly leaving?: ReactNode;
}

const Host = /* @__PURE__ */ hostType<Placing & Record<string, unknown>>(layer);

/** The `zIndex` of the layer that opened last, which is above any that an app would use. */
let topLevel = 1e6;
const PASSIVE_LEVEL = 1e8;

export function Built({ builder }: { readonly builder: CustomBuilder }): ReactNode {
  return typeof builder === 'function' ? builder() : builder;
}

interface PresentProps extends LayerProps {
  readonly isShow: boolean;
  readonly close: (reason: DismissReason) => void;
  readonly onGone: () => void;
}

function PresentLayer(props: PresentProps): ReactNode {
  const { isShow, events, mask, autoCancel, passive, inset, children, leaving, close, onGone, ...placing } =
    props;
  const root = useRoot('An overlay');
  const safe = useWindow(root, () => root.window.safeArea);
  const [level] = useState(() => ++topLevel);
  const announce = useEffectEvent(() =>
    root.guard(() => (isShow ? events.onWillAppear : events.onWillDisappear)?.()),
  );
  useLayoutEffect(() => void announce(), [isShow]);

  function dismiss(reason: DismissReason): void {
    if (events.onWillDismiss) events.onWillDismiss({ reason, dismiss: () => close(reason) });
    else close(reason);
  }
  const outside = (): void => void (autoCancel !== false && dismiss('TOUCH_OUTSIDE'));
  const cover = (
    <Stack
      backgroundColor={mask}
      transition={FADE}
      focusable={false}
      accessibilityLevel="no"
      onClick={outside}
      onMouse={({ action, button }) => action === 'Press' && button === 'Right' && outside()}
    />
  );
  const padding = inset && {
    top: safe.top + inset.top,
    right: safe.right + inset.x,
    bottom: safe.bottom + inset.bottom,
    left: safe.left + inset.x,
  };
  return portalTo(
    root.page,
    <Host
      {...placing}
      open={isShow}
      takesFocus={placing.takesFocus ?? placing.modal}
      zIndex={level + (passive ? PASSIVE_LEVEL : 0)}
      padding={padding}
      hitTestBehavior="None"
      onDismiss={passive ? undefined : dismiss}
      onOpened={() => [events.onAppear?.(), events.onDidAppear?.()]}
      onClosed={() => [onGone(), events.onDisappear?.(), events.onDidDisappear?.()]}
    >
      {slotFor('mask', isShow && mask !== undefined ? cover : undefined)}
      {isShow ? children(dismiss, () => close('CLOSE_BUTTON')) : leaving}
    </Host>,
  );
}

/** What every overlay stands on: it shows a panel over the app, and stays until the panel's transition has ended. */
export function Layer(props: LayerProps): ReactElement | null {
  const { isShow, events } = props;
  const [dismissed, setDismissed] = useState(false);
  const [present, setPresent] = useState(false);
  const open = Boolean(isShow) && !dismissed;
  if (dismissed && !isShow) setDismissed(false);
  if (open && !present) setPresent(true);
  if (!present) return null;
  const close = events.onDismiss ?? ((): void => setDismissed(true));
  return <PresentLayer {...props} isShow={open} close={close} onGone={() => setPresent(false)} />;
}
