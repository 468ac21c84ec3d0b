import { dragsAlong } from '../../../scroll/drag';
import { ARROWS } from '../../../scroll/keys';
import type { Semantics } from '../../../tree/kind';
import { ancestry, type Node } from '../../../tree/node';
import type { Contact, Recogniser } from '../../../tree/recogniser';
import { slotted } from '../../../tree/slot';
import { SIDES, type Side } from './props';
import { swipeOf, type Swipe } from './swipe';

/** A drag across the List. One toward a side that has nothing is left to the containers around the item. */
export function swipeDrag(item: Node, { down }: Contact): Recogniser[] {
  const swipe = swipeOf(item);
  if (!swipe) return [];
  const { dimension } = swipe;
  const uncovers = (move: number): boolean =>
    swipe.slide.value > 0 || swipe.reachOf(swipe.sideFor(move)).limit > 0;
  let last = down;
  return [
    {
      wants: (pointer) =>
        item.connected &&
        swipeOf(item) === swipe &&
        dragsAlong({ dimension, root: item.root }, down, pointer) &&
        uncovers(pointer[dimension] - down[dimension]),
      start: () => swipe.grab(),
      move(pointer) {
        swipe.drag(pointer[dimension] - last[dimension]);
        last = pointer;
      },
      end: (_, velocity) => swipe.release(velocity?.[dimension]),
    },
  ];
}

/** The side whose action the Delete key runs: the open one, or else the end or the start. */
function deletingSide({ item, state, side }: Swipe): Side | undefined {
  const sides = state === 'COLLAPSED' ? (['end', 'start'] as const) : state === 'EXPANDED' ? [side] : [];
  return sides.find((each) => item.attrs.swipeAction?.[each]?.onAction);
}

function openByKey(swipe: Swipe, side: Side): boolean {
  const { item } = swipe;
  if (swipe.reachOf(side).actions === 0) return false;
  // The focus waits until the actions are in view, or it would scroll the containers around them.
  swipe.open(side, 0, () => {
    const actions = slotted(item, side);
    const { focus } = item.root;
    if (actions && focus.node && ancestry(focus.node).includes(item)) focus.request(actions);
    swipe.noteListOffset();
  });
  return true;
}

function closeByKey(swipe: Swipe): boolean {
  const { item } = swipe;
  const { focus } = item.root;
  const actions = slotted(item, swipe.side);
  if (actions && focus.node && ancestry(focus.node).includes(actions)) focus.request(item);
  swipe.close();
  return true;
}

/** An arrow moves the item as a finger would in that direction. Escape closes it, and Delete runs its action. */
export function pressSwipeKey(item: Node, key: string): boolean {
  const swipe = swipeOf(item);
  if (!swipe || swipe.held) return false;
  const closed = swipe.state === 'COLLAPSED';
  if (key === 'Escape') return !closed && closeByKey(swipe);
  if (key === 'Delete') {
    const side = deletingSide(swipe);
    if (side) swipe.act(side);
    return side !== undefined;
  }
  const [dimension, direction = 0] = ARROWS.get(key) ?? [];
  if (dimension !== swipe.dimension) return false;
  const side = swipe.sideFor(direction);
  return closed ? openByKey(swipe, side) : side === swipe.side || closeByKey(swipe);
}

/** Makes an item with actions a stop of the Tab key, and names the keys that it takes. */
export function swipeKeysOf(item: Node): Semantics | undefined {
  const swipe = swipeOf(item);
  if (!swipe) return undefined;
  const sides = SIDES.filter((side) => slotted(item, side));
  const keys = [...ARROWS]
    .filter(
      ([, [dimension, direction]]) =>
        dimension === swipe.dimension && sides.includes(swipe.sideFor(direction)),
    )
    .map(([key]) => key);
  if (SIDES.some((side) => swipe.item.attrs.swipeAction?.[side]?.onAction)) keys.push('Delete');
  return keys.length > 0 ? { tabindex: 0, 'aria-keyshortcuts': keys.join(' ') } : undefined;
}
