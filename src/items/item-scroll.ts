import type { ScrollAxis } from '../scroll/axis';
import type { IndexedContent } from '../scroll/content';
import { SCROLL_HANDLERS, SCROLL_PROPS } from '../scroll/props';
import { scrollableOf } from '../scroll/scrollable-of';
import { placesChanged } from '../tree/dirty';
import type { Node } from '../tree/node';
import { layoutProp } from '../tree/schema';
import { sameValue } from '../values/equal';
import { wholeNumber } from '../values/parser';
import { Demand } from './demand';
import { itemsOf } from './items';
import type { Lines } from './lines';
import { Strip, type StripLayout } from './strip';

/** The props of List, Grid and WaterFlow. */
export const ITEM_SCROLL_PROPS = { ...SCROLL_PROPS, cachedCount: layoutProp(wholeNumber, 1) };

export const ITEM_HANDLERS = [...SCROLL_HANDLERS, 'onScrollIndex'];

/** The indexes that a container has in view, and the last that it told the app. */
export class VisibleIndexes {
  /** The first and the last, and in a List the one at the centre. Empty while there are no items. */
  current: readonly number[] = [];
  private reported: readonly number[] = [];

  constructor(private readonly node: Node) {}

  itemAt(index: number): Node | undefined {
    const [first = 0, last = -1] = this.current;
    return (index >= first && index <= last && itemsOf(this.node).at(index)) || undefined;
  }

  /** Fires onScrollIndex if they have changed. Returns whether the last one has, with the end in view. */
  report(): boolean {
    const { current, reported, node } = this;
    if (sameValue(current, reported)) return false;
    this.reported = current;
    if (current.length > 0) node.root.call(node, 'onScrollIndex', ...current);
    return current[1] !== reported[1] && scrollableOf(node)?.axes[0]?.position.atEnd === true;
  }
}

/** What a container that is laid out as a strip of lines keeps between layouts. */
export class StripState<Kind extends Lines> {
  readonly strip = new Strip();
  readonly demand = new Demand();
  /** The lines of the last layout. */
  lines: Kind | undefined;

  /** Lays the lines out, lets `place` place them, and asks for the items that this takes. */
  arrange<Result>(
    lines: Kind,
    axis: ScrollAxis,
    view: { readonly viewport: number; readonly cached: number; readonly goal?: ScrollAxis['goal'] },
    place: (layout: StripLayout) => Result,
  ): Result {
    this.lines = lines;
    this.demand.begin();
    const layout = this.strip.arrange(lines, axis, view.viewport, view.cached, view.goal);
    // Items that were only walked past are not needed once the walk is done, and will not be made again.
    if (!layout.draft && !layout.detoured) this.demand.begin();
    else if (!layout.draft && axis.goal) axis.root.pipeline.afterPaint(() => placesChanged(axis.owner.node));
    const placed = place(layout);
    this.demand.send(layout.draft, layout.steady);
    return placed;
  }

  indexed(habits: Pick<IndexedContent, 'defaultAlign' | 'showsCutEdge'>): IndexedContent {
    return {
      ...habits,
      spanOf: (index, inner) => {
        const { lines, strip } = this;
        // A first effect runs before any lazy item is built, so there is nothing to estimate from.
        const range = strip.known.length > 0 ? lines?.rangeOf({ index, inner }) : undefined;
        return lines && range && strip.spanOf(lines, range);
      },
      insetsFor: (index, inner) => this.lines?.insetsFor({ index, inner }) ?? [0, 0],
    };
  }
}
