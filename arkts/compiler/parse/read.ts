import { CompileError, type Source } from '../errors';

/** The most characters in a file. */
const MAX_LENGTH = 4_000_000;

/** The most brackets that may be open at once. */
const MAX_NESTING = 200;

/** A bracket, or a comment or string, in which brackets do not count. */
const BRACKETS =
  /[([{}\])]|\/\/.*|\/\*[^]*?(?:\*\/|$)|'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?|`[^`]*`?|\\./g;

function decode(content: string | Uint8Array, file: string): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  const text = new TextDecoder().decode(content);
  const refuse = (found: string, offset?: number): never => {
    const reason = `The file is not UTF-8: ${found}. Save it again as UTF-8.`;
    throw new CompileError('not-utf8', reason, { file, text }, offset);
  };
  const start = content.subarray(0, 4);
  if (start.includes(0) || (start[0] ?? 0) >= 0xfe) refuse('it looks like UTF-16');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(content);
  } catch {
    return refuse('it has bytes of another encoding, such as GBK', text.indexOf('\uFFFD'));
  }
}

/** The parser tries several readings of a bracket, so it has to be spared deep ones and cannot be left to fail. */
function checkNesting(source: Source): void {
  let depth = 0;
  for (const { 0: token, index } of source.text.matchAll(BRACKETS)) {
    if (')]}'.includes(token)) depth = Math.max(0, depth - 1);
    else if ('([{'.includes(token) && ++depth > MAX_NESTING) {
      const reason = `Brackets are nested more than ${MAX_NESTING} deep. Move a part into a function or a struct.`;
      throw new CompileError('too-deep', reason, source, index);
    }
  }
}

/** The text of a file, if it is within the limits. */
export function read(content: string | Uint8Array, file: string): Source {
  const source = { file, text: decode(content, file) };
  if (source.text.length > MAX_LENGTH) {
    const reason = `The file has more than ${MAX_LENGTH.toLocaleString('en')} characters. Split it.`;
    throw new CompileError('too-large', reason, source);
  }
  checkNesting(source);
  return source;
}
