import { runnerExpect } from '../runner';
import { serializer } from '../serializer';
import { toBeChecked, toHaveFocus, toHaveValue } from './inputs';
import { besideNamesake, install, type MatcherFunction } from './namesakes';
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
import type { ExpectedValue, LayoutMatchers } from './types';

export { serializer };
export type { LayoutMatchers };

const SHARED = ['toHaveValue', 'toBeChecked', 'toHaveFocus'] as const;

/** For `expect.extend(matchers)`, where Jest is told to add no globals. Elsewhere the import is enough. */
export const matchers: Record<keyof LayoutMatchers | (typeof SHARED)[number], MatcherFunction> = {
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
  // Getters, so that each finds the namesake that it is about to replace.
  get toHaveValue() {
    return besideNamesake('toHaveValue', toHaveValue);
  },
  get toBeChecked() {
    return besideNamesake('toBeChecked', toBeChecked);
  },
  get toHaveFocus() {
    return besideNamesake('toHaveFocus', toHaveFocus);
  },
};

install(matchers, SHARED);
runnerExpect()?.addSnapshotSerializer?.(serializer);

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- Interfaces merge only as their owners declare them. */

// An interface cannot inherit two unlike members of one name, so those that jest-dom also has are written out in each.

// Vitest's assertions extend this interface too.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends LayoutMatchers<R> {
      /** The input shows this now. Default: anything but an empty text, 0 or false. */
      toHaveValue(value?: ExpectedValue): R;
      /** The Toggle is on, or the component has `accessibilityChecked`. */
      toBeChecked(): R;
      /** It has the keyboard focus itself. */
      toHaveFocus(): R;
    }
  }
}

// For `@jest/globals`. In a declaration file, a module that is not installed is passed over.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends LayoutMatchers<R> {
    toHaveValue(value?: ExpectedValue): R;
    toBeChecked(): R;
    toHaveFocus(): R;
  }
}

// Augmenting `vitest`, which only exports this again, would drop what jest-dom adds there later.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- It is an error only in a program that does not import Vitest.
// @ts-ignore
declare module '@vitest/expect' {
  interface Assertion<T> {
    toHaveValue(value?: ExpectedValue): T;
    toBeChecked(): T;
    toHaveFocus(): T;
  }
}
