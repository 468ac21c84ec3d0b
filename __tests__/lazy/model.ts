/** Where every item of a List or Grid lies in its content, worked out in full and with no laziness. */

export interface Item {
  readonly id: string;
  readonly length: number;
}

/** `length` is that of its header, and its footer has half of that. */
export interface Group extends Item {
  readonly items: readonly Item[];
}

export interface Shape {
  readonly lanes: number;
  readonly gap: number;
  /** The blank at each end. */
  readonly blank: number;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Content {
  readonly places: ReadonlyMap<string, Span & { readonly lane: number }>;
  /** The line of each item, and the whole of each group. */
  readonly lines: ReadonlyMap<string, Span>;
  readonly length: number;
}

export function isGroup(entry: Item): entry is Group {
  return 'items' in entry;
}

export function contentOf(entries: readonly Item[], { lanes, gap, blank }: Shape): Content {
  const places = new Map<string, Span & { lane: number }>();
  const lines = new Map<string, Span>();

  function stackItems(items: readonly Item[], from: number): number {
    let end = from;
    for (let first = 0; first < items.length; first += lanes) {
      const line = items.slice(first, first + lanes);
      const start = first > 0 ? end + gap : from;
      end = start + Math.max(...line.map((item) => item.length));
      for (const [lane, { id, length }] of line.entries()) {
        places.set(id, { start, end: start + length, lane });
        lines.set(id, { start, end });
      }
    }
    return end;
  }

  function stackGroup({ id, length, items }: Group, start: number): number {
    const end = stackItems(items, start + length) + length / 2;
    places.set(`${id}-header`, { start, end: start + length, lane: 0 });
    places.set(`${id}-footer`, { start: end - length / 2, end, lane: 0 });
    lines.set(id, { start, end });
    return end;
  }

  /** Among groups, an item has a line to itself. */
  function stackEntry(before: number, entry: Item, index: number): number {
    const start = index > 0 ? before + gap : before;
    return isGroup(entry) ? stackGroup(entry, start) : stackItems([entry], start);
  }

  const end = entries.some(isGroup) ? entries.reduce(stackEntry, blank) : stackItems(entries, blank);
  return { places, lines, length: end + blank };
}
