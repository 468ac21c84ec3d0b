import type { ReactNode } from 'react';
import { add, Block, type Place } from '../ui/block';
import { ComponentStatement } from '../ui/component';
import { warn } from '../window';
import { hotState } from './hot';
import type { Instance } from './instance';

/** The structs that each struct has put by for reuse, by their definition and then their `reuseId`. */
const pools = new WeakMap<Instance, Map<unknown, Map<unknown, View[]>>>();

/** Instances that have disappeared, and so keep nothing for reuse. */
export const gone = new WeakSet<Instance>();

export function poolOf(owner: Instance, definition: unknown, reuseId: unknown): View[] {
  const byDefinition = pools.get(owner) ?? new Map<unknown, Map<unknown, View[]>>();
  const byId = byDefinition.get(definition) ?? new Map<unknown, View[]>();
  const views = byId.get(reuseId) ?? [];
  pools.set(owner, byDefinition.set(definition, byId.set(reuseId, views)));
  return views;
}

/** An instance with its UI, from `aboutToAppear` to `aboutToDisappear`. */
export class View {
  block: Block | undefined;
  private hasAppeared = false;

  constructor(readonly instance: Instance) {}

  /** Builds it, the first time. */
  elements({ root, container }: Place): ReactNode[] {
    const { instance } = this;
    if (!this.block) {
      this.hasAppeared = true;
      instance.tell('aboutToAppear');
      hotState.restore(instance);
      this.block = new Block({ root, container, owner: instance }, () => this.build());
      instance.tell('onDidBuild');
    }
    return this.block.elements;
  }

  dispose(): void {
    const { instance } = this;
    if (this.hasAppeared) instance.tell('aboutToDisappear');
    hotState.forget(instance);
    instance.dispose();
    const byDefinition = pools.get(instance);
    gone.add(instance);
    this.block?.dispose();
    for (const byId of byDefinition?.values() ?? [])
      for (const view of [...byId.values()].flat()) view.dispose();
  }

  private build(): void {
    const { self, definition, label } = this.instance;
    const method = (name: string): unknown => (self[name] as (() => unknown) | undefined)?.bind(self);
    const build = method('build') as () => void;
    if (self.pageTransition) warn(`${label} has a pageTransition(), which is not supported.`);
    if (!self.onMeasureSize && !self.onPlaceChildren) return build();
    const layout = { onMeasureSize: method('onMeasureSize'), onPlaceChildren: method('onPlaceChildren') };
    add(
      definition.at,
      (place) =>
        new ComponentStatement(
          place,
          definition.at,
          'CustomLayout',
          (calls) => (calls.args = [layout]),
          build,
        ),
    );
  }
}
