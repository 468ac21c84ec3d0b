import { isClickable } from '../input/events';
import { isNative, type Semantics } from '../tree/kind';
import type { Node } from '../tree/node';
import { textOf, type TextBlock } from '../tree/text-block';

const NO_ATTRIBUTES: Semantics = {};

/** A button may not hold other controls, so a clickable card with some inside it is only focusable. */
function holdsControls(node: Node): boolean {
  return node.children.some(
    (child) => isClickable(child) || child.kind.field || child.scrollable || holdsControls(child),
  );
}

/** The attributes of a node's own element: its name for tools, and its meaning for assistive technology. */
export function semanticsOf(node: Node, enabled: boolean, text: TextBlock | undefined): Semantics {
  const { kind, style } = node;
  const plain = node.id === undefined && style.accessibilityText === undefined && !text?.paragraph.truncated;
  if (plain && !isNative(kind) && !isClickable(node)) return kind.semantics?.(node) ?? NO_ATTRIBUTES;
  const attributes: Record<string, Semantics[string]> = { 'data-id': node.id };
  if (kind.field) return attributes;
  if (kind.button) {
    Object.assign(attributes, { type: 'button', disabled: enabled ? undefined : '' });
  } else if (isClickable(node)) {
    Object.assign(attributes, enabled ? { tabindex: 0 } : { 'aria-disabled': true }, {
      role: holdsControls(node) ? undefined : 'button',
    });
  }
  // The picture inside carries the name.
  if (kind.picture) return attributes;
  if (style.accessibilityText !== undefined) {
    attributes['aria-label'] = style.accessibilityText;
    if (!isNative(kind)) attributes.role ??= 'group';
  }
  if (text?.paragraph.truncated) attributes.title = textOf(node);
  const own = kind.semantics?.(node);
  for (const name in own) attributes[name] = own[name] ?? attributes[name];
  return attributes;
}
