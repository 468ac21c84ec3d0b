import type { Analysis } from '../analyse/analyse';
import type { Struct } from '../analyse/structs';
import { CompileError, type Source } from '../errors';
import { isVirtual } from '../syntax';
import { ts, type TS } from '../typescript';
import { Output } from './output';

/** Text as it is, a node through its visitor, parts in a row, a function that prints, or nothing. */
export type Part = string | TS.Node | readonly Part[] | (() => void) | undefined | false;

/** Says what a node becomes. */
export type Visitor<Node> = (node: Node, printer: Printer) => Part;

/** Where in the file a node stands. */
export interface Context {
  readonly struct?: Struct | undefined;
  /** Statements describe UI. */
  readonly ui?: boolean;
  /** Inside `build()`, its handlers included. */
  readonly build?: boolean;
  /** The component that the `@Extend` function around it extends. */
  readonly extended?: string | undefined;
}

export interface EmitOptions {
  readonly format: 'esm' | 'cjs';
  /** Adds what Vite's hot reload needs. */
  readonly hot?: boolean;
}

/** Spaces that TypeScript skips, and JavaScript rejects. They come with code that is pasted from a web page. */
const ODD_SPACES = /[\u0085\u200b]/g;

/** Generated code, with parts in it. */
export function js(strings: TemplateStringsArray, ...parts: Part[]): Part {
  const all: Part[] = [strings[0]];
  for (let index = 0; index < parts.length; index++) all.push(parts[index], strings[index + 1]);
  return all;
}

export function joined(parts: readonly Part[], separator = ', '): Part {
  return parts.map((part, index) => [index > 0 && separator, part]);
}

const isList: (part: Part) => part is readonly Part[] = Array.isArray;

export const quoted: (text: string) => string = JSON.stringify;

/** Copies a file's text, except where a visitor has something else to say of a node. */
export class Printer {
  readonly output = new Output();
  context: Context = {};
  /** The file's text with plain spaces, for what lies between tokens. */
  private readonly spaced: string;
  private readonly lineStarts: readonly number[];
  /** The node that was last asked for, and where it starts. Most are asked for three times in a row. */
  private last: TS.Node | undefined;
  private start = 0;
  private line = 0;

  constructor(
    readonly source: Source,
    readonly file: TS.SourceFile,
    readonly analysis: Analysis,
    readonly options: EmitOptions,
    private readonly visitors: ReadonlyMap<TS.SyntaxKind, Visitor<never> | undefined>,
  ) {
    this.spaced = source.text.replace(ODD_SPACES, ' ');
    this.lineStarts = file.getLineStarts();
  }

  print(part: Part): void {
    if (!part) return;
    if (typeof part === 'string') this.output.append(part);
    else if (typeof part === 'function') part();
    else if (isList(part)) for (const each of part) this.print(each);
    else {
      const visitor = this.visitors.get(part.kind);
      this.mark(part);
      this.print(visitor ? visitor(part as never, this) : this.copy(part));
    }
  }

  /** A node as it was written, with its children through `visit`. */
  copy(node: TS.Node, visit: (child: TS.Node) => Part = (child) => child): Part {
    return () => {
      let at = this.startOf(node);
      let isLeaf = true;
      ts.forEachChild(node, (child) => {
        if (isVirtual(child)) return;
        this.print(this.spaced.slice(at, this.startOf(child)));
        this.print(visit(child));
        at = child.end;
        isLeaf = false;
      });
      this.print((isLeaf && ts.isToken(node) ? this.source.text : this.spaced).slice(at, node.end));
    };
  }

  /** Maps a part to a node's place in the source. */
  from(node: TS.Node, part: Part): Part {
    return [() => this.mark(node), part];
  }

  /** Prints a part in a changed context. */
  within(change: Context, part: Part): Part {
    return () => {
      const { context } = this;
      this.context = { ...context, ...change };
      this.print(part);
      this.context = context;
    };
  }

  /** An expression for the file and line of a node. */
  place(node: TS.Node): string {
    return `file$ + ${this.lineOf(node) + 1}`;
  }

  unsupported(node: TS.Node, reason: string): never {
    throw new CompileError('unsupported', reason, this.source, node.getStart(this.file));
  }

  private mark(node: TS.Node): void {
    const line = this.lineOf(node);
    this.output.mark(line, this.startOf(node) - (this.lineStarts[line] ?? 0));
  }

  private startOf(node: TS.Node): number {
    if (node !== this.last) this.start = (this.last = node).getStart(this.file);
    return this.start;
  }

  private lineOf(node: TS.Node): number {
    const { lineStarts, line } = this;
    const start = this.startOf(node);
    const isSame = start >= (lineStarts[line] ?? 0) && start < (lineStarts[line + 1] ?? Infinity);
    return isSame ? line : (this.line = this.file.getLineAndCharacterOfPosition(start).line);
  }
}
