// The words of the table: ways to turn an ArkTS value into a prop, and a prop's arguments back.
import { createElement, isValidElement } from 'react';
import { describe } from '../../../src/values/describe';
import { isRecord } from '../../../src/values/parser';
import { nextOrder } from '../state/scheduler';
import { Mount } from '../ui/Mount';
import { guarded, warn } from '../window';
import { enumNamed, nameIn, type EnumName } from './enums';
import type { Site } from './props';

/** The site is left out for the arguments of a controller's method. */
export type Convert = (value: unknown, site?: Site) => unknown;

/** An enum's name stands for turning its member into JSX's. */
export type Rule = EnumName | Convert;

export type Rules = Readonly<Partial<Record<string, Rule>>>;

export function apply(rule: Rule | undefined, value: unknown, site?: Site): unknown {
  if (rule === undefined || value === undefined || value === null) return value;
  return typeof rule === 'string' ? nameIn(rule, value) : rule(value, site);
}

/** An object with rules for some fields. Any other value goes by `otherwise`. */
export function fields(rules: Rules, otherwise?: Rule): Convert {
  return (value, site) =>
    isRecord(value) && !('interpolate' in value)
      ? Object.fromEntries(
          Object.entries(value).map(([name, field]) => [name, apply(rules[name], field, site)]),
        )
      : apply(otherwise, value, site);
}

export const font = fields({ style: 'FontStyle' });

/** One value, or an array or object of them. */
export function each(rule: Rule): Convert {
  return (value, site) => {
    if (Array.isArray(value)) return value.map((item) => apply(rule, item, site));
    return isRecord(value)
      ? fields(Object.fromEntries(Object.keys(value).map((name) => [name, rule])))(value, site)
      : apply(rule, value, site);
  };
}

function mounted(value: unknown, site: Site | undefined, key?: number): unknown {
  const build = isRecord(value) && !isValidElement(value) ? value.builder : value;
  if (typeof build !== 'function' || !site) return value;
  const place = { ...site.place, container: undefined };
  return createElement(Mount, { key, place, build: build as () => void });
}

/** A `CustomBuilder` as an element. As on a device, it is built again whenever its statement runs. */
export const builder: Convert = (value, site) => mounted(value, site, nextOrder('ui'));

/** The builder of an overlay, which is built once each time that it opens. */
export const content: Convert = (value, site) => mounted(value, site);

/** A member of JSX's enum as the device's. */
export function device(name: EnumName): Convert {
  return (value) => (typeof value === 'string' && value in enumNamed(name) ? enumNamed(name)[value] : value);
}

/** A handler, with rules for the arguments that it gets and for its result. */
export function handler(args: readonly (Rule | undefined)[], result?: Rule): Convert {
  return (callback, site) =>
    typeof callback === 'function'
      ? (...given: unknown[]) =>
          apply(
            result,
            Reflect.apply(
              callback,
              undefined,
              given.map((value, index) => apply(args[index], value)),
            ),
            site,
          )
      : callback;
}

/** A handler among an attribute's options, which runs as those of a component do. */
export const nested: Convert = (callback, site) =>
  typeof callback === 'function' && site
    ? (...args: unknown[]) =>
        guarded(site.place.root, (): unknown => Reflect.apply(callback, undefined, args))
    : callback;

/** Like `fields`, and any function that has no rule is a handler. */
export function options(rules: Rules): Convert {
  return (value, site) => {
    const handlers = Object.keys(isRecord(value) ? value : {}).map((name) => [name, nested] as const);
    return fields({ ...Object.fromEntries(handlers), ...rules })(value, site);
  };
}

/** A device shows nothing for a value that is neither a string nor a number. */
export const label: Convert = (value, site) => {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  warn(`${site?.name} (${site?.at}) needs a string, but got ${describe(value)}. It shows nothing.`);
  return undefined;
};
