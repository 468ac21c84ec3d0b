import { Demand } from '../../items/demand';
import { VisibleIndexes } from '../../items/item-scroll';
import { itemsOf } from '../../items/items';
import { Scrollable } from '../../scroll/scrollable';
import type { Box } from '../../tree/box';
import { NO_NODES, type Node } from '../../tree/node';
import { FlowLayout } from './flow-layout';
import { axisOfFlow, type FlowAttrs } from './props';

export type FlowNode = Node<FlowAttrs, FlowState>;

/** What a WaterFlow keeps between layouts. */
export class FlowState {
  readonly scrollable: Scrollable;
  readonly visible: VisibleIndexes;
  readonly demand = new Demand();
  layout: FlowLayout | undefined;
  /** The items may have changed since their lengths were checked. */
  unverified = true;
  /** What the last layout that was no draft placed. */
  placed = NO_NODES;
  private box: Box | undefined;

  constructor(private readonly node: Node<FlowAttrs>) {
    this.visible = new VisibleIndexes(node);
    this.scrollable = new Scrollable(node, {
      options: () => node.attrs,
      reversed: () =>
        node.attrs.layoutDirection.endsWith('Reverse') !== (axisOfFlow(node) === 'x' && node.rtl),
      indexed: { defaultAlign: 'START', spanOf: (index) => this.spanOf(index), insetsFor: () => [0, 0] },
      visibleItem: (index) => this.visible.itemAt(index),
      report: () => this.visible.report(),
    });
  }

  /** The places of the items in a box. Those of the last layout are kept if they still hold. */
  layoutFor(box: Box): FlowLayout {
    if (this.layout && box === this.box && !this.unverified) return this.layout;
    this.box = box;
    const fresh = new FlowLayout(this.node, box);
    const layout = this.layout?.matches(fresh) ? this.layout : fresh;
    if (layout !== fresh) layout.adopt(fresh);
    layout.verify();
    this.unverified = false;
    return (this.layout = layout);
  }

  /** Until one item is measured there is nothing to estimate by. */
  private spanOf(index: number): readonly [number, number] | undefined {
    const masonry = this.layout?.masonry;
    return masonry?.count && index < itemsOf(this.node).count ? masonry.spanOf(index) : undefined;
  }
}
