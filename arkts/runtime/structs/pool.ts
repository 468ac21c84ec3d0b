import type { Definition } from './definition';
import type { View } from './view';

/** The reusable structs that have left one struct's UI, and wait to be used again. */
export class Pool {
  private waiting: Map<Definition, Map<unknown, View[]>> | undefined;
  private isClosed = false;

  /** Those of one kind, to take from and add to. Nothing once the pool is closed. */
  of(definition: Definition, reuseId: unknown): View[] | undefined {
    if (this.isClosed) return undefined;
    const byId = this.waiting?.get(definition) ?? new Map<unknown, View[]>();
    const views = byId.get(reuseId) ?? [];
    (this.waiting ??= new Map()).set(definition, byId.set(reuseId, views));
    return views;
  }

  close(): void {
    this.isClosed = true;
    if (!this.waiting) return;
    for (const byId of this.waiting.values()) for (const view of [...byId.values()].flat()) view.dispose();
    this.waiting = undefined;
  }
}
