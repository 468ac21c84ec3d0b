import { createElement, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { LazyForEach, type IDataSource } from '../../../index';
import { isObject, getTarget } from '../state/built-ins';
import { hold } from '../state/scheduler';
import { Trace } from '../state/traced';
import { add, placeOf, Block, type Place } from './block';
import { record, type Calls, type Describe } from './calls';
import { itemsOf, Loop, warnOfAttributes, type Generator } from './for-each';
import { Mount } from './Mount';

const ATTRIBUTES = ['each', 'key', 'template', 'templateId', 'virtualScroll'];

interface VirtualScrollOptions {
  readonly totalCount?: number;
  onTotalCount?(): number;
  onLazyLoading?(index: number): void;
}

/** Unlike ForEach, Repeat keeps an item's UI, and tells it of another item or index through this. */
interface RepeatItem {
  item: unknown;
  index: number;
}

const TRACED_ITEM: object = Object.defineProperties(
  {},
  { item: Trace({}, 'item'), index: Trace({}, 'index') },
);

function assign(held: RepeatItem, item: unknown, index: number): void {
  held.item = item;
  held.index = index;
}

function repeatItem(item: unknown, index: number): RepeatItem {
  return Object.assign(Object.create(TRACED_ITEM) as object, { item, index });
}

/** One run of the statement. */
interface Plan {
  readonly array: readonly unknown[];
  readonly items: readonly unknown[];
  readonly virtual: VirtualScrollOptions | undefined;
  readonly keyOf: Generator<string>;
  /** The name of an item's template, and its body. */
  readonly templateOf: Generator<readonly [string, (item: RepeatItem) => unknown]>;
}

const identities = new WeakMap<object, string>();
let lastIdentity = 0;

function defaultKey(item: unknown): string {
  if (!isObject(item)) return `=${String(item)}`;
  const target = getTarget(item);
  if (!identities.has(target)) identities.set(target, `#${++lastIdentity}`);
  return identities.get(target) as string;
}

function planOf(calls: Calls, at: string): Plan {
  warnOfAttributes(calls, 'Repeat', at, ATTRIBUTES);
  const [array] = calls.args;
  const [each] = calls.last('each') ?? [];
  const [keyOf = defaultKey] = (calls.last('key') ?? []) as [Generator<string>?];
  const [idOf] = (calls.last('templateId') ?? []) as [Generator<string>?];
  const [virtual = calls.last('virtualScroll') && {}] = (calls.last('virtualScroll') ?? []) as [
    VirtualScrollOptions?,
  ];
  const templates = new Map(
    calls.attributes.flatMap(([name, [id, body]]) => (name === 'template' ? [[id, body]] : [])),
  );
  if (!each) throw new Error(`Repeat (${at}) needs .each().`);
  return {
    array: Array.isArray(array) ? array : [],
    items: itemsOf(array, 'Repeat', at),
    virtual,
    keyOf,
    templateOf(item, index) {
      const given = idOf?.(item, index);
      const id = given !== undefined && templates.has(given) ? given : '';
      return [id, (templates.get(id) ?? each) as (item: RepeatItem) => unknown];
    },
  };
}

interface ItemProps {
  readonly place: Place;
  readonly item: unknown;
  readonly index: number;
  body(item: RepeatItem): unknown;
}

function VirtualItem({ place, item, index, body }: ItemProps): ReactElement {
  const [held] = useState(() => repeatItem(item, index));
  useLayoutEffect(() => assign(held, item, index), [held, item, index]);
  return createElement(Mount, { place, build: () => body(held) });
}

function virtualList(
  { array, items, keyOf, templateOf }: Plan,
  options: VirtualScrollOptions,
  place: Place,
): ReactElement {
  const given = options.onTotalCount?.() ?? options.totalCount ?? -1;
  const total = given >= 0 ? given : items.length;
  const dataSource: IDataSource<unknown> = {
    totalCount: () => (options.onLazyLoading ? total : Math.min(total, items.length)),
    getData(index) {
      if (!(index in array)) hold(() => options.onLazyLoading?.(index));
      return array[index];
    },
    // The statement runs again when its array changes.
    registerDataChangeListener: () => undefined,
    unregisterDataChangeListener: () => undefined,
  };
  const children: Generator<ReactElement> = (item, index) => {
    const [id, body] = templateOf(item, index);
    return createElement(VirtualItem, { key: id, place, item, index, body });
  };
  const keyGenerator = keyOf === defaultKey ? undefined : keyOf;
  return createElement(LazyForEach<unknown>, { dataSource, keyGenerator, children });
}

interface Built {
  readonly key: string;
  readonly template: string;
  readonly held: RepeatItem;
  readonly block: Block;
}

class Repeat extends Loop {
  private built: Built[] = [];
  private list: ReactElement | undefined;

  protected update(): void {
    const wanted = this.read(() => {
      const plan = planOf(record(this.describe), this.at);
      this.list = plan.virtual && virtualList(plan, plan.virtual, this.place);
      return (this.list ? [] : plan.items).map((item, index) => {
        const [template, body] = plan.templateOf(item, index);
        return { item, body, template, key: `${template}:${plan.keyOf(item, index)}` };
      });
    });

    const byKey = new Map(this.built.map((each) => [each.key, each]));
    const spare = new Set(this.built);
    const take = (found: Built | undefined): Built | undefined =>
      found && spare.delete(found) ? found : undefined;
    const kept = wanted.map(({ key }) => take(byKey.get(key)));
    const takeSpare = (template: string): Built | undefined => {
      for (const each of spare) if (each.template === template) return take(each);
      return undefined;
    };
    this.built = wanted.map(({ item, body, template, key }, index) => {
      const old = kept[index] ?? takeSpare(template);
      const held = old?.held ?? repeatItem(item, index);
      assign(held, item, index);
      return { key, template, held, block: old?.block ?? new Block(this.place, () => body(held)) };
    });
    for (const { block } of spare) block.dispose();
  }

  protected render(): ReactNode {
    return this.list ?? this.built.flatMap(({ block }) => block.elements);
  }

  override forEachBlock(visit: (block: Block) => void): void {
    for (const { block } of this.built) visit(block);
  }
}

export function repeat(at: string, describe: Describe): void {
  add(new Repeat(placeOf(at), at, describe));
}
