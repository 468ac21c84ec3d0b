import type { ReactElement } from 'react';
import { gridCol } from '../src/kinds/grid-row';
import { isRecord } from '../src/values/parser';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { Position, Responsive } from './values';

export interface GridColProps extends Omit<ContainerProps, 'offset'> {
  /** The columns that it covers. 0 hides it. Default: 1. */
  readonly span?: Responsive<number>;
  /** The columns to skip before it, or with `{ x, y }`, a shift after layout. Default: 0. */
  readonly offset?: Responsive<number> | Position;
  /** The columns to skip before it, for when `offset` is a shift. Default: 0. */
  readonly gridColOffset?: Responsive<number>;
  /** A lower one comes first. Default: 0. */
  readonly order?: Responsive<number>;
}

const Host = /* @__PURE__ */ hostComponent<object>(gridCol);

/** A cell of a GridRow. It lays its content out as a Column does. */
export function GridCol({ offset, ...props }: GridColProps): ReactElement {
  const isShift = isRecord(offset) && ('x' in offset || 'y' in offset);
  return <Host {...(isShift ? { offset } : { gridColOffset: offset })} {...props} />;
}
