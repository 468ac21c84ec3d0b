import { hitTest } from '../input/hit-test';
import { solveWrapper } from '../layout/overlay';
import { toVp, type Point } from '../tree/geometry';
import { defineKind } from '../tree/kind';
import type { Node } from '../tree/node';
import type { Contact, Pointer, Recogniser } from '../tree/recogniser';
import { indexNear, insertionIndex } from './drop-index';
import { EdgeScroll } from './edge-scroll';
import { itemsOf } from './items';
import type { MakeRoom } from './make-room';

/** Where the pointer of a drag is, in vp from the window's corner. */
export type ItemDragInfo = Point;

/** How long a pointer rests on an item before it picks it up, in milliseconds, and how far it may stray, in vp. */
const LONG_PRESS = 500;
const STRAY = 15;

export const DRAG_HANDLERS = [
  'onItemDragEnter',
  'onItemDragLeave',
  'onItemDragMove',
  'onItemDragStart',
  'onItemDrop',
  'onItemMove',
  'onPreviewEnd',
  'onPreviewMove',
  'onPreviewStart',
];

export interface DragOptions {
  /** The item under the pointer, if its own `onDragStart` stands in for the container's `onItemDragStart`. */
  readonly grip?: Node | undefined;
  readonly room?: MakeRoom | undefined;
}

/** What follows the pointer. It is rendered into the window, over the app. */
export const dragPreview = defineKind({ name: 'DragPreview', props: {}, solve: solveWrapper });

function takesDrops({ kind, props }: Node): boolean {
  const listens = props.onItemDrop ?? props.onItemDragEnter ?? props.onItemDragMove ?? props.onItemDragLeave;
  return kind.lazy === true && listens !== undefined;
}

/** An item on its way from the container that it was picked up in to the one that it is dropped on. */
class ItemDrag {
  private target: Node | undefined;
  private insertIndex = -1;
  private done = false;
  private readonly edges = new EdgeScroll(() => this.move(this.point));

  constructor(
    private readonly source: Node,
    private readonly item: Node,
    private lastIndex: number,
    private point: Point,
    private readonly room: MakeRoom | undefined,
  ) {}

  /** It follows the item through changes to the data, for as long as the item is mounted. */
  private get index(): number {
    return (this.lastIndex = itemsOf(this.source).built.get(this.item) ?? this.lastIndex);
  }

  /** Returns false if the app has no preview for it, which refuses the drag. */
  begin(grip: Node | undefined): boolean {
    const { source } = this;
    const preview = grip ? this.tell(grip, 'onDragStart') : this.tell(source, 'onItemDragStart', this.index);
    return this.tell(source, 'onPreviewStart', preview) === true;
  }

  move(point: Point): void {
    const { source, target: before, room, index } = this;
    if (this.done) return;
    this.point = point;
    source.root.pipeline.refresh();
    const target = hitTest(source.root.page, point).find((node) => node === source || takesDrops(node));
    this.target = target;
    if (target === source) this.insertIndex = indexNear(source, point, room);
    else this.insertIndex = target ? insertionIndex(target, point) : -1;

    this.tell(source, 'onPreviewMove');
    if (before && before !== target) this.tell(before, 'onItemDragLeave', this.indexIn(before));
    if (target && before !== target) this.tell(target, 'onItemDragEnter');
    if (target) this.tell(target, 'onItemDragMove', this.indexIn(target), this.insertIndex);
    room?.preview({ from: index, to: target === source ? this.insertIndex : index });
    this.edges.follow(target, point);
  }

  drop(cancelled: boolean): void {
    const { source, index, insertIndex } = this;
    const target = cancelled ? undefined : this.target;
    this.done = true;
    this.edges.stop();
    this.room?.preview(undefined);
    this.tell(source, 'onPreviewEnd');
    if (target === source) {
      const refused =
        insertIndex !== index && source.root.call(source, 'onItemMove', index, insertIndex) === false;
      this.tell(source, 'onItemDrop', index, insertIndex, !refused);
      return;
    }
    if (target) this.tell(target, 'onItemDrop', -1, insertIndex, true);
    this.tell(source, 'onItemDrop', index, -1, target !== undefined);
  }

  /** To another container the item has no index. */
  private indexIn(container: Node): number {
    return container === this.source ? this.index : -1;
  }

  private tell(node: Node, handler: string, ...args: unknown[]): unknown {
    const info: ItemDragInfo = { x: toVp(node, this.point.x), y: toVp(node, this.point.y) };
    return node.connected ? node.root.call(node, handler, info, ...args) : undefined;
  }
}

/** Recognises a long press on one of a container's items, which picks it up. */
export function itemDrag(container: Node, contact: Contact, { grip, room }: DragOptions): Recogniser[] {
  const { root } = container;
  const item = contact.path.find((node) => node.container === container);
  if (!item || !(grip ?? container.props.onItemDragStart)) return [];
  let last: Pointer = contact.down;
  let drag: ItemDrag | undefined;

  const cancelTimer = root.clock.at(root.clock.now + LONG_PRESS, () => {
    const index = itemsOf(container).built.get(item);
    drag = index === undefined ? undefined : new ItemDrag(container, item, index, last, room);
    if (drag?.begin(grip)) contact.claim(recogniser);
  });
  const recogniser: Recogniser = {
    wants(pointer) {
      last = pointer;
      if (Math.hypot(pointer.x - contact.down.x, pointer.y - contact.down.y) > STRAY * root.units.vp)
        cancelTimer();
      return false;
    },
    start: (pointer) => drag?.move(pointer),
    move: (pointer) => drag?.move(pointer),
    end: (_pointer, velocity) => drag?.drop(velocity === undefined),
    drop: cancelTimer,
  };
  return [recogniser];
}
