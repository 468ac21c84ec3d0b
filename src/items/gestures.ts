import { SCROLLING } from '../scroll/behaviour';
import type { Node } from '../tree/node';
import type { Contact, Recogniser } from '../tree/recogniser';
import { itemDrag, type DragOptions } from './item-drag';
import type { Selection } from './selection';

interface Abilities extends DragOptions {
  readonly selection: Selection | undefined;
  readonly drags: boolean;
}

/** The gestures that a press in a List or Grid may become. */
export function itemGestures(
  node: Node,
  contact: Contact,
  { selection, drags, ...options }: Abilities,
): Recogniser[] {
  const scrolling = SCROLLING.recognisers(node, contact);
  // A press on the scroll bar is not meant for the items under it.
  if (scrolling.some((each) => each.urgent)) return scrolling;
  return [
    ...scrolling,
    ...(selection?.recognisers(contact) ?? []),
    ...(drags ? itemDrag(node, contact, options) : []),
  ];
}
