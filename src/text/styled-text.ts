import { paintable } from './characters';
import { heightOf, type Font, type MeasureText } from './font';
import { measure } from './measure';

export interface Run {
  readonly text: string;
  readonly font: Font;
  /** Undefined for the font's own. */
  readonly lineHeight: number | undefined;
}

/** The part of one run that lies on one line. */
export interface Fragment {
  /** An index into the paragraph's runs. */
  readonly run: number;
  /** As it must be painted: tabs are spaces, and other control codes are gone. */
  readonly text: string;
  readonly width: number;
}

interface PlacedRun {
  readonly run: Run;
  readonly index: number;
  readonly start: number;
  readonly end: number;
}

/** A paragraph's runs as one string, so that breaks can ignore where a run ends. */
export class StyledText {
  readonly text: string = '';
  private readonly placed: PlacedRun[] = [];
  private readonly measureText: MeasureText | undefined;

  constructor(runs: readonly Run[], measureText: MeasureText | undefined) {
    this.measureText = measureText;
    for (const [index, run] of runs.entries()) {
      if (run.text === '') continue;
      const start = this.text.length;
      this.text += run.text;
      this.placed.push({ run, index, start, end: this.text.length });
    }
  }

  /** The width of a range, followed by `suffix` in the font of its last run. */
  width(start: number, end: number, suffix: string): number {
    let width = 0;
    for (const placed of this.runsIn(start, end)) {
      width += measure(sliceOf(placed, start, end, suffix), placed.run.font, this.measureText);
    }
    return width;
  }

  /** The pieces whose widths `width` adds up. */
  fragments(start: number, end: number, suffix: string): Fragment[] {
    if (start === end && suffix === '') return [];
    return this.runsIn(start, end).map((placed) => {
      const text = paintable(sliceOf(placed, start, end, suffix));
      return { run: placed.index, text, width: measure(text, placed.run.font, this.measureText) };
    });
  }

  /** The greatest line height in a range. */
  lineHeight(start: number, end: number): number {
    let height = 0;
    for (const { run } of this.runsIn(start, end)) {
      height = Math.max(height, heightOf(run));
    }
    return height;
  }

  fontSizeAt(offset: number): number {
    return this.placed[this.positionOf(offset)]?.run.font.size ?? 0;
  }

  /** An empty range gives the run that it lies in, since a blank line has a font too. */
  private runsIn(start: number, end: number): readonly PlacedRun[] {
    if (this.placed.length === 1) return this.placed;
    return this.placed.slice(this.positionOf(start), this.positionOf(Math.max(start, end - 1)) + 1);
  }

  /** The position in `placed` of the last run that starts at or before `offset`. */
  private positionOf(offset: number): number {
    let low = 0;
    let high = this.placed.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.placed[middle]?.start ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

function sliceOf(placed: PlacedRun, start: number, end: number, suffix: string): string {
  const text = placed.run.text.slice(Math.max(start - placed.start, 0), end - placed.start);
  return end <= placed.end ? text + suffix : text;
}
