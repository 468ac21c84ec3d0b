import { itemsOf } from '../../items/items';
import { defineKind, type Look } from '../../tree/kind';
import { ancestry, type Node, type Props } from '../../tree/node';
import { allSides } from '../../values/sides';
import { THEME } from '../../values/theme';

/** In vp. */
const SIZE = 24;

const LOOK: Look = { margin: { ...allSides(0), end: 12 }, backgroundColor: THEME.warning, capsule: true };

/** The List around an item, and the child of it that is the item or its group. */
export function listOf(item: Node): { readonly list: Node | undefined; readonly child: Node } {
  const [, parent, grandparent] = ancestry(item);
  return parent?.scrollable || !parent ? { list: parent, child: item } : { list: grandparent, child: parent };
}

/** Whether a List with these props shows delete buttons. Without a handler they could do nothing. */
export function offersDeletion({ editMode, onItemDelete }: Props): boolean {
  return editMode === true && typeof onItemDelete === 'function';
}

/** What an editable ListItem shows in `editMode`. */
export const deleteButton = defineKind({
  name: 'ListItem.Delete',
  props: {},
  button: true,
  look: () => LOOK,
  adjust({ root }, { x, y }) {
    x.fix(SIZE * root.units.vp);
    y.fix(SIZE * root.units.vp);
  },
  marks: ({ width, height }) => [
    {
      x: width / 4,
      y: height * (11 / 24),
      width: width / 2,
      height: height / 12,
      color: THEME.fontOnPrimary,
      part: 'minus',
    },
  ],
  activate({ container, root }) {
    const { list, child } = container ? listOf(container) : {};
    if (list && child) root.call(list, 'onItemDelete', itemsOf(list).built.get(child));
  },
});
