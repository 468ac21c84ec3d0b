import { runnerExpect } from '../runner';
import { serializer } from '../serializer';
import { toHaveNoLayoutIssues } from './no-issues';
import { toBeInViewport, toBeTruncated, toHaveRect, toHaveScrollOffset } from './properties';
import {
  toBeAbove,
  toBeAlignedWith,
  toBeBelow,
  toBeInside,
  toBeLeftOf,
  toBeRightOf,
  toOverlap,
} from './relations';
import type { LayoutMatchers } from './types';
import type { Verdict } from './verdict';

export { serializer };
export type { LayoutMatchers };

/** For `expect.extend(matchers)`, where Jest is told to add no globals. Elsewhere the import is enough. */
export const matchers: Record<keyof LayoutMatchers, (received: unknown, ...args: unknown[]) => Verdict> = {
  toHaveRect,
  toBeAbove,
  toBeBelow,
  toBeLeftOf,
  toBeRightOf,
  toBeAlignedWith,
  toBeInside,
  toOverlap,
  toBeInViewport,
  toBeTruncated,
  toHaveScrollOffset,
  toHaveNoLayoutIssues,
};

runnerExpect()?.extend?.(matchers);
runnerExpect()?.addSnapshotSerializer?.(serializer);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- Interfaces merge only as their owners declare them. */

// Vitest's assertions extend this interface too.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends LayoutMatchers<R> {}
  }
}

// For `@jest/globals`. In a declaration file, a module that is not installed is passed over.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends LayoutMatchers<R> {}
}
