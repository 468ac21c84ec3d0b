import { alignChild, fitChildren } from '../../layout/overlay';
import { dragsAlong } from '../../scroll/drag';
import { pulls } from '../../scroll/pull';
import type { Box } from '../../tree/box';
import { defineKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import type { Contact, Recogniser } from '../../tree/recogniser';
import { slotOf } from '../../tree/slot';
import { placeHeader, spinHeader } from './header';
import { REFRESH_PROPS, type RefreshAttrs } from './props';
import { Puller, type RefreshNode } from './puller';

function contentOf(node: Node): Node[] {
  return node.children.filter((child) => !slotOf(child));
}

function arrange(node: RefreshNode, box: Box): readonly Node[] {
  const distance = Math.min(node.state.slide.value, box.y.inner);
  const content = contentOf(node);
  for (const child of content) {
    alignChild(child, box, 'Top', node.rtl);
    child.slotY += distance;
  }
  return distance > 0 ? [...placeHeader(node, box, distance), ...content] : content;
}

/** A pull on content that does not scroll. A container that does is asked first, and passes its steps on. */
function pullDrag({ state, root }: RefreshNode, { down }: Contact): Recogniser[] {
  if (down.type === 'mouse') return [];
  let last = down;
  return [
    {
      wants: (pointer) =>
        (pointer.y > down.y || state.isOpen) && dragsAlong({ dimension: 'y', root }, down, pointer),
      start: () => state.grab(),
      move(pointer) {
        state.drag(pointer.y - last.y);
        last = pointer;
      },
      end: (_, velocity) => state.release(velocity?.y),
    },
  ];
}

export const refresh = defineKind<RefreshAttrs, Puller>({
  name: 'Refresh',
  props: REFRESH_PROPS,
  handlers: ['onChange', 'onOffsetChange', 'onRefreshing', 'onStateChange'],
  single: true,
  clips: true,
  createState(node) {
    const puller = new Puller(node);
    pulls.set(node, puller);
    return puller;
  },
  update: ({ state }, previous) => state.update(previous),
  dispose: ({ state }) => state.slide.stop(),
  solve: (node, box) => fitChildren(contentOf(node), box),
  arrange,
  finish: spinHeader,
  recognisers: pullDrag,
  press({ state }, key) {
    if (key === 'F5') state.start();
    return key === 'F5';
  },
});
