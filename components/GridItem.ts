import { gridItem } from '../src/kinds/grid/props';
import type { SelectableProps } from './ListItem';
import { hostComponent } from './host-component';

export interface GridItemProps extends SelectableProps {
  /** Its first row, from 0. Default: the next free cell. */
  readonly rowStart?: number;
  /** Its last row. Default: its first. */
  readonly rowEnd?: number;
  /** Its first column, from 0. Default: the next free cell. */
  readonly columnStart?: number;
  /** Its last column. Default: its first. */
  readonly columnEnd?: number;
}

/** An item of a Grid. It holds one child. */
export const GridItem = /* @__PURE__ */ hostComponent<GridItemProps>(gridItem);
