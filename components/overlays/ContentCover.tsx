import type { ReactElement, ReactNode } from 'react';
import { panelKind } from '../../src/kinds/overlay/panel';
import { ModalTransition } from '../../src/values/overlay-enums';
import { boolean, oneOf } from '../../src/values/parser';
import type { ContainerProps } from '../common-props';
import { hostType } from '../host-component';
import { useOptions } from '../use-options';
import { useRoot, useWindow } from '../use-window';
import { Built, Layer } from './Layer';
import type { ContentCoverOptions } from './bind-props';
import { FADE, HOLDS_FOCUS, RISE } from './looks';
import { given, splitEvents } from './options';

const Panel = /* @__PURE__ */ hostType<ContainerProps>(/* @__PURE__ */ panelKind('ContentCover'));

const SHAPE = { isShow: boolean, modalTransition: /* @__PURE__ */ oneOf(ModalTransition) };
const EFFECTS = { DEFAULT: RISE, ALPHA: FADE, NONE: undefined };

export function ContentCover(props: ContentCoverOptions): ReactElement {
  const [events, options] = splitEvents(useOptions('bindContentCover', props, SHAPE));
  const { isShow, builder, modalTransition = 'DEFAULT', enableSafeArea, ...panel } = options;
  const root = useRoot('bindContentCover');
  const safeArea = useWindow(root, () => root.window.safeArea);
  const transition = panel.transition ?? EFFECTS[modalTransition];
  const around = (content: ReactNode): ReactElement => (
    <Panel
      {...HOLDS_FOCUS}
      {...given(panel)}
      width="100%"
      height="100%"
      padding={enableSafeArea ? safeArea : undefined}
      accessibilityRole="dialog"
      transition={transition}
    >
      {content}
    </Panel>
  );
  // A cover that has no transition stays for as long as those of its content take.
  return (
    <Layer isShow={isShow} events={events} modal leaving={transition ? undefined : around(null)}>
      {() => around(<Built builder={builder} />)}
    </Layer>
  );
}
