import type { ReactElement, ReactNode } from 'react';
import { panelKind } from '../../src/kinds/overlay/panel';
import type { Alignment } from '../../src/values/enums';
import { DialogAlignment } from '../../src/values/overlay-enums';
import { boolean, oneOf, positiveInteger } from '../../src/values/parser';
import { THEME } from '../../src/values/theme';
import type { CommonProps, ContainerProps } from '../common-props';
import { hostType } from '../host-component';
import type { AnimateParam } from '../motion-props';
import { useOptions } from '../use-options';
import { useRoot, useWindow } from '../use-window';
import type { BorderRadiuses, Length, ResourceColor } from '../values';
import { Layer } from './Layer';
import { GROW, HOLDS_FOCUS, timed } from './looks';
import { given, splitEvents, type OverlayEvents, type PanelOptions } from './options';

/** The options of every dialog. */
export interface DialogOptions extends OverlayEvents, PanelOptions {
  /** Default: `DialogAlignment.Default`, which is the centre. */
  readonly alignment?: DialogAlignment;
  /** Moves it from there. Default: none. */
  readonly offset?: { readonly dx?: Length; readonly dy?: Length };
  /** Default: that of its content, up to 90% of the window. */
  readonly height?: Length;
  /** Its width in columns of the window's grid, which has 4, from 600 vp 8, and from 840 vp 12. Default: none. */
  readonly gridCount?: number;
  /** Default: 32. */
  readonly cornerRadius?: Length | BorderRadiuses;
  /** A click on the mask closes it. Default: true. */
  readonly autoCancel?: boolean;
  /** With false it has no mask, and the page under it can be used. Default: true. */
  readonly isModal?: boolean;
  /** It takes the focus. Default: true. */
  readonly focusable?: boolean;
  /** Default: `ThemeColor.mask`. */
  readonly maskColor?: ResourceColor;
  /** Default: 250 ms. */
  readonly openAnimation?: AnimateParam;
  /** Default: 220 ms. */
  readonly closeAnimation?: AnimateParam;
  /** The user has closed it by the mask, Back or Escape. Default: none. */
  readonly cancel?: () => void;
}

export interface CustomDialogProps extends DialogOptions, Pick<CommonProps, 'accessibilityRole'> {
  /** Default: false. */
  readonly isShow?: boolean;
  /** It has no box of its own, and is as large as its content. Default: false. */
  readonly customStyle?: boolean;
  /** The content, which is only mounted while it is shown. Default: none. */
  readonly children?: ReactNode;
}

const Panel = /* @__PURE__ */ hostType<ContainerProps>(/* @__PURE__ */ panelKind('Dialog'));

// In vp.
const MARGIN = 16;
const WIDEST = 400;
const GUTTER = 24;

const SHAPE = {
  isShow: boolean,
  alignment: /* @__PURE__ */ oneOf(DialogAlignment),
  gridCount: positiveInteger,
};

function widthIn(window: number, gridCount: number | undefined): number {
  if (gridCount === undefined) return Math.max(0, Math.min(WIDEST, window - 2 * MARGIN));
  const columns = window < 600 ? 4 : window < 840 ? 8 : 12;
  return Math.max(0, ((window - GUTTER) / columns) * Math.min(gridCount, columns) - GUTTER);
}

function alignmentOf(alignment: DialogAlignment = 'Default'): Alignment {
  return alignment === 'Default' ? 'Center' : (alignment.replace(/^Center(?=.)/, '') as Alignment);
}

/** A dialog with any content. It can stand anywhere in the tree, takes no room there, and has the context of its place. */
export function CustomDialog(props: CustomDialogProps): ReactElement {
  const [events, options] = splitEvents(useOptions('<CustomDialog>', props, SHAPE));
  const { isShow, alignment, offset, gridCount, cornerRadius = 32, customStyle, cancel, ...others } = options;
  const {
    autoCancel,
    isModal = true,
    focusable,
    maskColor,
    openAnimation,
    closeAnimation,
    ...panel
  } = others;
  const root = useRoot('<CustomDialog>');
  const window = useWindow(root, () => root.window.width);
  const stock: CommonProps = {
    width: widthIn(window, gridCount),
    constraintSize: { maxHeight: '90%' },
    backgroundColor: THEME.compBackgroundPrimary,
    borderRadius: cornerRadius,
    clip: true,
  };
  const margin = customStyle ? 0 : MARGIN;
  return (
    <Layer
      isShow={isShow}
      events={{ ...events, onWillDismiss: withCancel(events.onWillDismiss, cancel) }}
      modal={isModal}
      takesFocus={focusable ?? true}
      mask={isModal ? (maskColor ?? THEME.mask) : undefined}
      autoCancel={autoCancel}
      align={alignmentOf(alignment)}
      inset={{ x: margin, top: 0, bottom: alignment?.startsWith('Bottom') ? margin : 0 }}
    >
      {() => (
        <Panel
          {...HOLDS_FOCUS}
          {...(customStyle ? undefined : stock)}
          accessibilityRole="dialog"
          offset={offset && { x: offset.dx, y: offset.dy }}
          transition={timed(GROW, openAnimation, closeAnimation)}
          {...given(panel)}
        />
      )}
    </Layer>
  );
}

function withCancel(
  ask: OverlayEvents['onWillDismiss'],
  cancel?: () => void,
): OverlayEvents['onWillDismiss'] {
  return ({ reason, dismiss }) => {
    const close = (): void => {
      cancel?.();
      dismiss();
    };
    if (ask) ask({ reason, dismiss: close });
    else close();
  };
}
