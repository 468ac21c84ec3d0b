import { text } from '../src/kinds/text/text';
import type { CopyOptions, TextAlign, TextOverflow, WordBreak } from '../src/values/enums';
import type { ContainerProps } from './common-props';
import type { TextStyleProps } from './font-props';
import { hostComponent } from './host-component';

export interface TextProps extends ContainerProps, TextStyleProps {
  /** Where the lines sit horizontally. `align` places them vertically. Default: `TextAlign.Start`. */
  readonly textAlign?: TextAlign;
  /** The most lines that are shown. Default: no limit. */
  readonly maxLines?: number;
  /** How the text ends when `maxLines` cuts it. Default: `{ overflow: TextOverflow.Clip }`. */
  readonly textOverflow?: { readonly overflow: TextOverflow };
  /** Where a line may break. Default: `WordBreak.BREAK_WORD`. */
  readonly wordBreak?: WordBreak;
  /** With `None`, it can be neither selected nor copied. Default: `CopyOptions.LocalDevice`. */
  readonly copyOption?: CopyOptions;
}

/** A paragraph of strings and Spans. It breaks at the same places in Node and in a browser. */
export const Text = /* @__PURE__ */ hostComponent<TextProps>(text);
