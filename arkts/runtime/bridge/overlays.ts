// The table's entries for menus and for the attributes that show something over the page.
import { isRecord } from '../../../src/values/parser';
import { Binding } from '../ui/calls';
import {
  apply,
  builder,
  content,
  device,
  each,
  fields,
  font,
  handler,
  nested,
  options,
  type Convert,
  type Rules,
} from './converters';
import { animateParam, transition } from './motion';
import type { Props } from './props';
import type { Entry } from './table';

function event(...args: Parameters<typeof handler>[0]): Convert {
  return (callback, site) => handler(args)(nested(callback, site));
}

function list(rule: Convert): Convert {
  return (value, site) => (Array.isArray(value) ? each(rule)(value, site) : value);
}

const button = options({ style: 'DialogButtonStyle' });
const dismissal = event(fields({ reason: device('DismissReason') }));

const PANEL: Rules = {
  arrowPointPosition: 'ArrowPointPosition',
  borderStyle: each('BorderStyle'),
  builder: content,
  onWillDismiss: dismissal,
  placement: 'Placement',
  transition,
};

export const dialog = options({
  ...PANEL,
  ...{ confirm: button, primaryButton: button, secondaryButton: button },
  ...{ buttons: list(button), sheets: list(button) },
  alignment: 'DialogAlignment',
  buttonDirection: 'DialogButtonDirection',
  closeAnimation: animateParam,
  openAnimation: animateParam,
  textStyle: fields({ wordBreak: 'WordBreak' }),
});

export const toast = fields({ alignment: 'Alignment' });

/** With `$$`, the user's closing it clears the variable. */
function overlay(rules: Rules): Convert {
  return (value, site) => {
    const converted = options({ ...PANEL, ...rules })(value, site) as Props;
    const { isShow } = converted;
    if (!(isShow instanceof Binding)) return converted;
    return { ...converted, isShow: isShow.value, onDismiss: () => isShow.set(false) };
  };
}

const menu = overlay({
  builder: (value, site) => apply(Array.isArray(value) ? each(button) : content, value, site),
  responseType: 'ResponseType',
});

const aside = fields({ builder, align: 'Alignment' });

function isShowing(value: unknown): boolean {
  return typeof value === 'boolean' || value instanceof Binding;
}

function shown(isShow: unknown, builder: unknown, given: unknown): Props {
  return { ...(given as Props | undefined), isShow, builder };
}

export const BINDING_ATTRIBUTES: Entry['attributes'] = {
  background: (builder, given) => ({ background: builder && { ...(given as Props), builder } }),
  overlay: (builder, given) => ({ overlay: builder && { ...(given as Props), builder } }),
  bindContentCover: (isShow, builder, given) => ({
    bindContentCover: shown(isShow, builder, typeof given === 'number' ? { modalTransition: given } : given),
  }),
  bindContextMenu: (first, second, given) => ({
    bindContextMenu: isShowing(first)
      ? shown(first, second, given)
      : { ...shown(undefined, first, given), responseType: second },
  }),
  bindMenu: (first, second, third) => ({
    bindMenu: isShowing(first) ? shown(first, second, third) : shown(undefined, first, second),
  }),
  bindPopup: (isShow, given) => ({ bindPopup: { ...(given as Props), isShow } }),
  bindSheet: (isShow, builder, given) => ({ bindSheet: shown(isShow, builder, given) }),
};

export const BINDING_VALUES: Rules = {
  background: aside,
  overlay: aside,
  bindContentCover: overlay({ modalTransition: 'ModalTransition' }),
  bindContextMenu: menu,
  bindMenu: menu,
  bindPopup: overlay({
    ...{ primaryButton: button, secondaryButton: button },
    messageOptions: fields({ font }),
    // A popup also takes a boolean here, where false keeps it open.
    onWillDismiss: (value, site) =>
      typeof value === 'boolean' ? (value ? undefined : () => undefined) : dismissal(value, site),
  }),
  bindSheet: overlay({
    detents: each('SheetSize'),
    detentSelection: 'SheetSize',
    height: 'SheetSize',
    onTypeDidChange: event(device('SheetType')),
    preferType: 'SheetType',
    shouldDismiss: dismissal,
    title: content,
  }),
};

export const MENUS: Readonly<Record<string, Entry>> = {
  Menu: { attributes: { font: ['font'] }, values: { font } },
  MenuItem: {
    args: (first) => (isRecord(first) ? first : { children: first }),
    bindings: { selected: 'onChange' },
    values: { builder: content, children: builder, contentFont: font, labelFont: font },
  },
  MenuItemGroup: { values: { header: builder, footer: builder } },
};
