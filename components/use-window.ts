import { use, useCallback, useSyncExternalStore } from 'react';
import { RootContext } from '../host-config/react-root';
import type { FrameRoot } from '../src/frame/root';

/** `caller` is how an error names the hook or the component that asks. */
export function useRoot(caller: string): FrameRoot {
  const root = use(RootContext);
  if (!root) throw new Error(`${caller} needs a window. Call it in a component inside a <Surface>.`);
  return root;
}

/** Something about the window. The component renders again only when that changes. */
export function useWindow<Value>(root: FrameRoot, read: () => Value): Value {
  const subscribe = useCallback(
    (listener: () => void) => {
      root.windowListeners.add(listener);
      return () => root.windowListeners.delete(listener);
    },
    [root],
  );
  return useSyncExternalStore(subscribe, read);
}

/** Whether the window is light or dark now, also where its `colorMode` is `'System'`. */
export function useColorMode(): 'Light' | 'Dark' {
  const root = useRoot('useColorMode()');
  return useWindow(root, () => root.window.colorMode);
}
