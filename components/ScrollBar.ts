import type { RefObject } from 'react';
import { scrollBar } from '../src/kinds/scroll-bar';
import type { Scroller } from '../src/scroll/scroller-types';
import type { BarState, ScrollBarDirection } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';

export interface ScrollBarProps extends ContainerProps {
  /** The ref of the container that it shows and moves. Required. */
  readonly scroller: RefObject<Scroller | null> | Scroller | null;
  /** Its axis. Default: `ScrollBarDirection.Vertical`. */
  readonly direction?: ScrollBarDirection;
  /** When it shows. Default: `BarState.Auto`. */
  readonly state?: BarState;
}

/** A scroll bar apart from its container. Its child, if it has one, is the thumb. */
export const ScrollBar = /* @__PURE__ */ hostComponent<ScrollBarProps>(scrollBar);
