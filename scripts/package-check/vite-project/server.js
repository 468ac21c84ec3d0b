// Imports the package in both formats where there is no DOM, and writes the page that the browser hydrates.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

console.warn = console.error = (message) => assert.fail(`It logged: ${message}`);
const timers = () =>
  process.getActiveResourcesInfo().filter((kind) => /Timeout|Immediate|MessagePort/.test(kind));
const footprint = () => ({ globals: Reflect.ownKeys(globalThis), timers: timers() });
const before = footprint();

const required = createRequire(import.meta.url)('react-arkui');
const imported = await import('react-arkui');
const { App } = await import('./app.js');
const markup = renderToString(createElement(App));

assert.deepEqual(Object.keys(required).sort(), Object.keys(imported).sort());
assert.deepEqual(footprint(), before);
assert.match(markup, /width:360px;height:200px/);

writeFileSync(
  'index.html',
  `<!doctype html>
<link rel="icon" href="data:,">
<body style="margin:0"><main>${markup}</main><script type="module" src="/main.jsx"></script></body>`,
);
