import { contentChanged } from '../../tree/dirty';
import { defineKind, isKind } from '../../tree/kind';
import type { Node } from '../../tree/node';
import { textOf, type StyledRun, type TextStyle } from '../../tree/text-block';
import { plainText } from '../../values/parser';
import { resolveStyle, TEXT_STYLE_PROPS } from './style';

/** A string among other children. */
export const textLeaf = defineKind({ name: '#text', props: {}, inline: true });

export const span = defineKind({
  name: 'Span',
  props: TEXT_STYLE_PROPS,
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

function runOf(text: string, { font, lineHeight, color, decoration }: TextStyle, span?: Node): StyledRun {
  return { text, font, lineHeight, color, decoration, span };
}

/** A node's text as runs of one style each. Neighbouring strings are one run. */
export function runsOf(node: Node, style: TextStyle): StyledRun[] {
  const plain = plainText(node.props.children);
  if (plain !== null) return plain === '' ? [] : [runOf(plain, style)];
  const runs: StyledRun[] = [];
  let text = '';
  const endPlainRun = (): void => {
    if (text !== '') runs.push(runOf(text, style));
    text = '';
  };
  for (const child of node.children) {
    if (isKind(child, span)) {
      endPlainRun();
      runs.push(runOf(textOf(child), resolveStyle(child.attrs, style, node.root.units), child));
    } else if (child.kind.inline) {
      text += textOf(child);
    }
  }
  endPlainRun();
  return runs;
}
