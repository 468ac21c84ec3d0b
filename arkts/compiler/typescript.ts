import { createRequire } from 'node:module';
import type * as TS from 'ohos-typescript';

export type { TS };

/** The parser's package, and the alias under which its `tsc` does not shadow TypeScript's. */
const NAMES = ['ohos-typescript', 'typescript-ohos'];

/** The fork of TypeScript that parses ArkTS. It is there once `loadTypeScript` has run. */
export let ts: typeof TS;

/** It takes a fifth of a second, which a run that finds every file in its cache never pays. */
export function loadTypeScript(): typeof TS {
  const load = createRequire(import.meta.url);
  for (const name of NAMES) {
    try {
      return (ts ??= load(name) as typeof TS);
    } catch (error) {
      if ((error as { code?: string }).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error('react-arkui needs a parser to read ArkTS. Run: npm install --save-dev ohos-typescript');
}
