import { sizeLimits } from '../../layout/box-model';
import { solveWrapper } from '../../layout/overlay';
import { AXES } from '../../tree/constraint';
import { defineKind, isKind } from '../../tree/kind';
import { clamp } from '../../values/numbers';
import { waterFlow } from './water-flow';

export const flowItem = defineKind({
  name: 'FlowItem',
  props: {},
  within: ['WaterFlow'],
  single: true,
  // The larger minimum and the smaller maximum win.
  adjust({ container, root }, box) {
    if (!isKind(container, waterFlow) || !container.attrs.itemConstraintSize) return;
    for (const axis of AXES) {
      const extent = box[axis];
      const [min, max] = sizeLimits(container.attrs.itemConstraintSize, axis, root.units, extent.ref);
      extent.min = Math.max(extent.min, min);
      extent.max = Math.min(extent.max, max);
      if (extent.ideal !== undefined) extent.fix(clamp(extent.ideal, min, Math.max(max, extent.min)));
    }
  },
  solve: solveWrapper,
});
