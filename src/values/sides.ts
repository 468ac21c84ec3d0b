import { either, exactFields, mapped, type Parser } from './parser';

/** A value for each side of a box. `start` and `end` follow the writing direction, and beat left and right. */
export interface Sides<Value> {
  readonly top?: Value;
  readonly right?: Value;
  readonly bottom?: Value;
  readonly left?: Value;
  readonly start?: Value;
  readonly end?: Value;
}

export interface Corners<Value> {
  readonly topLeft?: Value;
  readonly topRight?: Value;
  readonly bottomRight?: Value;
  readonly bottomLeft?: Value;
}

export function allSides<Value>(value: Value): Sides<Value> {
  return { top: value, right: value, bottom: value, left: value, start: undefined, end: undefined };
}

export function allCorners<Value>(value: Value): Corners<Value> {
  return { topLeft: value, topRight: value, bottomRight: value, bottomLeft: value };
}

/** One value for every side, or an object with some of them. */
export function sides<Value>(parse: Parser<Value>): Parser<Sides<Value>> {
  const each = exactFields({
    top: parse,
    right: parse,
    bottom: parse,
    left: parse,
    start: parse,
    end: parse,
  });
  return either(mapped(parse, allSides), each);
}

/** One value for every corner, or an object with some of them. */
export function corners<Value>(parse: Parser<Value>): Parser<Corners<Value>> {
  const each = exactFields({ topLeft: parse, topRight: parse, bottomRight: parse, bottomLeft: parse });
  return either(mapped(parse, allCorners), each);
}

export function leftOf<Value>(values: Sides<Value>, rtl: boolean): Value | undefined {
  return (rtl ? values.end : values.start) ?? values.left;
}

export function rightOf<Value>(values: Sides<Value>, rtl: boolean): Value | undefined {
  return (rtl ? values.start : values.end) ?? values.right;
}
