import type { ReactElement } from 'react';
import { progress } from '../src/kinds/drawn/progress';
import type { ProgressStatus, ProgressType } from '../src/values/display-enums';
import { clamp } from '../src/values/numbers';
import { THEME } from '../src/values/theme';
import { Text } from './Text';
import { ONE_LINE } from './Titles';
import type { CommonProps, ContainerProps } from './common-props';
import { fontPropsOf, type Font } from './font-props';
import { hostComponent } from './host-component';
import { given } from './overlays/options';
import type { Length, ResourceColor } from './values';

export interface ProgressStyleOptions {
  /** The thickness of a bar or a ring. Default: 4. */
  readonly strokeWidth?: Length;
  /** The corners of a bar. Default: half its thickness. */
  readonly strokeRadius?: Length;
  /** How many ticks a `ScaleRing` has. Where they would touch, it is a plain ring. Default: 120. */
  readonly scaleCount?: number;
  /** Default: 2. */
  readonly scaleWidth?: Length;
  /** Default: `ProgressStatus.PROGRESSING`. */
  readonly status?: ProgressStatus;
  /** It glides to a new value. Default: true. */
  readonly enableSmoothEffect?: boolean;
  /** A capsule's text. Default: none. */
  readonly content?: string;
  /** A capsule without `content` shows its percentage. Default: false. */
  readonly showDefaultPercentage?: boolean;
  /** Default: 12 fp. */
  readonly font?: Font;
  /** Default: `ThemeColor.fontPrimary`. */
  readonly fontColor?: ResourceColor;
  /** A capsule's border. Default: `ThemeColor.compEmphasizeSecondary`. */
  readonly borderColor?: ResourceColor;
  /** Default: 1. */
  readonly borderWidth?: Length;
}

export interface ProgressProps extends CommonProps {
  /** From 0 to `total`. Default: 0. */
  readonly value?: number;
  /** Default: 100. */
  readonly total?: number;
  /** Default: `ProgressType.Linear`. */
  readonly type?: ProgressType;
  /** The colour of what is done. Default: `ThemeColor.brand`, at 20% in a capsule. */
  readonly color?: ResourceColor;
  /** The colour of the track, and not of the box. Default: a faint grey. */
  readonly backgroundColor?: ResourceColor;
  /** Default: that of its type. */
  readonly style?: ProgressStyleOptions;
}

const Host = /* @__PURE__ */ hostComponent<ContainerProps & { trackColor?: ResourceColor }>(progress);

/** How far some work has come. A bar is as wide as its parent, and the round types are 72 across. */
export function Progress({ style, backgroundColor, ...props }: ProgressProps): ReactElement {
  const { content, showDefaultPercentage, font, fontColor, ...more } = style ?? {};
  const { borderColor = THEME.compEmphasizeSecondary, borderWidth = 1, ...look } = more;
  const { value = 0, total = 100 } = props;
  const isCapsule = props.type === 'Capsule';
  const percentage = Math.floor(clamp((100 * value) / (total > 0 ? total : 100) || 0, 0, 100));
  const text = content ?? (showDefaultPercentage ? `${percentage}%` : undefined);
  return (
    <Host
      accessibilityText="Progress"
      {...(isCapsule && { borderColor, borderWidth, clip: true })}
      {...look}
      {...given(props)}
      trackColor={backgroundColor}
    >
      {isCapsule && text !== undefined && (
        <Text {...ONE_LINE} fontSize={12} {...given(fontPropsOf(font))} fontColor={fontColor}>
          {text}
        </Text>
      )}
    </Host>
  );
}
