import { itemsOf } from '../../items/items';
import type { NodeHandle } from '../../tree/handle';
import { modulo } from '../../values/numbers';
import { callback, wholeNumber } from '../../values/parser';
import type { SwiperNode } from './pager';

/** The ref of a Swiper. */
export interface SwiperController extends NodeHandle {
  /** Turns to the next page, with an animation. */
  showNext(): void;
  /** Turns to the previous page, with an animation. */
  showPrevious(): void;
  /** Goes to a page, or to the first if there is no such page. Default: without an animation. */
  changeIndex(index: number, useAnimation?: boolean): void;
  /** Ends a turn at once, on the page that it was heading for, and then calls back. */
  finishAnimation(callback?: () => void): void;
}

function goTo(node: SwiperNode, page: number, animated: boolean): void {
  const { state } = node;
  const { lines } = state;
  const index = lines?.groupOf(page) ?? page;
  const from = state.indexAmong(itemsOf(node).count);
  state.events.startAt(from);
  if (animated) return void state.turnBy(index - from);
  if (!state.allows(index)) return;
  const passed = lines ? lines.stopFrom(lines.home + index, index - from) - lines.home - index : 0;
  state.jumpTo(modulo(index + passed, itemsOf(node).count));
}

/** Goes to a page, which the app may have added just before the call. Failing that, it goes to `fallback`. */
export function changeIndex(node: SwiperNode, index: number, animated: boolean, fallback?: number): void {
  const { pipeline } = node.root;
  if (!node.connected) return;
  pipeline.refresh();
  if (index < itemsOf(node).count) return goTo(node, index, animated);

  const from = node.state.index;
  const retry = (): void => {
    const { count } = itemsOf(node);
    const target = index < count ? index : fallback;
    // A later call, or a new `index` prop, has the last word.
    if (node.connected && count > 0 && target !== undefined && node.state.index === from)
      goTo(node, target, animated);
  };
  // One round lets React commit, and the next sees the result.
  pipeline.catchUp();
  pipeline.afterLayout(() => pipeline.afterLayout(retry));
}

export function createController(node: SwiperNode): Omit<SwiperController, keyof NodeHandle> {
  const { state, root } = node;
  return {
    showNext: () => void state.turnBy(1),
    showPrevious: () => void state.turnBy(-1),
    changeIndex: (index, animated) => changeIndex(node, wholeNumber(index, []) ?? 0, animated === true, 0),
    finishAnimation(given) {
      if (!node.connected) return;
      if (state.scrollable.axes.some((axis) => axis.motion)) state.finish();
      const done = callback(given);
      if (done) root.pipeline.afterPaint(() => root.guard(done));
    },
  };
}
