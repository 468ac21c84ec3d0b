import type { ReactNode } from 'react';
import type { Alignment } from '../../src/values/enums';
import type {
  ArrowPointPosition,
  ModalTransition,
  Placement,
  ResponseType,
  SheetSize,
  SheetType,
} from '../../src/values/overlay-enums';
import type { Font } from '../font-props';
import type { BorderRadiuses, Length, Position, ResourceColor } from '../values';
import type { CustomBuilder, OverlayEvents, PanelOptions } from './options';

export interface SheetOptions extends OverlayEvents, PanelOptions {
  /** Required. */
  readonly isShow: boolean;
  /** The content, which scrolls if it is too tall. Required. */
  readonly builder: CustomBuilder;
  /** Default: `SheetSize.LARGE` at the bottom, and 560 elsewhere. */
  readonly height?: SheetSize | Length;
  /** The heights at which it rests at the bottom, in place of `height`. It opens at the first. Default: none. */
  readonly detents?: readonly (SheetSize | Length)[];
  /** One of the `detents`, to which it goes when this changes. Default: the first. */
  readonly detentSelection?: SheetSize | Length;
  /** Whether it has a handle, if it has several detents. Default: true. */
  readonly dragBar?: boolean;
  /** Default: true. */
  readonly showClose?: boolean;
  /** Default: none. */
  readonly title?: { readonly title: string; readonly subtitle?: string } | CustomBuilder;
  /** Under 600 vp it is always at the bottom. Default: in the centre, and from 840 vp a popup. */
  readonly preferType?: SheetType;
  /** Where a popup lies. Default: `Placement.Bottom`. */
  readonly placement?: Placement;
  /** Default: `ThemeColor.mask`. */
  readonly maskColor?: ResourceColor;
  /** It has no mask, and the page under it can be used. Default: only as a popup. */
  readonly enableOutsideInteractive?: boolean;
  /** Default: 32. */
  readonly radius?: Length | BorderRadiuses;
  /** Another name for `onWillDismiss`. */
  readonly shouldDismiss?: OverlayEvents['onWillDismiss'];
  /** This many pixels of a sheet at the bottom are shown now. */
  readonly onHeightDidChange?: (height: number) => void;
  /** It has another detent, which is this many pixels high. */
  readonly onDetentsDidChange?: (height: number) => void;
  /** It has this many pixels of width now. */
  readonly onWidthDidChange?: (width: number) => void;
  /** It has opened as this type, or the window has made it so. */
  readonly onTypeDidChange?: (type: SheetType) => void;
}

export interface ContentCoverOptions
  extends OverlayEvents, Pick<PanelOptions, 'accessibilityText' | 'backgroundColor' | 'id' | 'transition'> {
  /** Required. */
  readonly isShow: boolean;
  /** Required. */
  readonly builder: CustomBuilder;
  /** Default: `ModalTransition.DEFAULT`. */
  readonly modalTransition?: ModalTransition;
  /** Keeps the content inside the safe area. Default: false. */
  readonly enableSafeArea?: boolean;
}

/** How a popup or a menu lies beside its component. It goes to another side where it has no room. */
export interface AnchorOptions {
  /** Default: `Placement.Bottom`, and for a menu `Placement.BottomLeft`. */
  readonly placement?: Placement;
  /** The gap to the component. Default: 8. */
  readonly targetSpace?: Length;
  /** Default: none. */
  readonly offset?: Position;
  /** Default: true for a popup, and false for a menu. */
  readonly enableArrow?: boolean;
  /** The arrow's place along the edge. Default: where `arrowPointPosition` says. */
  readonly arrowOffset?: Length;
  /** Default: `ArrowPointPosition.CENTER`. */
  readonly arrowPointPosition?: ArrowPointPosition;
  /** Default: 16. */
  readonly arrowWidth?: Length;
  /** Default: 8. */
  readonly arrowHeight?: Length;
}

export interface PopupButton {
  readonly value: string;
  readonly action?: () => void;
}

export interface PopupOptions extends OverlayEvents, AnchorOptions, PanelOptions {
  /** Required. */
  readonly isShow: boolean;
  /** Default: none. */
  readonly message?: string;
  /** Default: 14 fp in `ThemeColor.fontPrimary`. */
  readonly messageOptions?: { readonly textColor?: ResourceColor; readonly font?: Font };
  /** Default: none. */
  readonly primaryButton?: PopupButton;
  /** Default: none. */
  readonly secondaryButton?: PopupButton;
  /** Content in place of the message and the buttons. Default: none. */
  readonly builder?: CustomBuilder;
  /**
   * Default: false.
   * @deprecated Use `placement`.
   */
  readonly placementOnTop?: boolean;
  /** With false, the page under it can be used. Default: a clear mask. */
  readonly mask?: boolean | { readonly color: ResourceColor };
  /** Another way to give the mask's colour. Default: none. */
  readonly maskColor?: ResourceColor;
  /** Default: `ThemeColor.compBackgroundPrimary`. */
  readonly popupColor?: ResourceColor;
  /** Default: 20. */
  readonly radius?: Length;
  /** A press on the mask closes it. Default: true. */
  readonly autoCancel?: boolean;
  /** It takes the focus. Default: false. */
  readonly focusable?: boolean;
  /** It has come, or has gone. */
  readonly onStateChange?: (event: { readonly isVisible: boolean }) => void;
}

export interface MenuElement {
  readonly value: string;
  /** The address of a picture. */
  readonly icon?: string;
  readonly enabled?: boolean;
  readonly action?: () => void;
}

export interface MenuOptions extends OverlayEvents, AnchorOptions, PanelOptions {
  /** Default: it opens when the component is clicked. */
  readonly isShow?: boolean;
  /** A `<Menu>`, other content, or a list of items. A click on any of it closes the menu. Required. */
  readonly builder: CustomBuilder | readonly MenuElement[];
  /** A heading over a list of items. Default: none. */
  readonly title?: string;
  /** Default: 20. */
  readonly borderRadius?: Length | BorderRadiuses;
  /** Another name for `onWillAppear`. */
  readonly aboutToAppear?: () => void;
  /** Another name for `onWillDisappear`. */
  readonly aboutToDisappear?: () => void;
}

export interface ContextMenuOptions extends MenuOptions {
  /** What opens it, besides the Menu key and Shift+F10. Default: both, unless it has `isShow`. */
  readonly responseType?: ResponseType;
}

export interface AsideOptions {
  /** Required. */
  readonly builder: CustomBuilder;
  /** Default: `Alignment.TopStart` for an overlay, and `Alignment.Center` for a background. */
  readonly align?: Alignment;
  /** Default: none. */
  readonly offset?: Position;
}

/** The props by which every component shows something over the page, or over or under itself. */
export interface BindProps {
  /** A sheet that slides up, and that can be dragged between its detents. Default: none. */
  readonly bindSheet?: SheetOptions;
  /** A page that covers the whole window. Default: none. */
  readonly bindContentCover?: ContentCoverOptions;
  /** A bubble beside the component. Default: none. */
  readonly bindPopup?: PopupOptions;
  /** A menu beside the component. Default: none. */
  readonly bindMenu?: MenuOptions;
  /** A menu where the component is right-clicked or held. Default: none. */
  readonly bindContextMenu?: ContextMenuOptions;
  /** Text or an element over its content, which takes no room. Default: none. */
  readonly overlay?: ReactNode | AsideOptions;
  /** An element under its content, which takes no room and no input. Default: none. */
  readonly background?: ReactNode | AsideOptions;
}
