import { scrollableOf } from '../scroll/scrollable-of';
import { intersect, union, windowFrame, type Point, type RectResult } from '../tree/geometry';
import type { Mark } from '../tree/kind';
import type { Node } from '../tree/node';
import type { Contact, Recogniser } from '../tree/recogniser';
import { paintProp, type ValuesOf } from '../tree/schema';
import { boolean } from '../values/parser';
import { THEME } from '../values/theme';
import { EdgeScroll } from './edge-scroll';

/** How far the mouse travels before it draws a frame, in vp. */
const SLOP = 5;

/** The props of ListItem and GridItem. */
export const SELECTABLE_PROPS = { selectable: paintProp(boolean, true), selected: paintProp(boolean, false) };

type Selectable = Node<ValuesOf<typeof SELECTABLE_PROPS>>;

/** The items whose selection differs from their `selected` prop, because the mouse has changed it since. */
const flipped = new WeakSet<Node>();

/** An item follows its `selected` prop whenever that changes. */
export function followSelected(item: Node, previous: Node['props'] | undefined): void {
  if (previous && item.props.selected !== previous.selected) flipped.delete(item);
}

export function isSelected(item: Selectable): boolean {
  return item.attrs.selected !== flipped.has(item);
}

function select(item: Selectable, selected: boolean): void {
  if (!item.connected || !item.attrs.selectable || selected === isSelected(item)) return;
  if (!flipped.delete(item)) flipped.add(item);
  item.root.call(item, 'onSelect', selected);
}

/** The items among some children of a container, with those of its groups. */
function itemsAmong(container: Node, children: (node: Node) => readonly Node[]): Selectable[] {
  return children(container)
    .flatMap((child) => (child.kind.lazy && child.kind.accepts ? children(child) : [child]))
    .filter((node): node is Selectable => node.kind.readers.has('selectable'));
}

/** Selects a container's items by a click of the mouse, or by a frame that it draws. */
export class Selection {
  /** From the container's corner. */
  private frame: RectResult | undefined;

  constructor(private readonly container: Node) {}

  marks(): Mark[] {
    return this.frame
      ? [{ ...this.frame, color: THEME.compEmphasizeSecondary, part: 'selection-frame' }]
      : [];
  }

  /** With a modifier key, the selection so far stays, and what is clicked or framed is flipped. */
  recognisers({ down, path }: Contact): Recogniser[] {
    const { container } = this;
    const { root } = container;
    if (down.type !== 'mouse') return [];
    const all = itemsAmong(container, (node) => node.children);
    const kept = new Set(down.modified ? all.filter(isSelected) : []);
    for (const item of all) select(item, path.includes(item) !== kept.has(item));

    // The corner where it began moves with the content.
    const scrolled = (dimension: 'x' | 'y'): number => {
      const axis = scrollableOf(container)?.axis(dimension);
      return axis ? axis.sign * (axis.position.value - axis.position.corrected) : 0;
    };
    const began = { x: down.x + scrolled('x'), y: down.y + scrolled('y') };
    const edges = new EdgeScroll(() => this.frame && stretch(last));
    let last: Point = down;

    const stretch = (point: Point): void => {
      last = point;
      const corner = { x: began.x - scrolled('x'), y: began.y - scrolled('y'), width: 1, height: 1 };
      const drawn = union(corner, { x: point.x, y: point.y, width: 1, height: 1 });
      const { x, y } = windowFrame(container);
      this.show({ ...drawn, x: drawn.x - x, y: drawn.y - y });
      for (const item of itemsAmong(container, (node) => node.shown)) {
        const { width, height } = intersect(drawn, windowFrame(item));
        select(item, width * height > 0 !== kept.has(item));
      }
      edges.follow(container, point);
    };
    return [
      {
        wants: ({ x, y }) => Math.hypot(x - down.x, y - down.y) >= SLOP * root.units.vp,
        move: stretch,
        end: () => {
          edges.stop();
          this.show(undefined);
        },
      },
    ];
  }

  private show(frame: RectResult | undefined): void {
    const { width, height, root } = this.container;
    this.frame = frame && intersect(frame, { x: 0, y: 0, width, height });
    root.repaint(this.container);
  }
}
