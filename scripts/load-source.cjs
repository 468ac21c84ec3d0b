// Lets Node require this checkout's TypeScript. Jest loads a transformer and a resolver as they are.
const { readFileSync } = require('node:fs');

require.extensions['.ts'] ??= (module, filename) => {
  const options = { filename, swcrc: false, module: { type: 'commonjs' }, jsc: { target: 'es2022' } };
  module._compile(require('@swc/core').transformSync(readFileSync(filename, 'utf8'), options).code, filename);
};
