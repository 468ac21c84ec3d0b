import type { ReactElement } from 'react';
import type { Showing } from '../../host-config/guest';
import { panelKind } from '../../src/kinds/overlay/panel';
import type { Alignment } from '../../src/values/enums';
import { Text } from '../Text';
import type { ContainerProps } from '../common-props';
import { hostType } from '../host-component';
import type { Length, ResourceColor } from '../values';
import { Layer } from './Layer';
import { FLOATING } from './looks';
import { given, type PanelOptions } from './options';

export interface ShowToastOptions extends Pick<PanelOptions, 'backgroundColor' | 'shadow'> {
  /** Required. */
  readonly message: string;
  /** How long it stays, from 1,500 to 10,000 ms. Default: 1,500. */
  readonly duration?: number;
  /** Its distance from the bottom of the safe area, unless it has an `alignment`. Default: 80. */
  readonly bottom?: Length;
  /** Default: at the bottom. */
  readonly alignment?: Alignment;
  /** Default: none. */
  readonly offset?: { readonly dx?: Length; readonly dy?: Length };
  /** Default: `ThemeColor.fontPrimary`. */
  readonly textColor?: ResourceColor;
}

const Panel = /* @__PURE__ */ hostType<ContainerProps>(/* @__PURE__ */ panelKind('Toast'));

type ToastProps = Omit<ShowToastOptions, 'duration'> & Omit<Showing, 'onDismiss'>;

export function Toast({ isShow, onDidDisappear, ...options }: ToastProps): ReactElement {
  const { message, bottom = 80, alignment, offset, textColor, ...panel } = options;
  return (
    <Layer
      isShow={isShow}
      events={{ onDidDisappear }}
      passive
      align={alignment ?? 'Bottom'}
      inset={{ x: 16, top: 0, bottom: 0 }}
    >
      {() => (
        <Panel
          {...FLOATING}
          borderRadius={18}
          margin={alignment ? undefined : { bottom }}
          offset={offset && { x: offset.dx, y: offset.dy }}
          padding={{ top: 8, bottom: 8, left: 16, right: 16 }}
          constraintSize={{ minHeight: 36, maxWidth: 400 }}
          hitTestBehavior="None"
          accessibilityRole="status"
          {...given(panel)}
        >
          <Text fontSize={14} fontColor={textColor} textAlign="Center" hitTestBehavior="None">
            {message}
          </Text>
        </Panel>
      )}
    </Layer>
  );
}
