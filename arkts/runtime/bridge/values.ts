import { NavPathStack, WaterFlowSections } from './jsx';
import { asAttribute } from '../missing';
import { resolve, Resource } from '../resources';
import { getTarget, isObject, isOpaque } from '../state/built-ins';
import { TRACE_PREFIX } from '../state/traced';
import { Binding } from '../ui/calls';
import { Controller } from './controllers';
import { fieldsOf } from './fluent';
import { ColorMetrics, LengthMetrics } from './metrics';
import { PanGestureOptions } from './pan-options';

/** Deeper than any attribute's options go. */
const DEEPEST = 5;

/** Options may be an instance of any class. These are objects in their own right. */
function isKeptWhole(value: object): boolean {
  return (
    value instanceof Controller ||
    value instanceof Binding ||
    value instanceof NavPathStack ||
    value instanceof PanGestureOptions ||
    value instanceof WaterFlowSections ||
    value instanceof Date ||
    'interpolate' in value ||
    isOpaque(value)
  );
}

/**
 * A value as JSX would write it. Objects are copied: that reads their state within the statement, and a component
 * takes the object that it already has for no change.
 */
export function plain(value: unknown, at: string, depth = DEEPEST): unknown {
  if (!isObject(value)) return asAttribute(value, at);
  const fields = fieldsOf(getTarget(value));
  if (fields) return plain(fields, at, depth);
  if (value instanceof Resource) return resolve(value, at);
  if (value instanceof LengthMetrics || value instanceof ColorMetrics) return value.toString();
  if (depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => plain(item, at, depth - 1));
  if (isKeptWhole(value)) return value;
  const copy: Record<string, unknown> = {};
  for (const stored of Object.keys(value)) {
    const key = stored.startsWith(TRACE_PREFIX) ? stored.slice(TRACE_PREFIX.length) : stored;
    copy[key] = plain(Reflect.get(value, key), at, depth - 1);
  }
  return copy;
}
