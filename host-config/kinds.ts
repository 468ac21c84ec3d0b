import type { Kind } from '../src/tree/kind';

/** A kind is added by its component, so the kinds that an app does not import are not bundled. */
const kinds = new Map<string, Kind>();

/** Makes a kind known to React, and returns the element type that stands for it. */
export function register(kind: Kind): string {
  const type = `ark:${kind.name}`;
  kinds.set(type, kind);
  return type;
}

export function kindOf(type: string): Kind {
  const kind = kinds.get(type);
  if (kind) return kind;
  throw new Error(
    `<${type}> cannot be inside a <Surface>, which holds only react-arkui components. ` +
      'Use one of those, or move it out of the Surface.',
  );
}
