import { measure, place } from '../../layout/measure';
import { Limits } from '../../tree/constraint';
import { defineKind } from '../../tree/kind';
import { setInert } from '../../tree/operations';
import { layoutProp, type ValuesOf } from '../../tree/schema';
import { slotOf, slotted } from '../../tree/slot';
import { nonNegativeLength, toPx, type Length } from '../../values/length';
import { SideBarContainerType, SideBarPosition } from '../../values/navigation-enums';
import { boolean, oneOf } from '../../values/parser';
import { dividerProp, Panes, placePane } from './panes';

/** What the content needs for `AUTO` to embed the side bar, unless the app says, in vp. */
const AUTO_CONTENT = 360;

/** How far past its narrowest a side bar is dragged before it hides, in vp. */
const HIDING = 48;

const PROPS = {
  type: layoutProp(oneOf(SideBarContainerType), 'Embed'),
  showSideBar: layoutProp(boolean, true),
  sideBarPosition: layoutProp(oneOf(SideBarPosition), 'Start'),
  sideBarWidth: layoutProp(nonNegativeLength, 240),
  minSideBarWidth: layoutProp(nonNegativeLength),
  maxSideBarWidth: layoutProp(nonNegativeLength),
  minContentWidth: layoutProp(nonNegativeLength),
  divider: dividerProp,
};

/** Its first child is the side bar, and its second the content. */
export const sideBarContainer = defineKind<ValuesOf<typeof PROPS>, { readonly panes: Panes }>({
  name: 'SideBarContainer',
  props: PROPS,
  handlers: ['onSqueeze'],
  clips: true,
  createState: (node) => ({
    panes: new Panes((excess) => excess >= HIDING * node.root.units.vp && node.root.call(node, 'onSqueeze')),
  }),
  anchors: (child) => slotOf(child) !== undefined,
  arrange(node, box) {
    const { attrs, root, rtl } = node;
    const { panes } = node.state;
    const room = box.x.inner;
    const px = (length: Length): number => toPx(length, root.units, room);
    const min = Math.min(
      px(attrs.minSideBarWidth ?? 240),
      px(attrs.maxSideBarWidth ?? attrs.minSideBarWidth ?? 240),
      room,
    );
    const embeds =
      attrs.type === 'AUTO'
        ? room >= min + px(attrs.minContentWidth ?? AUTO_CONTENT)
        : attrs.type === 'Embed';
    const max = Math.min(
      px(attrs.maxSideBarWidth ?? 280),
      room - (embeds ? px(attrs.minContentWidth ?? 0) : 0),
    );
    panes.fit({ wish: px(attrs.sideBarWidth), min, max }, rtl !== (attrs.sideBarPosition === 'End'));

    const [bar, content, extra] = node.children.filter((child) => !slotOf(child));
    if (extra) root.warn('<SideBarContainer> takes a side bar and its content. It shows no more children.');
    const stroke = px(attrs.divider?.strokeWidth ?? 1);
    const start = attrs.showSideBar && embeds ? panes.width + stroke : 0;
    placePane(content, box, panes.xOf(box, start, room - start), room - start);
    // It waits outside the box, from where it can slide in.
    placePane(bar, box, panes.xOf(box, attrs.showSideBar ? 0 : -panes.width, panes.width), panes.width);
    if (bar) setInert(bar, !attrs.showSideBar);

    panes.marks = [];
    const grip = attrs.showSideBar
      ? panes.divide(node, box, attrs.divider, stroke, slotted(node, 'splitter'))
      : [];
    const button = slotted(node, 'button');
    if (button) {
      const any = new Limits(0, Infinity, room, undefined, undefined);
      const { outer } = measure(button, { x: any, y: any }).x;
      place(button, panes.xOf(box, 0, outer), 0);
    }
    return [content, bar, ...grip, button].filter((child) => child !== undefined);
  },
  marks: ({ state }) => state.panes.marks,
});
