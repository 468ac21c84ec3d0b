/** One change of a batch. Indexes are those from before the batch. */
export type DataOperation =
  | {
      readonly type: 'add';
      readonly index: number;
      readonly count?: number;
      readonly key?: string | readonly string[];
    }
  | { readonly type: 'delete'; readonly index: number; readonly count?: number }
  | { readonly type: 'change'; readonly index: number; readonly key?: string }
  | {
      readonly type: 'move';
      readonly index: { readonly from: number; readonly to: number };
      readonly key?: string;
    }
  | { readonly type: 'exchange'; readonly index: { readonly start: number; readonly end: number } }
  | { readonly type: 'reload' };

/** What a data source calls after it has changed its data. */
export interface DataChangeListener {
  /** Anything may have changed. Items whose keys are the same keep their state. */
  onDataReloaded(): void;
  onDataAdd(index: number): void;
  onDataDelete(index: number): void;
  onDataChange(index: number): void;
  /** The two items have swapped places. */
  onDataMove(from: number, to: number): void;
  onDatasetChange(operations: readonly DataOperation[]): void;
  /** @deprecated Use `onDataAdd`. */
  onDataAdded(index: number): void;
  /** @deprecated Use `onDataDelete`. */
  onDataDeleted(index: number): void;
  /** @deprecated Use `onDataChange`. */
  onDataChanged(index: number): void;
  /** @deprecated Use `onDataMove`. */
  onDataMoved(from: number, to: number): void;
}

/** ArkUI's source of items for a LazyForEach. */
export interface IDataSource<Item> {
  totalCount(): number;
  getData(index: number): Item;
  registerDataChangeListener(listener: DataChangeListener): void;
  unregisterDataChangeListener(listener: DataChangeListener): void;
}

/** A listener that passes every notification on as a batch. */
export function listenerFor(notify: (operations: readonly DataOperation[]) => void): DataChangeListener {
  const onDataAdd = (index: number): void => notify([{ type: 'add', index }]);
  const onDataDelete = (index: number): void => notify([{ type: 'delete', index }]);
  const onDataChange = (index: number): void => notify([{ type: 'change', index }]);
  const onDataMove = (start: number, end: number): void =>
    notify([{ type: 'exchange', index: { start, end } }]);
  return {
    onDataReloaded: () => notify([{ type: 'reload' }]),
    onDatasetChange: notify,
    onDataAdd,
    onDataDelete,
    onDataChange,
    onDataMove,
    onDataAdded: onDataAdd,
    onDataDeleted: onDataDelete,
    onDataChanged: onDataChange,
    onDataMoved: onDataMove,
  };
}
