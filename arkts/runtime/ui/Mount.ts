import { useInsertionEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { flush, hold, nextOrder, schedule } from '../state/scheduler';
import { enter } from '../window';
import { Block, type Place } from './block';

interface MountProps {
  readonly place: Place;
  /** Runs once. */
  build(): unknown;
}

/** A block that lasts as long as React shows it: a page, a lazy item, or a builder that was passed to a component. */
export function Mount({ place, build }: MountProps): ReactNode {
  // StrictMode renders twice and repeats other effects, but keeps a ref and runs an insertion effect once.
  const built = useRef<{ readonly block: Block; readonly elements: ReactNode }>(undefined);
  built.current ??= hold(() => {
    enter(place.root);
    const block = new Block(place, build);
    try {
      return { block, elements: block.elements };
    } catch (error) {
      block.dispose();
      throw error;
    }
  });
  const { block, elements } = built.current;

  useInsertionEffect(
    () => () =>
      hold(() => schedule({ order: nextOrder('computed'), label: 'A page', run: () => block.dispose() })),
    [block],
  );
  useLayoutEffect(() => {
    flush();
    return flush;
  }, []);
  return elements;
}
