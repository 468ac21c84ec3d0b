import { contentChanged } from '../tree/dirty';
import { defineKind, isKind } from '../tree/kind';
import type { Node } from '../tree/node';
import { contentProp } from '../tree/schema';
import { resolveStyle, TEXT_STYLE_PROPS, type TextStyle } from './text-style';

/** The text of a `children` prop that holds nothing else. Such a string needs no node of its own. */
export function plainText(children: unknown): string | null {
  const type = typeof children;
  return type === 'string' || type === 'number' || type === 'bigint' ? String(children) : null;
}

export const CONTENT_PROPS = { children: contentProp(plainText, null) };

/** A string among other children. */
export const textLeaf = defineKind({ name: '#text', props: CONTENT_PROPS, inline: true });

export const span = defineKind({
  name: 'Span',
  props: { ...CONTENT_PROPS, ...TEXT_STYLE_PROPS },
  within: ['Text'],
  accepts: [],
  holdsText: true,
  inline: true,
  /** Its Text paints it, and makes a link of it if it takes clicks. */
  update(node, previous) {
    if (previous && typeof node.props.onClick !== typeof previous.onClick) contentChanged(node);
    if (node.container) node.root.repaint(node.container);
  },
});

/** All the text in a node, with that of its Spans. */
export function textOf(node: Node): string {
  if (!node.kind.holdsText && !node.kind.inline) return '';
  return (
    plainText(node.props.children) ??
    node.children
      .filter((child) => child.kind.inline)
      .map(textOf)
      .join('')
  );
}

export interface StyledRun extends TextStyle {
  readonly text: string;
  readonly span: Node | undefined;
}

/** A node's text as runs of one style each. Neighbouring strings are one run. */
export function runsOf(node: Node, style: TextStyle): StyledRun[] {
  const runs: StyledRun[] = [];
  let text = plainText(node.props.children) ?? '';
  const endPlainRun = (): void => {
    if (text !== '') runs.push({ ...style, text, span: undefined });
    text = '';
  };
  for (const child of node.children) {
    if (isKind(child, span)) {
      endPlainRun();
      runs.push({ ...resolveStyle(child.attrs, style, node.root.units), text: textOf(child), span: child });
    } else if (child.kind.inline) {
      text += textOf(child);
    }
  }
  endPlainRun();
  return runs;
}
