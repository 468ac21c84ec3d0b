import { missing, withGaps } from '../runtime/missing';
import { getTarget } from '../runtime/state/built-ins';
import { observe } from '../runtime/state/observed';
import { makeObserved } from '../runtime/state/traced';
import { AppStorageV2, PersistenceV2 } from '../runtime/storage/app-storage-v2';

/** A value that a builder follows, and with `set` can also change. */
function makeBinding(get: () => unknown, set?: (value: unknown) => void): object {
  return Object.defineProperty({}, 'value', { get, set });
}

/** `@ohos.arkui.StateManagement` */
export const stateManagement = {
  AppStorageV2,
  PersistenceV2,
  UIUtils: withGaps({ getTarget, makeBinding, makeObserved, makeV1Observed: observe }, (name) =>
    missing(`UIUtils.${name}`),
  ),
  /** It names a property's class for reading it back from disk, where nothing is kept. */
  Type: () => (): void => undefined,
};
