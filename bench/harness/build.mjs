import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, Rolldown } from 'tsdown';

const CHECKOUT = join(import.meta.dirname, '../..');

/** Makes `folder` a copy of the package as it is published. Code in it can import the package by name. */
export async function buildPackage(folder) {
  copyFileSync(join(CHECKOUT, 'package.json'), join(folder, 'package.json'));
  symlinkSync(join(CHECKOUT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await build({ cwd: CHECKOUT, outDir: join(folder, 'dist'), dts: false, clean: false, logLevel: 'warn' });
}

/** Compiles the rows. Packages stay outside them, so Node loads those as it does for any app. */
export async function buildRows(folder, rows) {
  await Rolldown.build({
    input: Object.fromEntries(rows.map((row) => [row, join(CHECKOUT, 'bench/rows', row)])),
    platform: 'node',
    external: /^[\w@][^:\\]*$/,
    output: { dir: join(folder, 'bench') },
  });
}
