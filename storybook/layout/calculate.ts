const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '−': (a, b) => a - b,
  '×': (a, b) => a * b,
  '÷': (a, b) => a / b,
};

export interface Calculation {
  readonly display: string;
  /** The next digit starts a new number. */
  readonly fresh: boolean;
  readonly pending?: { readonly left: number; readonly operator: string };
}

export const CLEARED: Calculation = { display: '0', fresh: true };

const MAX_DIGITS = 10;

/** The state of a pocket calculator after one more key. */
export function calculate(state: Calculation, key: string): Calculation {
  const { display, fresh, pending } = state;
  if (key === 'C') return CLEARED;
  if (/[\d.]/.test(key)) {
    const before = fresh ? '0' : display;
    if (before.length >= MAX_DIGITS || (key === '.' && before.includes('.'))) return state;
    return { pending, fresh: false, display: before === '0' && key !== '.' ? key : before + key };
  }
  const right = Number(display);
  const result = pending && !fresh ? (OPERATIONS[pending.operator]?.(pending.left, right) ?? right) : right;
  if (!Number.isFinite(result)) return { ...CLEARED, display: 'Error' };
  return {
    display: String(Number(result.toPrecision(MAX_DIGITS))),
    fresh: true,
    pending: key === '=' ? undefined : { left: result, operator: key },
  };
}
