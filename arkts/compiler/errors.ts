export type ErrorCode =
  | 'not-utf8'
  | 'too-large'
  | 'too-deep'
  | 'syntax'
  | 'no-build'
  | 'two-entries'
  | 'unknown-watcher'
  | 'wrong-generation'
  | 'unsupported';

export interface Source {
  /** The path by which messages name the file. */
  readonly file: string;
  readonly text: string;
}

/** The lines that a code frame shows on each side of the fault, and the characters. */
const AROUND = { lines: 2, characters: 80 };

function codeFrame(lines: readonly string[], line: number, column: number): string {
  const first = Math.max(1, line - AROUND.lines);
  const shown = lines.slice(first - 1, line + AROUND.lines);
  const width = String(first + shown.length - 1).length;
  const from = Math.max(0, column - 1 - AROUND.characters);
  return shown
    .flatMap((whole, index) => {
      const text = whole.slice(from, from + 2 * AROUND.characters);
      const row = `${String(first + index).padStart(width)} | ${text}`.trimEnd();
      if (first + index !== line) return [`  ${row}`];
      // Tabs and full-width characters keep their width, so that the caret stays under its place.
      const lead = text
        .slice(0, column - 1 - from)
        .replace(/[^\t]/g, (character) => (character >= '\u2e80' ? '  ' : ' '));
      return [`> ${row}`, `  ${' '.repeat(width)} | ${lead}^`];
    })
    .join('\n');
}

/** A fault in a user's file. Its message has the place, the code and the lines around it. */
export class CompileError extends Error {
  override readonly name = 'CompileError';
  readonly file: string;
  /** From 1, as is the column. */
  readonly line: number;
  readonly column: number;

  /** Without an offset, the fault is the whole file's. */
  constructor(
    readonly code: ErrorCode,
    readonly reason: string,
    { file, text }: Source,
    offset?: number,
  ) {
    const before = text.slice(0, offset ?? 0).split(/\r\n?|\n/);
    const [line, column] = [before.length, (before.at(-1)?.length ?? 0) + 1];
    super(
      offset === undefined
        ? `${file}: ${reason} [${code}]`
        : `${file}:${line}:${column}: ${reason} [${code}]\n\n${codeFrame(text.split(/\r\n?|\n/), line, column)}\n`,
    );
    this.file = file;
    this.line = line;
    this.column = column;
  }
}
