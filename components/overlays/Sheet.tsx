import { isValidElement, useEffectEvent, useLayoutEffect, type ReactElement } from 'react';
import { dragBar, sheet } from '../../src/kinds/overlay/sheet';
import type { Window } from '../../src/tree/window';
import { clamp } from '../../src/values/numbers';
import { SheetSize, SheetType } from '../../src/values/overlay-enums';
import { boolean, isRecord, oneOf } from '../../src/values/parser';
import { THEME } from '../../src/values/theme';
import { IconButton } from '../IconButton';
import { Scroll } from '../Scroll';
import { Stack } from '../Stack';
import { Titles } from '../Titles';
import type { Link } from '../bind';
import type { CommonProps, ContainerProps } from '../common-props';
import { hostType } from '../host-component';
import { CLOSE } from '../icons';
import { useOptions } from '../use-options';
import { useRoot, useWindow } from '../use-window';
import { Built, Layer, type LayerProps } from './Layer';
import { anchorOf, ANCHOR_INSET } from './anchor';
import type { SheetOptions } from './bind-props';
import { FLOATING, HOLDS_FOCUS, RISE } from './looks';
import { given, splitEvents, type CustomBuilder } from './options';

const Panel = /* @__PURE__ */ hostType<ContainerProps>(sheet);
const DragBar = /* @__PURE__ */ hostType<ContainerProps>(dragBar);

const SHAPE = { isShow: boolean, preferType: /* @__PURE__ */ oneOf(SheetType) };

function typeIn({ width, height }: Window, preferred: SheetType | undefined): SheetType {
  if (width < 600 || height < 600 || preferred === 'BOTTOM') return 'BOTTOM';
  return width < 840 || preferred === 'CENTER' ? 'CENTER' : 'POPUP';
}

/** The size of a sheet that is not at the bottom. */
function floatingSize(window: Window, type: SheetType, height: SheetOptions['height']): CommonProps {
  const maxHeight = 0.9 * Math.min(window.width, window.height);
  const stock = height === undefined || height in SheetSize;
  return {
    width: type === 'POPUP' ? 360 : 480,
    height: height === 'FIT_CONTENT' ? undefined : stock ? clamp(560, 320, maxHeight) : height,
    constraintSize: { minHeight: 320, maxHeight },
  };
}

function isWords(title: SheetOptions['title']): title is Exclude<SheetOptions['title'], CustomBuilder> {
  return isRecord(title) && !isValidElement(title) && 'title' in title;
}

function Heading({ title, showClose }: Pick<SheetOptions, 'title' | 'showClose'>): ReactElement {
  const words = isWords(title);
  return (
    <Stack
      width="100%"
      alignContent="Start"
      margin={{ top: 8 }}
      padding={{ start: 16, end: showClose ? 64 : 16 }}
      constraintSize={{ minHeight: words && title.subtitle ? 72 : 56 }}
    >
      {words ? <Titles main={title.title} sub={title.subtitle} /> : <Built builder={title} />}
    </Stack>
  );
}

function Handle(): ReactElement {
  return (
    <DragBar
      width={64}
      height={16}
      zIndex={1}
      position={{ x: '50%', y: 0 }}
      markAnchor={{ x: '50%' }}
      accessibilityText="Resize"
    >
      <Stack width={48} height={4} borderRadius={2} backgroundColor={THEME.compDivider} />
    </DragBar>
  );
}

function TypeReport({ type, tell }: { type: SheetType; tell: (type: SheetType) => void }): null {
  const report = useEffectEvent(tell);
  useLayoutEffect(() => void report(type), [type]);
  return null;
}

export function Sheet({ link, ...props }: SheetOptions & { readonly link: Link }): ReactElement {
  const [events, options] = splitEvents(useOptions('bindSheet', props, SHAPE));
  const { isShow, builder, title, showClose = true, dragBar = true, radius = 32, ...more } = options;
  const { height, detents, detentSelection, preferType, placement, maskColor, shouldDismiss, ...others } =
    more;
  const { onHeightDidChange, onDetentsDidChange, onWidthDidChange, onTypeDidChange, ...rest } = others;
  const root = useRoot('bindSheet');
  const window = useWindow(root, () => root.window);
  const type = typeIn(window, preferType);
  const { enableOutsideInteractive = type === 'POPUP', ...panel } = rest;

  const drawer = type === 'BOTTOM';
  const placing: Partial<LayerProps> = drawer
    ? { drawer, detents: detents ?? [height ?? 'LARGE'], detentSelection, inset: { x: 0, top: 0, bottom: 0 } }
    : { inset: ANCHOR_INSET, anchor: type === 'POPUP' ? anchorOf(link) : undefined, enableArrow: true };
  const look: CommonProps = drawer
    ? {
        width: window.width < 600 ? '100%' : 480,
        padding: { bottom: window.safeArea.bottom },
        borderRadius: isRecord(radius) ? radius : { topLeft: radius, topRight: radius },
      }
    : { ...floatingSize(window, type, height), borderRadius: radius };

  return (
    <Layer
      {...placing}
      {...{ isShow, placement, onHeightDidChange, onDetentsDidChange }}
      events={{ ...events, onWillDismiss: events.onWillDismiss ?? shouldDismiss }}
      modal={!enableOutsideInteractive}
      takesFocus
      mask={enableOutsideInteractive ? undefined : (maskColor ?? THEME.mask)}
    >
      {(dismiss) => (
        <Panel
          {...HOLDS_FOCUS}
          {...look}
          accessibilityRole="dialog"
          accessibilityText={isWords(title) ? title.title : undefined}
          backgroundColor={THEME.backgroundSecondary}
          shadow={enableOutsideInteractive ? FLOATING.shadow : undefined}
          clip={type !== 'POPUP'}
          transition={type === 'POPUP' ? FLOATING.transition : RISE}
          onAreaChange={
            onWidthDidChange &&
            ((old, { width }) => width !== old.width && onWidthDidChange(width * window.density))
          }
          {...given(panel)}
        >
          {onTypeDidChange && <TypeReport type={type} tell={onTypeDidChange} />}
          {title ? <Heading title={title} showClose={showClose} /> : null}
          {showClose && (
            <IconButton
              label="Close"
              icon={CLOSE}
              iconSize={18}
              zIndex={1}
              position={{ top: 16, end: 16 }}
              onClick={() => dismiss('CLOSE_BUTTON')}
            />
          )}
          {drawer && dragBar && new Set(detents).size > 1 && <Handle />}
          <Scroll width="100%" align="Top" scrollBar="Off">
            <Built builder={builder} />
          </Scroll>
        </Panel>
      )}
    </Layer>
  );
}
