import { present } from '../../host-config/guest';
import type { FrameRoot } from '../../src/frame/root';
import { clamp } from '../../src/values/numbers';
import { number } from '../../src/values/parser';
import { checkOptions, expectOptions } from '../use-options';
import type { ResourceColor } from '../values';
import { Alert, type AlertDialogParam } from './Alert';
import { CustomDialog, type DialogOptions } from './CustomDialog';
import { Built } from './Layer';
import { Toast, type ShowToastOptions } from './Toast';
import type { CustomBuilder } from './options';

export interface PromptButton {
  readonly text: string;
  /** Default: `ThemeColor.fontEmphasize`. */
  readonly color?: ResourceColor;
  /** It has the focus when the dialog opens. Default: false. */
  readonly primary?: boolean;
}

export interface ShowDialogOptions extends DialogOptions {
  /** Default: none. */
  readonly title?: string;
  /** Default: none. */
  readonly message?: string;
  /** Default: none. */
  readonly buttons?: readonly PromptButton[];
}

/** Which of the buttons was pressed. */
export interface PromptResponse {
  readonly index: number;
}

type Answer = (error: Error | undefined, response?: PromptResponse) => void;

/** Toasts and dialogs that are opened by a call. They have none of the app's React context. */
export interface PromptAction {
  /** Shows a short message, in place of the last one. */
  showToast(options: ShowToastOptions): void;
  /** Like `showToast`, and gives an id for `closeToast`. */
  openToast(options: ShowToastOptions): Promise<number>;
  closeToast(toastId: number): void;
  /** The promise is rejected if the user closes it without a button. That needs no `catch`. */
  showDialog(options: ShowDialogOptions, callback?: Answer): Promise<PromptResponse>;
  /** Like `showDialog`, at the bottom, with up to six buttons one under another and then Cancel. */
  showActionMenu(options: Omit<ShowDialogOptions, 'message'>, callback?: Answer): Promise<PromptResponse>;
  /** Gives an id for `closeCustomDialog`. */
  openCustomDialog(options: DialogOptions & { readonly builder: CustomBuilder }): Promise<number>;
  closeCustomDialog(dialogId: number): void;
}

const TOAST_TIME = { least: 1500, most: 10_000 };
const MOST_ACTIONS = 6;

function ask(
  root: FrameRoot,
  { buttons = [], ...options }: ShowDialogOptions & Pick<AlertDialogParam, 'buttonDirection'>,
  callback: Answer | undefined,
  cancelButton: boolean,
): Promise<PromptResponse> {
  const asked = new Promise<PromptResponse>((resolve, reject) => {
    const cancel = (): void => {
      const error = new Error('cancel');
      reject(error);
      options.cancel?.();
      callback?.(error);
    };
    const choices = buttons.map(({ text, color, primary }, index) => ({
      value: text,
      fontColor: color,
      primary,
      action: () => [resolve({ index }), callback?.(undefined, { index })],
    }));
    const all = cancelButton ? [...choices, { value: 'Cancel', action: cancel }] : choices;
    present(root, (showing) => <Alert {...options} buttons={all} cancel={cancel} {...showing} />, options);
  });
  // Closing a dialog is no fault of the app's, so it must not end as an unhandled rejection.
  asked.catch(() => undefined);
  return asked;
}

export function promptActionOf(root: FrameRoot): PromptAction {
  let ids = 0;
  let toast: { readonly id: number; readonly close: () => void } | undefined;
  const dialogs = new Map<number, () => void>();

  function showToast(options: ShowToastOptions): number {
    expectOptions('showToast', options);
    const { duration = 0, ...look } = checkOptions(root, 'showToast()', options, { duration: number });
    toast?.close();
    const hide = present(root, ({ isShow, onDidDisappear }) => (
      <Toast {...look} {...{ isShow, onDidDisappear }} />
    ));
    const cancel = root.clock.at(
      root.clock.now + clamp(duration, TOAST_TIME.least, TOAST_TIME.most),
      hide,
      true,
    );
    toast = { id: ++ids, close: () => [cancel(), hide()] };
    return ids;
  }

  return {
    showToast: (options) => void showToast(options),
    openToast: (options) => Promise.resolve(showToast(options)),
    closeToast: (id) => void (toast?.id === id && toast.close()),
    showDialog(options, callback) {
      expectOptions('showDialog', options);
      return ask(root, options, callback, false);
    },
    showActionMenu(options, callback) {
      expectOptions('showActionMenu', options);
      const buttons = options.buttons?.slice(0, MOST_ACTIONS);
      return ask(
        root,
        { alignment: 'Bottom', ...options, buttons, buttonDirection: 'VERTICAL' },
        callback,
        true,
      );
    },
    openCustomDialog(all) {
      expectOptions('openCustomDialog', all);
      const { builder, ...options } = all;
      const id = ++ids;
      const close = present(
        root,
        (showing) => (
          <CustomDialog {...options} {...showing}>
            <Built builder={builder} />
          </CustomDialog>
        ),
        { ...options, onDidDisappear: () => [dialogs.delete(id), options.onDidDisappear?.()] },
      );
      dialogs.set(id, close);
      return Promise.resolve(id);
    },
    closeCustomDialog: (id) => dialogs.get(id)?.(),
  };
}
