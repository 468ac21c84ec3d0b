import { defineConfig } from 'tsdown';

const HOT_GLOBALS = 'Array, Infinity, Map, Math, Number, Object, Set, String';

export default defineConfig({
  entry: ['index.ts', 'testing/index.ts', 'testing/matchers/index.ts'],
  format: ['esm', 'cjs'],
  // The neutral platform leaves `process.env.NODE_ENV` for the app's bundler to replace.
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  // One file per module: the entries share one engine, and an app drops unused modules whole.
  unbundle: true,
  logLevel: 'warn',
  // Whatever is bundled needs its licence in THIRD-PARTY-NOTICES.md.
  deps: { onlyBundle: ['its-fine'] },
  checks: { pluginTimings: false },
  // Following a linked node_modules would put the path that it leads to into the package.
  inputOptions: { resolve: { mainFields: ['module', 'main'], symlinks: false } },
  outputOptions: (options, format, { cjsDts }) => ({
    ...options,
    // Jest runs CommonJS in a sandbox, where each read of a global is a call into C++.
    intro: format === 'cjs' && !cjsDts ? `'use strict';\nconst { ${HOT_GLOBALS} } = globalThis;` : '',
    // Package managers and Jest treat any folder named node_modules specially.
    sanitizeFileName: (name) => name.replaceAll('node_modules', 'vendor').replaceAll('\0', '_'),
  }),
});
