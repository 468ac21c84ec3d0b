import { use, useCallback, useSyncExternalStore } from 'react';
import { RootContext } from '../host-config/react-root';
import { describe, describeDefault } from '../src/values/describe';
import { breakpointOf, DEFAULT_THRESHOLDS, thresholds, type Breakpoint } from '../src/values/breakpoints';
import type { Length } from './values';

/**
 * The window's breakpoint. The component renders again only when that changes.
 *
 * @param limits The widths at which sm, md, lg, xl and xxl begin. Default: 320, 600 and 840 vp.
 */
export function useBreakpoint(limits?: readonly Length[]): Breakpoint {
  const root = use(RootContext);
  if (!root) throw new Error('useBreakpoint() needs a window. Call it in a component inside a <Surface>.');
  const repairs: string[] = [];
  const parsed = limits === undefined ? DEFAULT_THRESHOLDS : thresholds(limits, repairs);
  if (!parsed || repairs.length > 0) {
    const used = parsed ? repairs.join(' and ') : describeDefault(DEFAULT_THRESHOLDS);
    root.warn(`useBreakpoint() needs at most five lengths, but got ${describe(limits)}. It uses ${used}.`);
  }
  const subscribe = useCallback(
    (listener: () => void) => {
      root.windowListeners.add(listener);
      return () => root.windowListeners.delete(listener);
    },
    [root],
  );
  return useSyncExternalStore(subscribe, () =>
    breakpointOf(root.window.width * root.units.vp, parsed ?? DEFAULT_THRESHOLDS, root.units),
  );
}
