import { createContext, isValidElement, use, useState, type ReactElement } from 'react';
import { panelKind } from '../../src/kinds/overlay/panel';
import type { Point } from '../../src/tree/geometry';
import { Color } from '../../src/values/enums';
import { ResponseType } from '../../src/values/overlay-enums';
import { boolean, isRecord, oneOf } from '../../src/values/parser';
import { Scroll } from '../Scroll';
import type { Link } from '../bind';
import type { ContainerProps } from '../common-props';
import { hostType } from '../host-component';
import { useOptions } from '../use-options';
import { Built, Layer } from './Layer';
import { Menu, MenuItem, MenuItemGroup } from './Menu';
import { anchorOf, splitAnchoring } from './anchor';
import type { ContextMenuOptions, MenuElement } from './bind-props';
import { FLOATING, HOLDS_FOCUS } from './looks';
import { useMenuTrigger, type Opener } from './menu-trigger';
import { given, splitEvents } from './options';

const Panel = /* @__PURE__ */ hostType<ContainerProps>(/* @__PURE__ */ panelKind('Menu.Panel'));

const SHAPE = { isShow: boolean, responseType: /* @__PURE__ */ oneOf(ResponseType) };

/** Closes the menu around a submenu, and those around that. */
const CloseAround = /* @__PURE__ */ createContext<(() => void) | undefined>(undefined);

function isItems(builder: ContextMenuOptions['builder']): builder is readonly MenuElement[] {
  return Array.isArray(builder) && builder.every((item) => isRecord(item) && !isValidElement(item));
}

function Content({ builder, title }: Pick<ContextMenuOptions, 'builder' | 'title'>): ReactElement {
  if (!isItems(builder)) return <Built builder={builder} />;
  const items = builder.map(({ value, icon, enabled, action }, index) => (
    <MenuItem key={index} content={value} startIcon={icon} enabled={enabled} onClick={() => action?.()} />
  ));
  return (
    <Menu accessibilityText={title} backgroundColor={Color.Transparent}>
      {title ? <MenuItemGroup header={title}>{items}</MenuItemGroup> : items}
    </Menu>
  );
}

function openersOf(context: boolean, { isShow, responseType }: ContextMenuOptions): Opener[] {
  if (!context) return isShow === undefined ? ['Click'] : [];
  if (responseType) return ['Key', responseType];
  return isShow === undefined ? ['Key', 'LongPress', 'RightClick'] : [];
}

interface BoundMenuProps extends ContextMenuOptions {
  readonly link: Link;
  readonly context?: boolean;
}

export function BoundMenu({ link, context = false, ...props }: BoundMenuProps): ReactElement {
  const [events, all] = splitEvents(useOptions(context ? 'bindContextMenu' : 'bindMenu', props, SHAPE));
  const [anchoring, options] = splitAnchoring(all);
  const { isShow, builder, title, responseType, aboutToAppear, aboutToDisappear, ...panel } = options;
  const [opened, setOpened] = useState<{ readonly at: Point | undefined }>();
  const [dismissed, setDismissed] = useState(false);
  if (dismissed && !isShow) setDismissed(false);
  useMenuTrigger(link, openersOf(context, { isShow, builder, responseType }), (at) => setOpened({ at }));
  const closeAround = use(CloseAround);

  const close: typeof events.onDismiss = (reason) => {
    setOpened(undefined);
    if (events.onDismiss) events.onDismiss(reason);
    else setDismissed(true);
  };
  const choose = (): void => void [close('CLOSE_BUTTON'), closeAround?.()];
  const point = anchoring.placement ? undefined : opened?.at;
  return (
    <Layer
      isShow={opened !== undefined || (isShow && !dismissed)}
      events={{
        onWillAppear: aboutToAppear,
        onWillDisappear: aboutToDisappear,
        ...given(events),
        onDismiss: close,
      }}
      anchor={anchorOf(link, point)}
      placement="BottomLeft"
      targetSpace={point && 0}
      {...anchoring}
      binding={{ contextMenu: context }}
      modal
      mask={Color.Transparent}
      onChoose={choose}
    >
      {(dismiss) => (
        <Panel
          {...FLOATING}
          {...HOLDS_FOCUS}
          constraintSize={{ maxHeight: '80%' }}
          onKeyEvent={({ type, key }) => {
            const leaves =
              closeAround && type === 'Down' && key === (link.node?.rtl ? 'ArrowRight' : 'ArrowLeft');
            if (leaves) dismiss('PRESS_BACK');
            return leaves;
          }}
          {...given(panel)}
        >
          <Scroll borderRadius={panel.borderRadius ?? FLOATING.borderRadius} width={panel.width}>
            <CloseAround value={choose}>
              <Content builder={builder} title={title} />
            </CloseAround>
          </Scroll>
        </Panel>
      )}
    </Layer>
  );
}
