import { leadOf } from '../../layout/alignment';
import type { Box } from '../../tree/box';
import type { Field } from '../../tree/controls';
import type { KindSpec, Look } from '../../tree/kind';
import { layoutProp, paintProp, type ValuesOf } from '../../tree/schema';
import { toPx } from '../../values/length';
import { boolean, exactFields, number } from '../../values/parser';
import { allCorners } from '../../values/sides';
import { THEME } from '../../values/theme';
import { bodyStyle } from '../text/style';
import type { Editor } from './editor';
import { keyboardHints } from './keyboard';
import { FIELD_HANDLERS, type FieldNode } from './props';
import { placeholderStyle, textInsets } from './text-room';

/* What TextInput, TextArea and Search have in common. */

export const STOCK_HEIGHT = 40;
export const SIDE_PADDING = 16;

export const BOXED: Look = {
  padding: { top: 8, right: SIDE_PADDING, bottom: 8, left: SIDE_PADDING },
  backgroundColor: THEME.compBackgroundTertiary,
  borderRadius: allCorners(STOCK_HEIGHT / 2),
  dims: true,
};

const INLINE: Look = { backgroundColor: THEME.compBackgroundPrimary, borderRadius: allCorners(4) };

export function lookOf({ state }: FieldNode, look = BOXED): Look {
  return state.inline ? { ...look, ...INLINE } : look;
}

export const COUNTER_PROPS = {
  showCounter: layoutProp(boolean, false),
  counterOptions: paintProp(exactFields({ thresholdPercentage: number, highlightBorder: boolean })),
};

type CountedNode = FieldNode<Partial<ValuesOf<typeof COUNTER_PROPS>>>;

export function isCounted({ attrs }: CountedNode): boolean {
  return attrs.showCounter === true && attrs.maxLength < Infinity;
}

export function isOverfull(node: CountedNode): boolean {
  return isCounted(node) && node.state.exceeded && node.attrs.counterOptions?.highlightBorder !== false;
}

/** A field is as wide as its room, or in endless room as its parent. */
export function fillWidth({ x }: Box): void {
  x.fit(x.room < Infinity ? x.room : x.ref - x.inset.sum);
}

/** Returns whether the browser may go on with it. */
function tellClipboard(node: FieldNode, action: 'Copy' | 'Cut' | 'Paste', text: string): boolean {
  const { root } = node;
  let allowed = true;
  if (action === 'Paste') root.call(node, 'onPaste', text, { preventDefault: () => void (allowed = false) });
  else if (node.attrs.copyOption === 'None' || root.call(node, `onWill${action}`, text) === false)
    return false;
  else root.call(node, `on${action}`, text);
  return allowed;
}

export function fieldOf(node: CountedNode): Field {
  const { attrs, state, root, rtl } = node;
  const lead = leadOf(attrs.textAlign);
  // A counter has to hear of the text that is too much, which the browser would keep back.
  const limited = attrs.maxLength < Infinity && !isCounted(node);
  return {
    value: state.text.value,
    attributes: {
      ...keyboardHints(node),
      placeholder: attrs.placeholder,
      maxlength: limited ? attrs.maxLength : undefined,
    },
    style: bodyStyle(attrs, root.units),
    placeholderStyle: placeholderStyle(node),
    lead: rtl ? 1 - lead : lead,
    indent: toPx(attrs.textIndent, root.units, node.width),
    padding: textInsets(node),
    caretColor: attrs.caretStyle?.color ?? attrs.caretColor,
    selectionColor: attrs.selectedBackgroundColor,
    ring: isOverfull(node) ? THEME.warning : state.inline ? THEME.brand : undefined,
    keyboardOnFocus: attrs.enableKeyboardOnFocus,
    menu: !attrs.selectionMenuHidden,
    request: state.request,
    enter: (text, caret) => state.enter(text, caret),
    select: (start, end) => state.select(start, end),
    clipboard: (action, text) => tellClipboard(node, action, text),
    scrolled: (x, y) => root.call(node, 'onContentScroll', x, y),
  };
}

export const EDITING = {
  accepts: [],
  handlers: FIELD_HANDLERS,
  update: ({ state }, previous) => state.update(previous),
  focusChanged: ({ state }) => state.focusChanged(),
  value: ({ state }) => state.text.value,
  reset: ({ state }) => state.text.reset(),
  press(node, key) {
    // Without a handler, Enter is left to the form around it.
    if (key !== 'Enter' || !node.props.onSubmit) return false;
    node.state.submit();
    return true;
  },
} satisfies Partial<KindSpec<unknown, Editor>>;
