import { SCROLLING } from '../scroll/behaviour';
import type { Node } from '../tree/node';
import type { Contact, Recogniser } from '../tree/recogniser';
import { itemDrag } from './item-drag';
import type { MakeRoom } from './make-room';
import type { Selection } from './selection';

interface Abilities {
  readonly selection: Selection | undefined;
  readonly drags: boolean;
  readonly room?: MakeRoom | undefined;
}

/** The gestures that a press in a List or Grid may become. */
export function itemGestures(
  node: Node,
  contact: Contact,
  { selection, drags, room }: Abilities,
): Recogniser[] {
  const scrolling = SCROLLING.recognisers(node, contact);
  // A press on the scroll bar is not meant for the items under it.
  if (scrolling.some((each) => each.urgent)) return scrolling;
  return [
    ...scrolling,
    ...(selection?.recognisers(contact) ?? []),
    ...(drags ? itemDrag(node, contact, room) : []),
  ];
}
