import { LARGEST } from './numbers';
import { NO_AMOUNTS, UNIT_NAMES, type Amounts } from './units';

export const MAX_CALC_DEPTH = 32;

/** A bare number, or a length. `undefined` is an invalid expression, and spreads through every operator. */
type Operand = number | Amounts | undefined;

// A sign followed by a space is an operator; without one it belongs to the number.
const TOKEN =
  /\s*(?:(calc\(|[()*/]|[+-](?=\s))|([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)(vp|px|fp|lpx|%)?)/y;

function combine(a: Amounts, aFactor: number, b: Amounts, bFactor: number): Amounts | undefined {
  const result = { ...NO_AMOUNTS, calc: true };
  for (const unit of UNIT_NAMES.values()) {
    result[unit] = a[unit] * aFactor + b[unit] * bFactor;
    if (!(Math.abs(result[unit]) <= LARGEST)) return undefined;
  }
  return result;
}

function add(a: Operand, b: Operand, sign: number): Operand {
  if (typeof a === 'number' && typeof b === 'number') return a + sign * b;
  return typeof a === 'object' && typeof b === 'object' ? combine(a, 1, b, sign) : undefined;
}

function multiply(a: Operand, b: Operand): Operand {
  if (a === undefined || b === undefined) return undefined;
  if (typeof a === 'number') return typeof b === 'number' ? a * b : combine(b, a, NO_AMOUNTS, 0);
  return typeof b === 'number' ? combine(a, b, NO_AMOUNTS, 0) : undefined;
}

function tokenise(text: string): (string | Operand)[] | undefined {
  const tokens: (string | Operand)[] = [];
  TOKEN.lastIndex = 0;
  while (TOKEN.lastIndex < text.length) {
    const match = TOKEN.exec(text);
    if (!match) return undefined;
    const [, symbol, digits, suffix = ''] = match;
    const unit = UNIT_NAMES.get(suffix);
    tokens.push(symbol ?? (unit ? multiply({ ...NO_AMOUNTS, [unit]: 1 }, Number(digits)) : Number(digits)));
  }
  return tokens;
}

/** Reduces `calc(…)` to an amount of each unit. The result must have a unit. */
export function evaluateCalc(text: string, repairs: string[]): Amounts | undefined {
  const tokens = tokenise(text.trimEnd()) ?? [];
  let next = 0;

  function factor(depth: number): Operand {
    const token = tokens[next++];
    if (typeof token !== 'string') return token;
    if (!token.endsWith('(')) return undefined;
    if (depth === MAX_CALC_DEPTH) {
      repairs.push(`calc() nests at most ${MAX_CALC_DEPTH} deep.`);
      return undefined;
    }
    const inner = terms(depth + 1);
    return tokens[next++] === ')' ? inner : undefined;
  }

  function product(depth: number): Operand {
    let value = factor(depth);
    while (value !== undefined && (tokens[next] === '*' || tokens[next] === '/')) {
      const divides = tokens[next++] === '/';
      const operand = factor(depth);
      if (divides && (typeof operand !== 'number' || operand === 0)) return undefined;
      value = multiply(value, divides ? 1 / Number(operand) : operand);
    }
    return value;
  }

  function terms(depth: number): Operand {
    let value = product(depth);
    while (value !== undefined && (tokens[next] === '+' || tokens[next] === '-')) {
      const sign = tokens[next++] === '+' ? 1 : -1;
      value = add(value, product(depth), sign);
    }
    return value;
  }

  const result = factor(0);
  return typeof result === 'object' && next === tokens.length ? result : undefined;
}
