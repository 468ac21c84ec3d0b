import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import type { TextStyle } from '../../tree/text-block';
import { color, type Paint } from '../../values/color';
import { FontStyle, FontWeight, TextDecorationType } from '../../values/enums';
import { fontLength, mayBePositive, toPx, toSize } from '../../values/length';
import { either, exactFields, integer, mapped, oneOf, string, where, type Parser } from '../../values/parser';
import { THEME } from '../../values/theme';
import type { Units } from '../../values/units';

const WEIGHTS: Readonly<Record<FontWeight, number>> = {
  Lighter: 100,
  Normal: 400,
  Regular: 400,
  Medium: 500,
  Bold: 700,
  Bolder: 900,
};

/** ArkUI also takes the names in lower case. */
const weightName: Parser<FontWeight> = (input, repairs) =>
  oneOf(FontWeight)(
    string(input)?.replace(/^./, (initial) => initial.toUpperCase()),
    repairs,
  );

const fontWeight = either(
  mapped(weightName, (name) => WEIGHTS[name]),
  where(integer, (weight) => weight >= 100 && weight <= 900),
);

/** The props that say how glyphs look. */
export const FONT_PROPS = {
  fontSize: layoutProp(where(fontLength, mayBePositive)),
  fontColor: paintProp(color),
  fontWeight: layoutProp(fontWeight),
  fontStyle: layoutProp(oneOf(FontStyle)),
  fontFamily: layoutProp(mapped(string, (family) => family.trim() || null)),
};

export const TEXT_STYLE_PROPS = {
  ...FONT_PROPS,
  letterSpacing: layoutProp(fontLength),
  lineHeight: layoutProp(fontLength),
  decoration: layoutProp(exactFields({ type: oneOf(TextDecorationType), color })),
};

export type TextAttrs = Partial<ValuesOf<typeof TEXT_STYLE_PROPS>>;

export function stockStyle(sizeFp: number, weight: number, paint: Paint, units: Units): TextStyle {
  const font = { size: sizeFp * units.fp, weight, italic: false, family: undefined, letterSpacing: 0 };
  return { font, lineHeight: undefined, color: paint, decoration: undefined };
}

export function resolveStyle(attrs: TextAttrs, inherited: TextStyle, units: Units): TextStyle {
  const { font } = inherited;
  return {
    font: {
      size: toSize(attrs.fontSize, units) ?? font.size,
      weight: attrs.fontWeight ?? font.weight,
      italic: attrs.fontStyle ? attrs.fontStyle === 'Italic' : font.italic,
      family: attrs.fontFamily ?? font.family,
      letterSpacing:
        attrs.letterSpacing === undefined ? font.letterSpacing : toPx(attrs.letterSpacing, units),
    },
    lineHeight: toSize(attrs.lineHeight, units) || inherited.lineHeight,
    color: attrs.fontColor ?? inherited.color,
    decoration: attrs.decoration ?? inherited.decoration,
  };
}

const bodyStyles = new WeakMap<TextAttrs, { readonly units: Units; readonly style: TextStyle }>();

/** The style of a Text or a TextInput. Nodes that share their attributes share it too. */
export function bodyStyle(attrs: TextAttrs, units: Units): TextStyle {
  let known = bodyStyles.get(attrs);
  if (known?.units !== units) {
    known = { units, style: resolveStyle(attrs, stockStyle(16, 400, THEME.fontPrimary, units), units) };
    bodyStyles.set(attrs, known);
  }
  return known.style;
}
