import { missingPackage } from '../../system/modules';

type Exports = Record<string, unknown>;

/** An ES module cannot export every name, so the one that stands for a system module exports an object that does. */
export function exportsOf(namespace: Exports): unknown {
  return 'exports$' in namespace ? namespace.exports$ : namespace;
}

/** `import` in CommonJS. A package that is not installed fails when it is used, and not before. */
export function load(specifier: string, require: () => Exports | undefined): unknown {
  try {
    const exports = require();
    return exports?.__esModule
      ? exports
      : Object.create(Object(exports) as object, { default: { value: exports } });
  } catch (error) {
    const { code, message } = error as { code?: string; message?: string };
    const isAbsent = code === 'MODULE_NOT_FOUND' && message?.startsWith(`Cannot find module '${specifier}'`);
    if (isAbsent && !/^[./]/.test(specifier)) return missingPackage(specifier);
    throw error;
  }
}

/** Exports follow their variables, and can be redefined, as `jest.spyOn` does. */
function define(exports: Exports, name: string, get: () => unknown): void {
  Object.defineProperty(exports, name, { get, enumerable: true, configurable: true });
}

export function exportEach(exports: Exports, getters: Record<string, () => unknown>): void {
  Object.defineProperty(exports, '__esModule', { value: true });
  for (const [name, get] of Object.entries(getters)) define(exports, name, get);
}

export function exportAll(exports: Exports, from: Exports): void {
  for (const name in from) {
    if (name !== 'default' && !Object.hasOwn(exports, name)) define(exports, name, () => from[name]);
  }
}
