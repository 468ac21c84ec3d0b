import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Source } from '../errors';

export interface SourceMap {
  readonly version: 3;
  readonly sources: string[];
  readonly sourcesContent: string[];
  readonly names: string[];
  readonly mappings: string;
}

/** The JavaScript so far, and where its parts came from. */
export class Output {
  code = '';
  private segments: SourceMapSegment[] = [];
  private readonly lines = [this.segments];
  private column = 0;

  append(text: string): void {
    this.code += text;
    this.column += text.length;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      this.lines.push((this.segments = []));
      this.column = text.length - at - 1;
    }
  }

  /** What follows comes from this place, counted from 0. */
  mark(line: number, column: number): void {
    if (this.segments.at(-1)?.[0] === this.column) this.segments.pop();
    this.segments.push([this.column, 0, line, column]);
  }

  sourceMap({ file, text }: Source): SourceMap {
    return { version: 3, sources: [file], sourcesContent: [text], names: [], mappings: encode(this.lines) };
  }
}
