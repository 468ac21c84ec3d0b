import { analyse } from './analyse/analyse';
import { emit } from './emit/emit';
import type { SourceMap } from './emit/output';
import type { EmitOptions } from './emit/printer';
import { CompileError } from './errors';
import { parse } from './parse/parse';
import { read } from './parse/read';
import { loadTypeScript } from './typescript';

export { CompileError } from './errors';

export interface CompileOptions extends EmitOptions {
  /** The path by which messages name the file. */
  readonly file: string;
}

export interface Compiled {
  readonly code: string;
  readonly map: SourceMap;
}

/** Turns one `.ets` or `.ts` file into JavaScript. Given bytes, it also checks that they are UTF-8. */
export function compile(content: string | Uint8Array, options: CompileOptions): Compiled {
  const source = read(content, options.file);
  loadTypeScript();
  try {
    const file = parse(source);
    const output = emit(file, source, analyse(file, source), options);
    return { code: output.code, map: output.sourceMap(source) };
  } catch (error) {
    // A test runner's RangeError may be of another realm.
    if ((error as Error).name !== 'RangeError') throw error;
    throw new CompileError('too-deep', 'An expression is too long a chain. Split it up.', source);
  }
}
