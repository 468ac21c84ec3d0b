import { dirname, resolve } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

const HOT_GLOBALS = 'Array, Infinity, Map, Math, Number, Object, Set, String';

/**
 * TypeScript names an inferred public type by its shortest path, such as `import('../..')`. Left to
 * package.json, that path leads into dist/ as soon as one of the parallel builds has written it.
 */
const rootIsSource: Rolldown.Plugin = {
  name: 'root-is-source',
  resolveId: {
    order: 'pre',
    handler(path, importer) {
      const isRoot = importer && resolve(dirname(importer), path) === process.cwd();
      return isRoot ? this.resolve(`${path}/index`, importer) : null;
    },
  },
};

/** This module is left for an app's bundler to drop. */
const keepPreload: Rolldown.Plugin = {
  name: 'keep-preload',
  transform: { filter: { id: /overlays[\\/]preload\.ts$/ }, handler: () => ({ moduleSideEffects: true }) },
};

const library: UserConfig = {
  entry: [
    'index.ts',
    'dom.ts',
    'testing/index.ts',
    'testing/matchers/index.ts',
    'arkts/index.ts',
    'arkts/runtime/index.ts',
    'arkts/tools/*-setup.ts',
  ],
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
  inputOptions: (options) => ({
    ...options,
    // The `plugins` option would come after the declaration plugin, and miss the CommonJS declarations.
    plugins: [rootIsSource, keepPreload, options.plugins],
    // Following a linked node_modules would put the path that it leads to into the package.
    resolve: { ...options.resolve, mainFields: ['module', 'main'], symlinks: false },
  }),
  outputOptions: (options, format, { cjsDts }) => ({
    ...options,
    // Jest runs CommonJS in a sandbox, where each read of a global is a call into C++.
    intro: format === 'cjs' && !cjsDts ? `'use strict';\nconst { ${HOT_GLOBALS} } = globalThis;` : '',
    // Package managers and Jest treat any folder named node_modules specially.
    sanitizeFileName: (name) => name.replaceAll('node_modules', 'vendor').replaceAll('\0', '_'),
  }),
};

/** The compiler and its tools, which run in Node and share no module with the rest. */
const tools: UserConfig = {
  ...library,
  entry: ['arkts/tools/{vite,jest-preset,jest-resolver,jest-transform}.ts'],
  root: '.',
  platform: 'node',
  fixedExtension: false,
  deps: { onlyBundle: ['@jridgewell/sourcemap-codec'] },
};

export default defineConfig([library, tools]);
