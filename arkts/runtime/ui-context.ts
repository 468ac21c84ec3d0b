// The functions that concern a window, as globals and as methods of `getUIContext()`.
import { animateTo, keyframeAnimateTo } from './bridge/motion';
import { mediaQueryOf, promptActionOf, stockDialogsOf } from './dialogs';
import { focusControllerOf } from './focus';
import { here, missing, missingObject, withGaps } from './missing';
import { LocalStorage } from './storage/local-storage';
import { currentRoot, guarded, warn, type Root } from './window';

type Unit = 'vp' | 'fp' | 'lpx';

export function windowFunctions(rootOf: () => Root | undefined = currentRoot): Record<string, unknown> {
  function scale(unit: Unit): number {
    const root = rootOf();
    if (!root) warn(`${unit} were converted${here()} before there was a window. A density of 1 is used.`);
    return root?.units[unit] ?? 1;
  }

  const conversions = (['vp', 'fp', 'lpx'] as const).flatMap((unit) => [
    [`${unit}2px`, (value: number) => value * scale(unit)] as const,
    [`px2${unit}`, (value: number) => value / scale(unit)] as const,
  ]);
  return { ...Object.fromEntries(conversions), animateTo, animateToImmediately: animateTo };
}

const contexts = new WeakMap<Root, object>();

export function uiContextOf(root: Root): object {
  const known = contexts.get(root);
  if (known) return known;
  const members = {
    ...windowFunctions(() => root),
    ...stockDialogsOf(() => root),
    getFocusController: () => focusControllerOf(root),
    getMediaQuery: () => mediaQueryOf(() => root),
    getPromptAction: () => promptActionOf(() => root),
    keyframeAnimateTo,
    getSharedLocalStorage: () => LocalStorage.getShared(),
    runScopedTask: (task: () => void) => void guarded(root, task),
  };
  const context = withGaps(members, (name) =>
    name.startsWith('get') ? () => missingObject(`UIContext.${name}()`) : missing(`UIContext.${name}`),
  );
  contexts.set(root, context);
  return context;
}
