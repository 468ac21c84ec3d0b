import { isRecord } from '../../../src/values/parser';
import { apply, type Convert, type Rules } from './converters';

/** A window fills the screen here, so the older names for a place on it all mean the same. */
function withScreenPlace(point: object): object {
  const { windowX, windowY } = point as { windowX?: number; windowY?: number };
  if (windowX === undefined) return point;
  return Object.assign(point, { screenX: windowX, screenY: windowY, displayX: windowX, displayY: windowY });
}

/** An input event with the device's enums and fields. */
export function event(rules: Rules = {}): Convert {
  return (given) => {
    if (!isRecord(given)) return given;
    const copy: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(given)) {
      copy[name] =
        /^(changedT|t)ouches$/.test(name) && Array.isArray(value)
          ? value.map((touch: object) => withScreenPlace({ type: apply(rules.type, given.type), ...touch }))
          : apply(rules[name], value);
    }
    return withScreenPlace(copy);
  };
}
