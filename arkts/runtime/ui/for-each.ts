import type { ReactNode } from 'react';
import { describe } from '../../../src/values/describe';
import { warn } from '../window';
import { add, placeOf, Block, type Place } from './block';
import { record, type Calls, type Describe } from './calls';
import { Statement } from './statement';

export type Generator<Result = unknown> = (item: unknown, index: number) => Result;

/** The items of an array. As on a device, anything else shows nothing. */
export function itemsOf(array: unknown, loop: string, at: string): unknown[] {
  if (Array.isArray(array)) return Array.from(array);
  warn(`${loop} (${at}) needs an array, but got ${describe(array)}. It shows nothing.`);
  return [];
}

export function warnOfAttributes(
  { attributes }: Calls,
  loop: string,
  at: string,
  known: readonly string[] = [],
): void {
  for (const [name] of attributes)
    if (!known.includes(name)) warn(`${loop} (${at}) has no attribute named ${name}, and ignores it.`);
}

/** A statement that is told its data and its functions anew each time that it runs. */
export abstract class Loop extends Statement {
  constructor(
    place: Place,
    at: string,
    protected readonly describe: Describe,
  ) {
    super(place, at);
  }
}

class ForEach extends Loop {
  private items = new Map<string, Block>();

  protected update(): void {
    const wanted = this.read(() => this.bodies());
    const before = this.items;
    this.items = new Map([...before].filter(([key]) => wanted.has(key)));
    for (const [key, block] of before) if (!wanted.has(key)) block.dispose();
    for (const [key, body] of wanted) {
      const block = before.get(key) ?? new Block(this.place, body);
      if (before.size > 0) this.items.delete(key);
      this.items.set(key, block);
    }
  }

  protected render(): ReactNode {
    const elements: ReactNode[] = [];
    for (const block of this.items.values()) elements.push(...block.elements);
    return elements;
  }

  override forEachBlock(visit: (block: Block) => void): void {
    for (const block of this.items.values()) visit(block);
  }

  /** How to build each item, by key. */
  private bodies(): Map<string, () => unknown> {
    const calls = record(this.describe);
    const [array, generate, keyOf] = calls.args as [unknown, Generator, Generator | undefined];
    warnOfAttributes(calls, 'ForEach', this.at);
    // An item that shows its index has to be built again when that changes.
    const addsIndex = generate.length > 1 && keyOf !== undefined && keyOf.length < 2;
    const bodies = new Map<string, () => unknown>();
    itemsOf(array, 'ForEach', this.at).forEach((item, index) => {
      const own = keyOf ? String(keyOf(item, index)) : this.defaultKey(item, index);
      const key = addsIndex ? `${index}_${own}` : own;
      if (!bodies.has(key)) bodies.set(key, () => generate(item, index));
      else warn(`ForEach (${this.at}) has the duplicate key ${describe(key)}. Only its first item is shown.`);
    });
    return bodies;
  }

  private defaultKey(item: unknown, index: number): string {
    try {
      return `${index}__${JSON.stringify(item)}`;
    } catch (cause) {
      throw new TypeError(`ForEach (${this.at}) needs a key generator, since item ${index} has no JSON.`, {
        cause,
      });
    }
  }
}

export function forEach(at: string, describe: Describe): void {
  add(new ForEach(placeOf(at), at, describe));
}
