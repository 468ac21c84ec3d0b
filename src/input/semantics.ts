import type { Semantics } from '../tree/kind';
import type { Node } from '../tree/node';
import { DATA_ATTRIBUTE } from '../tree/props';
import { textOf } from '../tree/text-block';
import { isAbsent, plainText } from '../values/parser';
import { isClickable, isEnabled } from './events';
import { tabIndexOf } from './focusable';

type Attributes = Record<string, Semantics[string]>;

const NO_SEMANTICS: Semantics = {};

/** The roles for which `aria-selected` is announced. */
const SELECTABLE = ['tab', 'option', 'row', 'gridcell', 'treeitem'];

/** The roles that are incomplete without `aria-checked`. */
const CHECKABLE = ['checkbox', 'radio', 'switch', 'menuitemcheckbox', 'menuitemradio'];

/** Whether the user can operate the node itself. */
export function isControl(node: Node): boolean {
  const { kind, style } = node;
  const asked = style.focusable === true || style.tabIndex !== undefined;
  return asked || isClickable(node) || (kind.field ?? kind.embed ?? node.scrollable) !== undefined;
}

function holdsControls(node: Node): boolean {
  return node.children.some((child) => isControl(child) || holdsControls(child));
}

/** Whether what a node is to a screen reader depends on what is inside it. */
export function summarises(node: Node): boolean {
  return node.style.accessibilityGroup || (node.listens && isClickable(node));
}

/** All the text that is shown in a node. */
function wordsIn(node: Node): string[] {
  if (node.style.visibility !== 'Visible' || node.style.accessibilityLevel === 'no-hide-descendants')
    return [];
  return [textOf(node), ...node.children.flatMap((child) => (child.kind.inline ? [] : wordsIn(child)))];
}

function isUnheard(node: Node): boolean {
  const level = node.style.accessibilityLevel;
  if (level === 'no') return node.children.every((child) => child.kind.inline);
  if (level !== 'auto') return level === 'no-hide-descendants';
  // A group speaks for what is in it, but its controls have to stay within reach.
  return node.container?.style.accessibilityGroup === true && !isControl(node) && !holdsControls(node);
}

function roleOf(node: Node, own: Semantics, named: boolean): Semantics[string] {
  const { kind, style } = node;
  if (style.accessibilityLevel === 'no') return own.role === undefined && !kind.button ? undefined : 'none';
  // A picture has an image inside it already.
  if (style.accessibilityRole && !(kind.picture && style.accessibilityRole === 'img'))
    return style.accessibilityRole;
  if (style.accessibilityChecked !== undefined && !CHECKABLE.includes(String(own.role))) return 'checkbox';
  if (own.role !== undefined || kind.button || kind.field) return own.role;
  // A button may not hold other controls, so a clickable card with some inside it is only focusable.
  if (isClickable(node) && !holdsControls(node)) return kind.inline ? 'link' : 'button';
  return named || style.accessibilityLevel === 'yes' ? 'group' : undefined;
}

function labelOf(node: Node): string | undefined {
  const { accessibilityText, accessibilityGroup, accessibilityLevel } = node.style;
  if (accessibilityLevel === 'no' || node.kind.picture) return undefined;
  return accessibilityText ?? (accessibilityGroup ? wordsIn(node).filter(Boolean).join(' ') : undefined);
}

/** A button or a heading is named by its text, of which only a part may be painted. */
function uncutName(node: Node, role: Semantics[string]): string | undefined {
  const named = role !== 'none' && (node.kind.button ?? role !== undefined);
  return named && node.kind.text?.(node)?.paragraph.truncated ? textOf(node) : undefined;
}

function stateOf({ style }: Node, own: Semantics, role: Semantics[string]): Attributes {
  const checkable = CHECKABLE.includes(String(role));
  const selected = style.accessibilitySelected;
  return {
    'aria-checked': style.accessibilityChecked ?? own['aria-checked'] ?? (checkable ? false : undefined),
    'aria-pressed': role === undefined || role === 'button' ? own['aria-pressed'] : undefined,
    'aria-selected': selected ?? own['aria-selected'],
    'aria-current': selected && !SELECTABLE.includes(String(role)) ? true : undefined,
    'aria-level': role === 'heading' ? 2 : undefined,
  };
}

function dataOf({ props, listens }: Node): Attributes {
  const data: Attributes = {};
  for (const name in listens ? props : data) {
    const value = props[name];
    if (DATA_ATTRIBUTE.test(name) && name !== 'data-ark' && !isAbsent(value))
      data[name] = typeof value === 'boolean' ? value : (plainText(value) ?? undefined);
  }
  return data;
}

/** Most nodes are: nothing but their kind has a say in what they mean. */
function isPlain({ kind, style, listens, container }: Node): boolean {
  return (
    !listens &&
    !kind.button &&
    !kind.field &&
    !style.defaultFocus &&
    !style.accessibilityGroup &&
    !container?.style.accessibilityGroup &&
    style.accessibilityLevel === 'auto' &&
    (style.focusable ??
      style.focusOnTouch ??
      style.tabIndex ??
      style.accessibilityText ??
      style.accessibilityDescription ??
      style.accessibilityRole ??
      style.accessibilityChecked ??
      style.accessibilitySelected) === undefined
  );
}

/**
 * What a node means to assistive technology and to tools, as the attributes of its element. That is a `button` for
 * a kind that says so, an `input` for a field, and otherwise has no meaning of its own. A picture is an `img` inside
 * it, which has `accessibilityText` as its `alt`.
 */
export function semanticsOf(node: Node): Semantics {
  const { kind, style } = node;
  const own = kind.semantics?.(node) ?? NO_SEMANTICS;
  if (node.inert || node.flight?.leaving) return { ...dataOf(node), inert: '', 'aria-hidden': true };
  if (own.tabindex === undefined && isPlain(node)) return own;

  const native = kind.button === true || kind.field !== undefined;
  const disabled = (native || isClickable(node)) && !isEnabled(node);
  const index = tabIndexOf(node, own);
  const label = labelOf(node);
  const role = roleOf(node, own, label !== undefined);
  return {
    ...dataOf(node),
    ...own,
    ...stateOf(node, own, role),
    role,
    tabindex: !native ? index : index === 0 || disabled ? undefined : (index ?? -1),
    [native ? 'disabled' : 'aria-disabled']: disabled ? (native ? '' : true) : undefined,
    'aria-label': label ?? uncutName(node, role),
    ...(node.props.bindMenu ? { 'aria-haspopup': 'menu' } : undefined),
    'aria-description': style.accessibilityDescription ?? own['aria-description'],
    'aria-hidden': isUnheard(node) || undefined,
  };
}
