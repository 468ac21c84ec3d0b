import { present } from '../host-config/guest';
import type { FrameRoot } from '../src/frame/root';
import { animateTo, keyframeAnimateTo } from './animate-to';
import { matchMedia, type MediaQuery } from './media-query';
import { Alert, type ActionSheetOptions, type AlertDialogParam } from './overlays/Alert';
import { promptActionOf, type PromptAction } from './overlays/prompt-action';
import { expectOptions } from './use-options';
import { useRoot } from './use-window';

type Conversion = 'vp2px' | 'px2vp' | 'fp2px' | 'px2fp' | 'lpx2px' | 'px2lpx';

/** What can be asked of a window by a call. Its functions can be taken out of it. */
export interface UIContext extends Readonly<Record<Conversion, (value: number) => number>> {
  readonly getPromptAction: () => PromptAction;
  readonly getMediaQuery: () => MediaQuery;
  readonly showAlertDialog: (options: AlertDialogParam) => void;
  readonly showActionSheet: (options: ActionSheetOptions) => void;
  readonly animateTo: typeof animateTo;
  readonly keyframeAnimateTo: typeof keyframeAnimateTo;
}

function createContext(root: FrameRoot): UIContext {
  const promptAction = promptActionOf(root);
  return {
    getPromptAction: () => promptAction,
    getMediaQuery: () => ({ matchMediaSync: (condition) => matchMedia(root, condition) }),
    showAlertDialog(options) {
      expectOptions('showAlertDialog', options);
      present(root, (showing) => <Alert {...options} {...showing} />, options);
    },
    showActionSheet(options) {
      expectOptions('showActionSheet', options);
      present(
        root,
        (showing) => <Alert alignment="Bottom" accessibilityRole="dialog" {...options} {...showing} />,
        options,
      );
    },
    animateTo,
    keyframeAnimateTo,
    vp2px: (value) => value * root.units.vp,
    px2vp: (value) => value / root.units.vp,
    fp2px: (value) => value * root.units.fp,
    px2fp: (value) => value / root.units.fp,
    lpx2px: (value) => value * root.units.lpx,
    px2lpx: (value) => value / root.units.lpx,
  };
}

const contexts = /* @__PURE__ */ new WeakMap<FrameRoot, UIContext>();

function contextOf(root: FrameRoot): UIContext {
  const context = contexts.get(root) ?? createContext(root);
  contexts.set(root, context);
  return context;
}

/** Toasts, stock dialogs, units and media queries. It is the same object for as long as the window lives. */
export function useUIContext(): UIContext {
  return contextOf(useRoot('useUIContext()'));
}
