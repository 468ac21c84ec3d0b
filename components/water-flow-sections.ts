import { useCallback, useSyncExternalStore } from 'react';
import { isRecord, wholeNumber } from '../src/values/parser';
import type { Edges, Length } from './values';

/** A run of a WaterFlow's items that has lanes of its own. */
export interface SectionOptions {
  /** How many items it has. */
  readonly itemsCount: number;
  /** How many equal lanes it has. Default: 1. */
  readonly crossCount?: number;
  /** Default: that of the WaterFlow. */
  readonly columnsGap?: Length;
  /** Default: that of the WaterFlow. */
  readonly rowsGap?: Length;
  /** The room around it. A percentage is of the WaterFlow's width. Default: 0. */
  readonly margin?: Length | Edges;
  /** Gives an item's length in vp, by its index in the WaterFlow. A jump then builds no item on its way. Default: none. */
  readonly onGetItemMainSizeByIndex?: (index: number) => number;
}

/** Sections that can be edited in place. An edit returns false, and does nothing, if an `itemsCount` is invalid. */
export class WaterFlowSections {
  private sections: readonly SectionOptions[] = [];
  private readonly listeners = new Set<() => void>();

  /** Like an array's `splice`. Default: it removes all from `start` on, and adds none. */
  splice(start: number, deleteCount = Infinity, sections: readonly SectionOptions[] = []): boolean {
    const given: unknown = sections;
    const counts = (each: unknown): boolean =>
      isRecord(each) && wholeNumber(each.itemsCount, []) !== undefined;
    if (!Array.isArray(given) || !given.every(counts)) return false;
    const next = [...this.sections];
    next.splice(start, deleteCount, ...sections.map((each) => ({ ...each })));
    this.sections = next;
    for (const listener of this.listeners) listener();
    return true;
  }

  push(section: SectionOptions): boolean {
    return this.splice(this.length(), 0, [section]);
  }

  /** Replaces a section. A negative index counts from the end. */
  update(sectionIndex: number, section: SectionOptions): boolean {
    return this.splice(sectionIndex, 1, [section]);
  }

  /** Copies of the sections. */
  values(): SectionOptions[] {
    return this.sections.map((each) => ({ ...each }));
  }

  length(): number {
    return this.sections.length;
  }

  /** The sections as they are now. An edit replaces this array. */
  get snapshot(): readonly SectionOptions[] {
    return this.sections;
  }

  /** Calls back after each edit, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}

/** The sections of a WaterFlowSections, kept up to date. It goes by shape, so that an app without one ships no class. */
export function useSections(given: unknown): readonly SectionOptions[] | undefined {
  const store = isRecord(given) && 'subscribe' in given ? (given as unknown as WaterFlowSections) : undefined;
  const subscribe = useCallback(
    (listener: () => void) => store?.subscribe(listener) ?? (() => undefined),
    [store],
  );
  return useSyncExternalStore(subscribe, () => store?.snapshot);
}
