import type { Paint } from '../values/color';
import type { ImageFit, WordBreak } from '../values/enums';
import type { TextStyle } from './text-block';

/* Some of a component's job is best left to an element of the browser. Its kind describes that element. */

/** The size of a picture, in its own pixels. */
export interface SourceSize {
  readonly width: number;
  readonly height: number;
}

export interface Picture {
  readonly src: string | undefined;
  readonly fit: ImageFit;
  /** The picture has loaded, or without a size, has failed to. */
  loaded(size: SourceSize | undefined): void;
}

/** A range of a text, in UTF-16 units. */
export interface Selection {
  readonly start: number;
  readonly end: number;
}

/** A place to type in. Its lengths are in pixels. */
export interface Field {
  readonly value: string;
  /** Those of its element, such as `type` and `placeholder`. */
  readonly attributes: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly style: TextStyle;
  readonly placeholderStyle: TextStyle;
  /** The share of the free room that lies to the left of the text. */
  readonly lead: number;
  readonly indent: number;
  /** The room around the text, clockwise from the top. */
  readonly padding: readonly [number, number, number, number];
  /** Only a field for several lines has these. */
  readonly lines?: {
    readonly lineHeight: number;
    readonly wordBreak: WordBreak;
    readonly overflows: boolean;
    readonly bar: boolean;
  };
  readonly caretColor: Paint;
  readonly selectionColor: Paint | undefined;
  /** A line around it. */
  readonly ring: Paint | undefined;
  /** Whether the focus brings up an on-screen keyboard, and whether it has a context menu. */
  readonly keyboardOnFocus: boolean;
  readonly menu: boolean;
  /** What the app has last asked to select. Each request is a new object. */
  readonly request: Selection | undefined;
  /** The user has changed the text. Text that an input method is still composing does not count. */
  enter(text: string, caret?: number): void;
  select(start: number, end: number): void;
  /** Returns whether the browser may go on with it. */
  clipboard(action: 'Copy' | 'Cut' | 'Paste', text: string): boolean;
  scrolled(x: number, y: number): void;
}

/** Content that the browser lays out. Its lengths are in pixels, and one that is missing is left to the content. */
export interface Embed {
  /** The element that holds it. The engine knows no DOM, so only the painter can tell what this is. */
  readonly element: object;
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly maxWidth: number;
}
