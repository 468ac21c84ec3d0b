// Type-checks the ts and tsx blocks of README.md and docs/ against the sources, without writing them to disk.
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { readSamples } from '../__tests__/docs/samples.js';

const ROOT = join(import.meta.dirname, '..');

const problems = [];
const samples = new Map();
for (const sample of readSamples(ROOT).filter(({ path }) => !path.endsWith('.ets'))) {
  const { page, line, path } = sample;
  if (samples.has(path) || existsSync(path)) {
    problems.push(`${page}:${line}: the name ${relative(ROOT, path)} is taken. Choose another.`);
  } else {
    samples.set(path, sample);
  }
}

function createProgram() {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    // Even a sample that imports nothing keeps its names to itself.
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => samples.has(resolve(path)) || ts.sys.fileExists(path);
  host.readFile = (path) => samples.get(resolve(path))?.code ?? ts.sys.readFile(path);
  return ts.createProgram([...samples.keys(), join(ROOT, 'arkts/ets.d.cts')], options, host);
}

const program = createProgram();
for (const { page, line, path } of samples.values()) {
  const file = program.getSourceFile(path);
  const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  for (const { start = 0, messageText } of diagnostics) {
    const at = file.getLineAndCharacterOfPosition(start);
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    problems.push(`${page}:${line + at.line}:${at.character + 1}: ${message}`);
  }
}

if (problems.length > 0) {
  console.error(problems.join('\n'));
  process.exitCode = 1;
} else {
  console.log(`${samples.size} samples type-check.`);
}
