import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import 'react-arkui/testing';
import { compile } from '../../arkts/compiler';
import { watchConsole } from '../support/console';
import { readSamples, type Sample } from './samples';

const samples = readSamples(join(__dirname, '../..'));

const compilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2022,
  jsx: ts.JsxEmit.ReactJSX,
};

function importFrom(importer: Sample, specifier: string): unknown {
  if (!specifier.startsWith('.')) return jest.requireActual(specifier);
  const path = join(dirname(importer.path), specifier);
  const sample = samples.find((other) => other.path.replace(/\.tsx?$/, '') === path);
  return sample ? evaluate(sample) : jest.requireActual(path);
}

function evaluate(sample: Sample): object {
  const outputText = sample.path.endsWith('.ets')
    ? compile(sample.code, { file: basename(sample.path), format: 'cjs' }).code
    : ts.transpileModule(sample.code, { compilerOptions, fileName: sample.path }).outputText;
  const exports = {};
  new Function('require', 'exports', outputText)((name: string) => importFrom(sample, name), exports);
  return exports;
}

/** Declares the tests of each sample that is named as a test file and is written for this environment. */
export function runSamples(environment: 'node' | 'jsdom'): void {
  watchConsole();
  for (const sample of samples.filter(({ path }) => /\.test\.tsx?$/.test(path))) {
    if ((/@jest-environment (\w+)/.exec(sample.code)?.[1] ?? 'node') !== environment) continue;
    describe(`${basename(sample.path)} at ${sample.page}:${sample.line}`, () => void evaluate(sample));
  }
}
