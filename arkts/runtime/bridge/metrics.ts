import { color } from '../../../src/values/color';
import { here } from '../missing';
import { resolve, Resource } from '../resources';

export const LengthUnit = { PX: 0, VP: 1, FP: 2, PERCENT: 3, LPX: 4 } as const;

const SUFFIXES = ['px', 'vp', 'fp', '%', 'lpx'];

/** A number with a unit. A percentage is from 0 to 1. */
export class LengthMetrics {
  constructor(
    public value: number,
    public unit: number = LengthUnit.VP,
  ) {}

  static px = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.PX);
  static vp = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.VP);
  static fp = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.FP);
  static lpx = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.LPX);
  static percent = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.PERCENT);
  /** An attribute takes a resource wherever it takes a length. */
  static resource = (value: Resource): Resource => value;

  toString(): string {
    return `${this.unit === LengthUnit.PERCENT ? this.value * 100 : this.value}${SUFFIXES[this.unit] ?? ''}`;
  }
}

/** A colour by its channels, each from 0 to 255. */
export class ColorMetrics {
  private constructor(
    readonly red: number,
    readonly green: number,
    readonly blue: number,
    readonly alpha: number,
  ) {}

  /** `alpha` is from 0 to 1. */
  static rgba(red: number, green: number, blue: number, alpha = 1): ColorMetrics {
    return new ColorMetrics(red, green, blue, Math.round(alpha * 255));
  }

  static numeric(value: number): ColorMetrics {
    return ColorMetrics.resourceColor(value);
  }

  static resourceColor(value: unknown): ColorMetrics {
    const parsed = color(value instanceof Resource ? resolve(value, here().slice(2, -1)) : value);
    const [red = 0, green = 0, blue = 0, alpha] = parsed?.match(/[\d.]+/g)?.map(Number) ?? [];
    return ColorMetrics.rgba(red, green, blue, alpha);
  }

  get color(): string {
    return this.toString();
  }

  toString(): string {
    return `rgba(${this.red}, ${this.green}, ${this.blue}, ${Number((this.alpha / 255).toFixed(3))})`;
  }
}
