// The calls that show a dialog or a toast, which are those of JSX with a device's values.
import { createElement } from 'react';
import { present } from '../../host-config/guest';
import { apply, nested, type Convert } from './bridge/converters';
import { CustomDialog, type CustomDialogProps, type UIContext } from './bridge/jsx';
import { dialog, toast } from './bridge/overlays';
import { plain } from './bridge/values';
import { here, missing, withGaps } from './missing';
import { getTarget } from './state/built-ins';
import { INSTANCE } from './structs/instance';
import type { CustomComponent } from './structs/custom-component';
import type { Place } from './ui/block';
import { currentRoot, type Root } from './window';

type RootOf = () => Root | undefined;

/** What `useUIContext()` has given the pages of each window. */
export const jsxContexts = new WeakMap<Root, UIContext>();

function windowFor(name: string, rootOf: RootOf): Root {
  const root = rootOf();
  if (!root) throw new Error(`${name} was called${here()} before there was a window.`);
  return root;
}

function converted(name: string, rule: Convert | undefined, value: unknown, place: Place): unknown {
  const at = here().slice(2, -1);
  return apply(rule, plain(value, at), { name, at, order: 0, place });
}

/** A function of a window's `UIContext`, with rules for its arguments. */
function forward(
  name: string,
  rootOf: RootOf,
  ownerOf: (context: UIContext) => object,
  ...rules: Convert[]
): (...args: unknown[]) => unknown {
  return (...args) => {
    const root = windowFor(name, rootOf);
    const place = { root, owner: undefined, container: undefined };
    const method = Reflect.get(ownerOf(jsxContexts.get(root) as UIContext), name) as (
      ...args: unknown[]
    ) => unknown;
    return method(...args.map((value, index) => converted(name, rules[index], value, place)));
  };
}

const PROMPTS = {
  closeCustomDialog: [],
  closeToast: [],
  openCustomDialog: [dialog],
  openToast: [toast],
  showActionMenu: [dialog, nested],
  showDialog: [dialog, nested],
  showToast: [toast],
};

/** `@ohos.promptAction`, and what `getPromptAction()` gives. */
export function promptActionOf(rootOf: RootOf = currentRoot): object {
  const owner = (context: UIContext): object => context.getPromptAction();
  const members = Object.entries(PROMPTS).map(
    ([name, rules]) => [name, forward(name, rootOf, owner, ...rules)] as const,
  );
  return withGaps(Object.fromEntries(members), (name) => missing(`promptAction.${name}`));
}

/** `@ohos.mediaquery`, and what `getMediaQuery()` gives. */
export function mediaQueryOf(rootOf: RootOf = currentRoot): object {
  return { matchMediaSync: forward('matchMediaSync', rootOf, (context) => context.getMediaQuery()) };
}

export function stockDialogsOf(rootOf: RootOf = currentRoot): Record<string, unknown> {
  return {
    showActionSheet: forward('showActionSheet', rootOf, (context) => context, dialog),
    showAlertDialog: forward('showAlertDialog', rootOf, (context) => context, dialog),
  };
}

interface Dialogs {
  readonly options: unknown;
  readonly owner: Place['owner'];
  /** A function for each dialog that is open, which closes it. */
  readonly open: (() => void)[];
}

const dialogs = new WeakMap<object, Dialogs>();

export class CustomDialogController {
  /** The compiler adds the struct that makes it, as on a device. */
  constructor(options: unknown, maker?: Partial<CustomComponent>) {
    dialogs.set(this, { options, owner: maker?.[INSTANCE], open: [] });
  }

  open(): void {
    const { options, owner, open } = dialogs.get(getTarget(this)) as Dialogs;
    const root = windowFor('CustomDialogController.open', () => owner?.root ?? currentRoot());
    const place = { root, owner, container: undefined, dialog: this };
    const { builder, ...props } = converted('CustomDialogController', dialog, options, place) as {
      builder: CustomDialogProps['children'];
    } & CustomDialogProps;
    const close = present(root, (showing) => createElement(CustomDialog, { ...props, ...showing }, builder), {
      onDismiss: () => open.splice(open.indexOf(close), 1),
      onDidDisappear: props.onDidDisappear,
    });
    open.push(close);
  }

  close(): void {
    dialogs.get(getTarget(this))?.open.pop()?.();
  }
}
