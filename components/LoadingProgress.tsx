import type { ReactElement } from 'react';
import { loadingProgress } from '../src/kinds/drawn/loading-progress';
import type { CommonProps } from './common-props';
import { hostComponent } from './host-component';
import type { ResourceColor } from './values';

export interface LoadingProgressProps extends CommonProps {
  /** Default: `ThemeColor.iconSecondary`. */
  readonly color?: ResourceColor;
  /** With false it shows nothing, and keeps its room. Default: true. */
  readonly enableLoading?: boolean;
}

const Host = /* @__PURE__ */ hostComponent<LoadingProgressProps>(loadingProgress);

/** A spinner. Without a size, it is the largest square in its parent. */
export function LoadingProgress(props: LoadingProgressProps): ReactElement {
  return <Host accessibilityText={props.enableLoading === false ? undefined : 'Loading'} {...props} />;
}
