import type { HoverEffect } from '../src/values/gesture-enums';
import type { CommonProps } from './common-props';
import type { BindProps } from './overlays/bind-props';

export type StateStyle = Omit<CommonProps, keyof BindProps | 'id' | 'ref' | 'stateStyles'>;

/** Props that replace the component's own while a state holds. Of two that hold, the later in this list wins. */
export interface StateStyles {
  /** Always holds. */
  readonly normal?: StateStyle;
  /** A ListItem or GridItem is selected, or a Toggle is on. */
  readonly selected?: StateStyle;
  /** The focus is on it or inside it. */
  readonly focused?: StateStyle;
  /** Holds when `pressed` does. */
  readonly clicked?: StateStyle;
  /** A pointer is down on it, and has neither left it nor begun to scroll. */
  readonly pressed?: StateStyle;
  /** Its own `enabled` is false. */
  readonly disabled?: StateStyle;
}

/** The props by which every component answers to what the user is doing to it. */
export interface StateProps {
  /** How it looks while it is pressed, focused, selected or disabled. Default: none. */
  readonly stateStyles?: StateStyles;
  /** Whether it darkens or grows under the mouse. Default: `HoverEffect.Auto`, by which only a Button darkens. */
  readonly hoverEffect?: HoverEffect;
}
