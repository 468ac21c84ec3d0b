import type { FontStyle, FontWeight, TextDecorationType } from '../src/values/enums';
import type { Length, ResourceColor } from './values';

/** The props of every component that shows text. A Span takes its defaults from its Text. */
export interface FontProps {
  /** A bare number is fp, which follows `fontScale`. Default: 16. */
  readonly fontSize?: Length;
  /** The colour of the text. Default: `'#E5182431'`, or a Button's own. */
  readonly fontColor?: ResourceColor;
  /** A name, or a number from 100 to 900. Default: 400, and 500 in a Button. */
  readonly fontWeight?: FontWeight | Lowercase<FontWeight> | number | `${number}`;
  /** Upright or italic. Default: `FontStyle.Normal`. */
  readonly fontStyle?: FontStyle;
  /** Family names with commas between them. Default: the built-in font, which Node can measure. */
  readonly fontFamily?: string;
}

/** The props of Text and Span. */
export interface TextStyleProps extends FontProps {
  /** Room after each character. A bare number is fp. Default: 0. */
  readonly letterSpacing?: Length;
  /** The height of a line. A bare number is fp. Default: 1.172 times the font size. */
  readonly lineHeight?: Length;
  /** A line under, over or through the text. Default: none. */
  readonly decoration?: { readonly type: TextDecorationType; readonly color?: ResourceColor };
}

/** A font as one object, as the options of a component take it. */
export interface Font {
  readonly size?: FontProps['fontSize'];
  readonly weight?: FontProps['fontWeight'];
  readonly style?: FontProps['fontStyle'];
  readonly family?: FontProps['fontFamily'];
}

export function fontPropsOf(font: Font | undefined): FontProps {
  return { fontSize: font?.size, fontWeight: font?.weight, fontStyle: font?.style, fontFamily: font?.family };
}
