import { useState, type ReactElement } from 'react';
import { ListItem, Text, type DataChangeListener, type IDataSource } from 'react-arkui';
import { act, type View } from 'react-arkui/testing';

/** A source over an array, as an app would write it. */
export class Source<Item> implements IDataSource<Item> {
  readonly listeners = new Set<DataChangeListener>();

  constructor(public items: Item[]) {}

  totalCount(): number {
    return this.items.length;
  }

  getData(index: number): Item {
    if (!(index in this.items)) throw new RangeError(`No item at ${index}.`);
    return this.items[index]!;
  }

  registerDataChangeListener(listener: DataChangeListener): void {
    this.listeners.add(listener);
  }

  unregisterDataChangeListener(listener: DataChangeListener): void {
    this.listeners.delete(listener);
  }

  /** Changes the data, and then tells of it. */
  change(items: Item[], notify: (listener: DataChangeListener) => void): void {
    this.items = items;
    act(() => this.listeners.forEach(notify));
  }
}

/** A source of the numbers below `count`, which holds none of them. */
export function numbers(count: number): IDataSource<number> {
  return {
    totalCount: () => count,
    getData: (index) => index,
    registerDataChangeListener: () => undefined,
    unregisterDataChangeListener: () => undefined,
  };
}

/** A row of 50 that shows its name, and a star once it has been clicked. */
export function Starred({ name }: { readonly name: string }): ReactElement {
  const [starred, setStarred] = useState(false);
  return (
    <ListItem id={name} width="100%" height={50} onClick={() => setStarred(true)}>
      <Text>{starred ? `${name}*` : name}</Text>
    </ListItem>
  );
}

export const starred = (name: string): ReactElement => <Starred name={name} />;

/** The texts that are laid out, from the top down. */
export function texts(view: View): string {
  const shown = view.queryAllByType(Text).filter(({ rect }) => rect.height > 0);
  return shown
    .sort((a, b) => a.rect.y - b.rect.y)
    .map(({ text }) => text)
    .join(' ');
}
