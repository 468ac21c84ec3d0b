import { curves as ours, type Curve, type ICurve } from '../../index';
import { enumNamed, nameIn } from '../runtime/bridge/enums';
import { inert, withGaps } from '../runtime/missing';

const initCurve = (curve?: unknown): ICurve => ours.initCurve(nameIn('Curve', curve) as Curve | undefined);

/** `@ohos.curves` */
export const curves = withGaps(
  {
    ...ours,
    Curve: enumNamed('Curve'),
    initCurve,
    init: initCurve,
    cubicBezier: ours.cubicBezierCurve,
    customCurve: (interpolate: (fraction: number) => number): ICurve => ({ interpolate }),
    stepsCurve: (count: number, end: boolean): ICurve => ({
      interpolate: (fraction) => Math.min(1, (Math.floor(fraction * count) + (end ? 0 : 1)) / count),
    }),
  },
  (name) => inert(`curves.${name}`),
);
