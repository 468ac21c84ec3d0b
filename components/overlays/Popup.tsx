import type { ReactElement } from 'react';
import { panelKind } from '../../src/kinds/overlay/panel';
import { Color } from '../../src/values/enums';
import { boolean } from '../../src/values/parser';
import { Button } from '../Button';
import { Column } from '../Column';
import { Row } from '../Row';
import { Text } from '../Text';
import type { Link } from '../bind';
import type { ContainerProps } from '../common-props';
import { fontPropsOf } from '../font-props';
import { hostType } from '../host-component';
import { useOptions } from '../use-options';
import { Built, Layer } from './Layer';
import { anchorOf, splitAnchoring } from './anchor';
import type { PopupButton, PopupOptions } from './bind-props';
import { FLOATING, HOLDS_FOCUS } from './looks';
import { given, splitEvents } from './options';

const Panel = /* @__PURE__ */ hostType<ContainerProps>(/* @__PURE__ */ panelKind('Popup'));

const SHAPE = { isShow: boolean };

interface MessageProps extends Pick<PopupOptions, 'message' | 'messageOptions'> {
  readonly buttons: readonly PopupButton[];
  readonly close: () => void;
}

function Message({ message, messageOptions, buttons, close }: MessageProps): ReactElement {
  return (
    <Column padding={{ top: 12, left: 16, right: 16, bottom: buttons.length > 0 ? 4 : 12 }} alignItems="End">
      <Text
        fontSize={14}
        {...given(fontPropsOf(messageOptions?.font))}
        fontColor={messageOptions?.textColor}
        alignSelf="Start"
      >
        {message}
      </Text>
      <Row margin={{ end: -8 }}>
        {buttons.map(({ value, action }, index) => (
          <Button
            key={index}
            buttonStyle="TEXTUAL"
            fontSize={14}
            padding={8}
            onClick={() => [action?.(), close()]}
          >
            {value}
          </Button>
        ))}
      </Row>
    </Column>
  );
}

export function Popup({ link, ...props }: PopupOptions & { readonly link: Link }): ReactElement {
  const [events, all] = splitEvents(useOptions('bindPopup', props, SHAPE));
  const [anchoring, options] = splitAnchoring(all);
  const { isShow, builder, message, messageOptions, primaryButton, secondaryButton, ...more } = options;
  const {
    mask = true,
    maskColor = Color.Transparent,
    autoCancel,
    focusable,
    onStateChange,
    ...others
  } = more;
  const { placementOnTop, popupColor, radius, ...panel } = others;
  const buttons = [primaryButton, secondaryButton].filter((button) => !!button);
  const plain = builder === undefined && buttons.length === 0;
  return (
    <Layer
      isShow={isShow}
      events={{
        ...events,
        onWillAppear: () => [events.onWillAppear?.(), onStateChange?.({ isVisible: true })],
        onWillDisappear: () => [events.onWillDisappear?.(), onStateChange?.({ isVisible: false })],
      }}
      anchor={anchorOf(link)}
      placement={placementOnTop ? 'Top' : 'Bottom'}
      enableArrow
      {...anchoring}
      mask={mask === false ? undefined : mask === true ? maskColor : mask.color}
      autoCancel={autoCancel}
      takesFocus={focusable}
    >
      {(_, close) => (
        <Panel
          {...FLOATING}
          {...(focusable ? HOLDS_FOCUS : undefined)}
          constraintSize={panel.width === undefined ? { maxWidth: 400 } : undefined}
          accessibilityRole={plain ? 'tooltip' : 'dialog'}
          accessibilityText={plain ? undefined : message}
          {...given({ backgroundColor: popupColor, borderRadius: radius, ...panel })}
        >
          {builder === undefined ? (
            <Message {...{ message, messageOptions, buttons, close }} />
          ) : (
            <Built builder={builder} />
          )}
        </Panel>
      )}
    </Layer>
  );
}
