import { clamp, LARGEST } from './numbers';

/**
 * Turns whatever a user passed into a value that the engine can trust, or `undefined` if it is invalid.
 * A parser that can save part of a value returns that part, and adds what it did about the rest to `repairs`.
 * It may also add a whole sentence, with its full stop, to give a reason that the value does not show.
 */
export type Parser<Value> = (input: unknown, repairs: string[]) => Value | undefined;

export type Parsed<Of> = Of extends Parser<infer Value> ? Value : never;

export function isRecord(input: unknown): input is Readonly<Record<string, unknown>> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

export function isAbsent(input: unknown): input is null | undefined {
  return input === undefined || input === null;
}

export function boolean(input: unknown): boolean | undefined {
  return typeof input === 'boolean' ? input : undefined;
}

export function string(input: unknown): string | undefined {
  return typeof input === 'string' ? input : undefined;
}

/** A number of sane size, or a string that holds nothing else. */
export function number(input: unknown): number | undefined {
  const value = typeof input === 'string' && input.trim() !== '' ? Number(input) : input;
  return typeof value === 'number' && Math.abs(value) <= LARGEST ? value : undefined;
}

export function integer(input: unknown): number | undefined {
  const value = number(input);
  return value === undefined ? undefined : Math.trunc(value) + 0;
}

export function where<Value>(parse: Parser<Value>, test: (value: Value) => boolean): Parser<Value> {
  return (input, repairs) => {
    const value = parse(input, repairs);
    return value !== undefined && test(value) ? value : undefined;
  };
}

export const nonNegative = where(number, (value) => value >= 0);
export const positive = where(number, (value) => value > 0);
export const wholeNumber = where(integer, (value) => value >= 0);
export const positiveInteger = where(integer, (value) => value > 0);

/** A count for which `Infinity` means no limit. */
export const countLimit: Parser<number> = (input, repairs) =>
  input === Infinity ? input : positiveInteger(input, repairs);

export const fraction: Parser<number> = (input, repairs) => {
  const value = number(input);
  if (value === undefined) return undefined;
  const clamped = clamp(value, 0, 1);
  if (clamped !== value) repairs.push(String(clamped));
  return clamped;
};

export function oneOf<Name extends string>(members: Readonly<Record<Name, string>>): Parser<Name> {
  return (input) =>
    typeof input === 'string' && Object.hasOwn(members, input) ? (input as Name) : undefined;
}

/** Any function. Its parameters are ours to pass, but its result still has to be parsed. */
export function callback(input: unknown): ((...args: unknown[]) => unknown) | undefined {
  return typeof input === 'function' ? (input as (...args: unknown[]) => unknown) : undefined;
}

/** The first parser that accepts the input. */
export function either<First, Second>(first: Parser<First>, second: Parser<Second>): Parser<First | Second> {
  return (input, repairs) => first(input, repairs) ?? second(input, repairs);
}

export function mapped<From, To>(parse: Parser<From>, convert: (value: From) => To | undefined): Parser<To> {
  return (input, repairs) => {
    const value = parse(input, repairs);
    return value === undefined ? undefined : convert(value);
  };
}

/** An object whose fields are all optional. An invalid field is left out and the others stand. */
export function fields<Shape extends Record<string, Parser<unknown>>>(
  shape: Shape,
): Parser<{ readonly [Name in keyof Shape]?: Parsed<Shape[Name]> }> {
  const parsers = Object.entries(shape);
  return (input, repairs) => {
    if (!isRecord(input)) return undefined;
    const result: Record<string, unknown> = {};
    for (const [name, parse] of parsers) {
      const given = input[name];
      result[name] = isAbsent(given) ? undefined : parse(given, repairs);
      if (result[name] === undefined && !isAbsent(given)) repairs.push(`the default for ${name}`);
    }
    return result as { [Name in keyof Shape]?: Parsed<Shape[Name]> };
  };
}

/** Like `fields`, but a field that nothing reads, such as a misspelt one, counts as invalid. */
export const exactFields: typeof fields = (shape) => {
  const parse = fields(shape);
  return (input, repairs) => {
    if (!isRecord(input)) return undefined;
    for (const name in input) {
      if (!Object.hasOwn(shape, name) && !isAbsent(input[name])) repairs.push(`no field named ${name}`);
    }
    return parse(input, repairs);
  };
};

/** An array. An invalid entry is left out and the others stand. */
export function listOf<Value>(parse: Parser<Value>): Parser<readonly Value[]> {
  return (input, repairs) => {
    if (!Array.isArray(input)) return undefined;
    const values = input.map((entry) => parse(entry, repairs)).filter((value) => value !== undefined);
    if (values.length < input.length) repairs.push('the valid entries alone');
    return values;
  };
}

/** The text of a `children` prop that holds nothing else. Such a string needs no node of its own. */
export function plainText(children: unknown): string | null {
  const type = typeof children;
  return type === 'string' || type === 'number' || type === 'bigint' ? String(children) : null;
}
