import type { PixelRoundCalcPolicy } from '../values/enums';
import { EPSILON } from '../values/numbers';

/** Snaps an edge to a physical pixel. The tolerance keeps float noise from tipping it over. */
export function roundEdge(edge: number, policy?: PixelRoundCalcPolicy): number {
  switch (policy) {
    case undefined:
      return Math.floor(edge + 0.5 + EPSILON);
    case 'FORCE_FLOOR':
      return Math.floor(edge + EPSILON);
    case 'FORCE_CEIL':
      return Math.ceil(edge - EPSILON);
    case 'NO_FORCE_ROUND':
      return edge;
  }
}
