import {
  memo,
  use,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { RootContext } from '../host-config/react-root';
import { lazyItem, lazyRange, type LazyHandle } from '../src/items/lazy';
import { describe } from '../src/values/describe';
import { wholeNumber } from '../src/values/parser';
import { firstTouched, readBatch, RELOAD } from './data-operations';
import { listenerFor, type IDataSource } from './data-source';
import { hostType } from './host-component';
import { afterBatch, firstDifference, relocate, type Entry } from './lazy-entries';

export interface LazyForEachProps<Item> {
  /** An array, or a source that tells of its changes. Required. */
  readonly dataSource: readonly Item[] | IDataSource<Item>;
  /** An item's identity, which its state follows. Default: its index, or its place as a source's changes move it. */
  readonly keyGenerator?: (item: Item, index: number) => string | number;
  /** Renders one component for an item. Required. */
  readonly children: (item: Item, index: number) => ReactNode;
}

interface Mounted {
  readonly entries: readonly Entry[];
  /** The number of items when the entries were last checked. */
  readonly count: number;
  /** Rises with each notification, since a source may change an item in place. */
  readonly revision: number;
  /** The last key that was made up for an item, where there is no keyGenerator. */
  readonly serial: number;
}

interface RangeProps {
  readonly ref: Ref<LazyHandle>;
  readonly count: number;
  readonly children: ReactNode;
  onDemand(indexes: readonly number[]): void;
}

interface ItemProps {
  readonly item: unknown;
  readonly index: number;
  readonly revision: number;
  render(item: unknown, index: number): ReactNode;
}

const Range = /* @__PURE__ */ hostType<RangeProps>(lazyRange);
const Indexed = /* @__PURE__ */ hostType<{ index: number; children: ReactNode }>(lazyItem);

/** Scrolling renders only the items that enter. */
const LazyItem = /* @__PURE__ */ memo(function LazyItem({ item, index, render }: ItemProps): ReactElement {
  return <Indexed index={index}>{render(item, index)}</Indexed>;
});

function isArray<Item>(source: LazyForEachProps<Item>['dataSource']): source is readonly Item[] {
  return Array.isArray(source);
}

function countOf<Item>({ dataSource, children }: LazyForEachProps<Item>): unknown {
  if (typeof children !== 'function') {
    throw new TypeError(
      '<LazyForEach> needs a function as its child: {(item, index) => <ListItem>…</ListItem>}.',
    );
  }
  if (isArray(dataSource)) return dataSource.length;
  if (typeof (dataSource as Partial<IDataSource<Item>> | undefined)?.totalCount === 'function')
    return dataSource.totalCount();
  throw new TypeError(
    `<LazyForEach> needs an array or an IDataSource as its dataSource, but got ${describe(dataSource)}.`,
  );
}

/** Mounts only the items that the List, ListItemGroup, Grid, WaterFlow or Swiper around it needs. Elsewhere, all. */
export function LazyForEach<Item>(props: LazyForEachProps<Item>): ReactElement {
  const { dataSource, keyGenerator, children: render } = props;
  const root = use(RootContext);
  const host = useRef<LazyHandle>(null);
  const [mounted, setMounted] = useState<Mounted>({ entries: [], count: 0, revision: 0, serial: 0 });

  const given = countOf(props);
  const count = wholeNumber(given, []) ?? 0;
  if (count !== given)
    root?.warn(`<LazyForEach> got an invalid totalCount(): ${describe(given)}. It uses ${count}.`);
  const itemAt = (index: number): Item =>
    isArray(dataSource) ? (dataSource[index] as Item) : dataSource.getData(index);
  const keyAt = keyGenerator && ((index: number) => String(keyGenerator(itemAt(index), index)));
  const entries = relocate(mounted.entries, count, count - mounted.count, keyAt);
  if (entries !== mounted.entries || (count !== mounted.count && entries.length > 0))
    setMounted({ ...mounted, entries, count });

  const last = useRef({ dataSource, count });
  useLayoutEffect(() => {
    const before = last.current;
    last.current = { dataSource, count };
    if (before.dataSource === dataSource) return;
    host.current?.edited(() => {
      if (isArray(before.dataSource) && isArray(dataSource))
        return firstDifference(before.dataSource, dataSource);
      // Sources cannot be compared, but one of the same size is most likely the same one, written inline.
      return before.count === count ? count : 0;
    });
  }, [dataSource, count]);

  useLayoutEffect(() => {
    if (isArray(dataSource)) return;
    const listener = listenerFor((told) => {
      const batch = readBatch(told);
      if (!batch)
        root?.warn(`<LazyForEach> got an invalid notification: ${describe(told)}. It reloads its data.`);
      const operations = batch ?? RELOAD;
      host.current?.edited(() => firstTouched(operations));
      setMounted((current) => ({
        ...current,
        entries: afterBatch(current.entries, operations),
        revision: current.revision + 1,
      }));
    });
    dataSource.registerDataChangeListener(listener);
    // Data that arrived after the render, or while Activity hid it, was told to nobody.
    setMounted((current) => ({ ...current, revision: current.revision + 1 }));
    return () => dataSource.unregisterDataChangeListener(listener);
  }, [dataSource, root]);

  function mount(indexes: readonly number[]): void {
    setMounted((current) => {
      const total = wholeNumber(countOf(props), []) ?? 0;
      const keys = new Map(current.entries.map(({ index, key }) => [index, key]));
      let { serial } = current;
      const keyOf = (index: number): string => keyAt?.(index) ?? keys.get(index) ?? String(++serial);
      const next = indexes.filter((index) => index < total).map((index) => ({ index, key: keyOf(index) }));
      return { ...current, entries: next, count: total, serial };
    });
  }

  const uses = new Map<string, number>();
  return (
    <Range ref={host} count={count} onDemand={mount}>
      {entries.map(({ index, key }) => {
        const repeat = uses.get(key) ?? 0;
        uses.set(key, repeat + 1);
        if (repeat > 0)
          root?.warn(
            `<LazyForEach> has the duplicate key ${describe(key)}. Such items may swap or lose their state.`,
          );
        return (
          <LazyItem
            key={`${repeat}:${key}`}
            item={itemAt(index)}
            index={index}
            revision={mounted.revision}
            render={render}
          />
        );
      })}
    </Range>
  );
}
