import type { ReactElement } from 'react';
import { splitter } from '../../src/kinds/navigation/panes';
import { sideBarContainer } from '../../src/kinds/navigation/side-bar';
import type { SideBarContainerType, SideBarPosition } from '../../src/values/navigation-enums';
import { Color } from '../../src/values/enums';
import { IconButton } from '../IconButton';
import { Image } from '../Image';
import { slotFor } from '../Slot';
import { animateTo } from '../animate-to';
import type { CommonProps, ContainerProps } from '../common-props';
import { hostComponent, hostType } from '../host-component';
import { SIDE_BAR } from '../icons';
import type { InputProps } from '../input-props';
import { given } from '../overlays/options';
import { useInputValue } from '../use-input-value';
import { useRoot } from '../use-window';
import type { Length } from '../values';
import type { DividerStyle } from './Navigation';

interface ControlButton {
  /** From the side bar's edge. Default: 16. */
  readonly left?: number;
  /** Default: 48. */
  readonly top?: number;
  /** Default: 24. */
  readonly width?: number;
  /** Default: 24. */
  readonly height?: number;
  /** The addresses of its pictures. Default: a stock icon. */
  readonly icons?: { readonly shown: string; readonly hidden: string };
}

export interface SideBarContainerProps extends ContainerProps, InputProps {
  /** Default: `SideBarContainerType.Embed`. */
  readonly type?: SideBarContainerType;
  /** Whether it is shown at first, and again whenever this prop changes. Default: true. */
  readonly showSideBar?: boolean;
  /** Default: `SideBarPosition.Start`. */
  readonly sideBarPosition?: SideBarPosition;
  /** Default: 240. */
  readonly sideBarWidth?: Length;
  /** Default: 240. */
  readonly minSideBarWidth?: Length;
  /** Default: 280. */
  readonly maxSideBarWidth?: Length;
  /** What an embedded side bar leaves of the width. Default: none, and 360 for `AUTO` to embed it. */
  readonly minContentWidth?: Length;
  /** Dragging the divider well past the narrowest width hides the side bar. Default: true. */
  readonly autoHide?: boolean;
  /** Default: a faint line of 1. */
  readonly divider?: DividerStyle;
  /** Default: true. */
  readonly showControlButton?: boolean;
  /** The button that shows and hides the side bar. Default: 24 × 24, at 16, 48. */
  readonly controlButton?: ControlButton;
  /** The user has shown the side bar, or hidden it. */
  readonly onChange?: (shown: boolean) => void;
}

const Host = /* @__PURE__ */ hostComponent<SideBarContainerProps & { onSqueeze: () => void }>(
  sideBarContainer,
);
const Splitter = /* @__PURE__ */ hostType<CommonProps>(splitter);

/** A side bar, which is its first child, and the content, which is its second. It fills its parent. */
export function SideBarContainer(props: SideBarContainerProps): ReactElement {
  const { showSideBar = true, controlled, autoHide = true, onChange, children, ...others } = props;
  const { showControlButton = true, controlButton, ...rest } = others;
  const { left = 16, top = 48, width = 24, height = 24, icons } = controlButton ?? {};
  const root = useRoot('<SideBarContainer>');
  const [shown, setShown] = useInputValue(showSideBar, controlled);
  const show = (next: boolean): void =>
    animateTo({ duration: 300, curve: 'Friction' }, () => [
      setShown(next),
      root.guard(() => onChange?.(next)),
    ]);

  const button = (
    <IconButton
      {...{ width, height }}
      label={shown ? 'Hide the side bar' : 'Show the side bar'}
      icon={icons ? undefined : SIDE_BAR}
      iconSize={Math.min(width, height)}
      backgroundColor={Color.Transparent}
      margin={{ left, right: left, top }}
      onClick={() => show(!shown)}
    >
      {icons && (
        <Image src={shown ? icons.shown : icons.hidden} {...{ width, height }} accessibilityLevel="no" />
      )}
    </IconButton>
  );
  return (
    <Host
      width="100%"
      height="100%"
      {...given(rest)}
      showSideBar={shown}
      onSqueeze={() => autoHide && shown && show(false)}
    >
      {slotFor('button', showControlButton ? button : undefined)}
      {slotFor('splitter', <Splitter accessibilityText="Resize" />)}
      {children}
    </Host>
  );
}
