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
    spring: ours.springCurve,
    steps: ours.stepsCurve,
  },
  (name) => inert(`curves.${name}`),
);
