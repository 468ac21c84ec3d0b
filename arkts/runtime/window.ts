import type { FrameRoot } from '../../src/frame/root';

export type Root = FrameRoot;

/** The window whose code ran last. ArkUI's globals, such as `vp2px`, are not told which one they concern. */
let current: Root | undefined;

const warned = new Set<string>();

export function currentRoot(): Root | undefined {
  return current;
}

export function enter(root: Root): void {
  current = root;
}

export function leave(root: Root): void {
  if (current === root && !root.page.first) current = undefined;
}

/** Warns once for each message and window, and only in development. */
export function warn(message: string): void {
  if (current) return current.warn(message);
  if (process.env.NODE_ENV === 'production' || warned.has(message)) return;
  warned.add(message);
  console.warn(`react-arkui: ${message}`);
}

/** Hands an error to the window, whose test then throws it, or whose page goes on. */
export function report(error: unknown, root = current): void {
  if (!root) throw error;
  root.report(error);
}

/** Runs a user's callback. What it throws, now or after an `await`, is reported. */
export function guarded<Result>(root: Root, callback: () => Result): Result | undefined {
  enter(root);
  const result = root.guard(callback);
  if (result instanceof Promise) result.catch((error: unknown) => root.report(error));
  return result;
}
