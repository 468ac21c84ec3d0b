import { describe, describeDefault } from '../src/values/describe';
import { breakpointOf, DEFAULT_THRESHOLDS, thresholds, type Breakpoint } from '../src/values/breakpoints';
import { useRoot, useWindow } from './use-window';
import type { Length } from './values';

/**
 * The window's breakpoint. The component renders again only when that changes.
 *
 * @param limits The widths at which sm, md, lg, xl and xxl begin. Default: 320, 600 and 840 vp.
 */
export function useBreakpoint(limits?: readonly Length[]): Breakpoint {
  const root = useRoot('useBreakpoint()');
  const repairs: string[] = [];
  const parsed = limits === undefined ? DEFAULT_THRESHOLDS : thresholds(limits, repairs);
  if (!parsed || repairs.length > 0) {
    const used = parsed ? repairs.join(' and ') : describeDefault(DEFAULT_THRESHOLDS);
    root.warn(`useBreakpoint() needs at most five lengths, but got ${describe(limits)}. It uses ${used}.`);
  }
  return useWindow(root, () =>
    breakpointOf(root.window.width * root.units.vp, parsed ?? DEFAULT_THRESHOLDS, root.units),
  );
}
