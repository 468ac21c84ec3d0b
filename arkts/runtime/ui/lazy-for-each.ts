import { createElement, type ReactNode } from 'react';
import { LazyForEach, type IDataSource, type LazyForEachProps } from '../../../index';
import { add, placeOf } from './block';
import { record, type Describe } from './calls';
import { Loop, warnOfAttributes, type Generator } from './for-each';
import { Mount } from './Mount';

/** The container decides which items exist, so React mounts them. An item is built once for as long as its key stays. */
class Lazy extends Loop {
  private props: LazyForEachProps<unknown> | undefined;

  protected update(): void {
    const calls = this.read(() => record(this.describe));
    const [dataSource, generate, keyGenerator] = calls.args as [
      IDataSource<unknown>,
      Generator,
      Generator<string>?,
    ];
    warnOfAttributes(calls, 'LazyForEach', this.at);
    const children: Generator<ReactNode> = (item, index) =>
      createElement(Mount, { place: this.place, build: () => generate(item, index) });
    this.props = { dataSource, keyGenerator, children };
  }

  protected render(): ReactNode {
    return createElement(LazyForEach<unknown>, this.props);
  }
}

export function lazyForEach(at: string, describe: Describe): void {
  add(new Lazy(placeOf(at), at, describe));
}
