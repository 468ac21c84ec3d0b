import Yoga, { Direction, FlexDirection, type Node } from 'yoga-layout';
import type { Shape } from '../harness/geometry';
import { COLUMNS, ROW_HEIGHT, ROWS, times, weightAt, WINDOW } from './boxes';

/** The tree of `Boxes` in bare Yoga. It keeps its nodes, because asking Yoga for a child is slow. */
export class YogaBoxes {
  private readonly root = Yoga.Node.create();
  readonly rows: readonly { readonly node: Node; readonly boxes: readonly Node[] }[];

  constructor() {
    this.root.setWidth(WINDOW.width);
    this.rows = times(ROWS, (row) => {
      const node = Yoga.Node.create();
      node.setFlexDirection(FlexDirection.Row);
      this.root.insertChild(node, row);
      const boxes = times(COLUMNS, (column) => {
        const box = Yoga.Node.create();
        box.setFlex(weightAt(row, column));
        box.setHeight(ROW_HEIGHT);
        node.insertChild(box, column);
        return box;
      });
      return { node, boxes };
    });
  }

  solve(): void {
    this.root.calculateLayout(undefined, undefined, Direction.LTR);
  }

  read(): Shape[] {
    const shapes: Shape[] = [];
    for (const { node, boxes } of this.rows) {
      const top = node.getComputedTop();
      for (const box of boxes) {
        shapes.push({
          x: box.getComputedLeft(),
          y: top + box.getComputedTop(),
          width: box.getComputedWidth(),
          height: box.getComputedHeight(),
        });
      }
    }
    return shapes;
  }

  free(): void {
    this.root.freeRecursive();
  }
}
