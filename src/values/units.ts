export type Unit = 'vp' | 'px' | 'fp' | 'lpx' | 'percent';

/** A sum of amounts in each unit. Every calc() reduces to one. */
export type Amounts = Readonly<Record<Unit, number>> & { readonly calc: boolean };

/** Physical pixels per unit. */
export interface Units {
  readonly vp: number;
  readonly fp: number;
  readonly lpx: number;
}

export const NO_AMOUNTS: Amounts = { vp: 0, px: 0, fp: 0, lpx: 0, percent: 0, calc: false };

export const UNIT_NAMES: ReadonlyMap<string, Unit> = new Map([
  ['vp', 'vp'],
  ['px', 'px'],
  ['fp', 'fp'],
  ['lpx', 'lpx'],
  ['%', 'percent'],
]);
