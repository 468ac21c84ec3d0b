import type { Paint } from '../values/color';
import type { ImageFit, InputType } from '../values/enums';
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

/** A place to type in. */
export interface Field {
  readonly value: string;
  readonly type: InputType;
  readonly placeholder: string | undefined;
  readonly maxLength: number;
  readonly style: TextStyle;
  /** The share of the free room that lies to the left of the text. */
  readonly lead: number;
  readonly caretColor: Paint;
  /** The user has changed the text. Text that an input method is still composing does not count. */
  enter(text: string): void;
}

/** Content that the browser lays out. Its lengths are in pixels, and one that is missing is left to the content. */
export interface Embed {
  /** The element that holds it. The engine knows no DOM, so only the painter can tell what this is. */
  readonly element: object;
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly maxWidth: number;
}
