import type { ReactNode } from 'react';
import { add, placeOf, Block, type Place } from '../ui/block';
import { ComponentStatement } from '../ui/component';
import { warn } from '../window';
import { hotState } from './hot';
import type { Instance } from './instance';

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
    instance.pool.close();
    this.block?.dispose();
  }

  private build(): void {
    const { self, definition } = this.instance;
    const method = (name: string): unknown => (self[name] as (() => unknown) | undefined)?.bind(self);
    const build = method('build') as () => void;
    if (self.pageTransition) warn(`${this.instance.label} has a pageTransition(), which is not supported.`);
    if (!self.onMeasureSize && !self.onPlaceChildren) return build();
    const layout = { onMeasureSize: method('onMeasureSize'), onPlaceChildren: method('onPlaceChildren') };
    add(
      new ComponentStatement(
        placeOf(definition.at),
        definition.at,
        'CustomLayout',
        (recorder) => recorder.create(layout),
        build,
      ),
    );
  }
}
