import { nodeOfHandle } from '../../src/tree/handle';
import { isVitest, runnerExpect } from '../runner';
import { unwrap } from '../test-node';
import type { Verdict } from './verdict';

/*
 * jest-dom has matchers with the names of some of ours, and a runner keeps only the last of each name. So ours
 * hand on whatever is not a component, and are added again whenever a namesake has replaced them.
 */

export type MatcherFunction = (received: unknown, ...args: unknown[]) => Verdict;

type Registered = (this: unknown, ...args: unknown[]) => Verdict;

/** Neither runner has a call that gives a matcher back, but both keep them here. */
const REGISTRY = Symbol.for('$$jest-matchers-object');

interface VitestExpect {
  (received: unknown): { readonly not: unknown };
  readonly [name: string]: (...args: unknown[]) => { asymmetricMatch(received: unknown): boolean };
}

/** Vitest keeps a matcher as an assertion, which throws its message. Its asymmetric form gives the outcome. */
function fromAssertion(name: string, assertion: Registered): MatcherFunction {
  const expect = runnerExpect() as VitestExpect;
  const asymmetric = expect[name];
  return (received, ...args) => {
    const pass = asymmetric?.(...args).asymmetricMatch(received) === true;
    const message = (): string => {
      try {
        assertion.apply(pass ? expect(received).not : expect(received), args);
        return '';
      } catch (error) {
        return (error as Error).message;
      }
    };
    return { pass, message };
  };
}

function registered(name: string): MatcherFunction | undefined {
  const scope = globalThis as { [REGISTRY]?: { readonly matchers: Partial<Record<string, Registered>> } };
  const matcher = scope[REGISTRY]?.matchers[name];
  return matcher && isVitest() ? fromAssertion(name, matcher) : matcher;
}

function isComponent(value: unknown): boolean {
  return (unwrap(value) ?? nodeOfHandle(value)) !== undefined && !('nodeType' in (value as object));
}

/** Our matcher for components, and for all else the one of that name which the runner has now. */
export function besideNamesake(name: string, own: MatcherFunction): MatcherFunction {
  const other = registered(name);
  return function (this: unknown, received, ...args) {
    return (other && !isComponent(received) ? other : own).call(this, received, ...args);
  };
}

/** Adds matchers to the runner, and each of the `shared` again after any later matcher of its name. */
export function install(
  matchers: Readonly<Record<string, MatcherFunction>>,
  shared: readonly string[],
): void {
  const expect = runnerExpect();
  const extend = expect?.extend?.bind(expect);
  if (!expect || !extend) return;
  extend(matchers);
  expect.extend = (added) => {
    extend(added);
    for (const name of shared) if (name in added) extend({ [name]: matchers[name] });
  };
}
