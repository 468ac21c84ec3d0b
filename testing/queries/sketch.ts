import { fragmentSemantics } from '../../src/dom/lines';
import { semanticsOf } from '../../src/input/semantics';
import type { Semantics } from '../../src/tree/kind';
import { ancestry, presentChildren, type Node } from '../../src/tree/node';
import { textOf, type TextBlock } from '../../src/tree/text-block';

/** An element that the painter would make, with as much of it as a query can tell. */
export interface Sketch {
  /** The component that it belongs to. */
  readonly node: Node;
  /** Its `role` includes the one that a native element has without being told. */
  readonly attributes: Semantics;
  readonly content: readonly (Sketch | string)[];
  /** It has `visibility: hidden`, or has inherited that. */
  readonly invisible: boolean;
  /** It runs on from what comes before it, where a block stands apart. */
  readonly inline?: boolean;
}

function linesOf(node: Node, { runs, paragraph }: TextBlock, invisible: boolean): Sketch[] {
  const named = new Set<Node>();
  return paragraph.lines.map(({ fragments, endsAtSpace }) => {
    const content = fragments.map(({ run: index, text }): Sketch | string => {
      const run = runs[index];
      if (!run?.span) return text;
      const attributes = fragmentSemantics(run, text, !named.has(run.span));
      named.add(run.span);
      return { node: run.span, attributes, content: [text], invisible, inline: true };
    });
    return { node, attributes: {}, content: endsAtSpace ? [...content, '\n'] : content, invisible };
  });
}

/** The elements that paint a node and all inside it. */
function sketch(node: Node, underInvisible = false): Sketch {
  const { kind, style } = node;
  const invisible = underInvisible || style.visibility === 'Hidden';
  const attributes = { ...semanticsOf(node) };
  const [field, text] = [kind.field?.(node), kind.text?.(node)];
  const content = [
    ...(text ? linesOf(node, text, invisible) : []),
    ...presentChildren(node).map((child) => sketch(child, invisible)),
  ];
  if (text?.paragraph.truncated) attributes.title = textOf(node);
  if (kind.button) attributes.role ??= 'button';
  if (field) {
    attributes.placeholder = field.attributes.placeholder;
    if (field.attributes.type !== 'password') attributes.role ??= 'textbox';
  }
  if (kind.picture) {
    const alt = style.accessibilityText;
    const role = alt === '' ? 'presentation' : 'img';
    content.push({ node, attributes: { role, alt }, content: [], invisible });
  }
  return { node, attributes, content, invisible };
}

export function attributeOf({ attributes }: Sketch, name: string): string | undefined {
  return attributes[name]?.toString();
}

/** A window as it would be painted now. */
export class Sketchbook {
  /** In the order of the document. */
  private readonly elements: Sketch[] = [];
  private readonly unheard = new Set<Sketch>();

  constructor(page: Node) {
    this.add(sketch(page), false);
  }

  inside(scope: Node): Sketch[] {
    return this.elements.filter(({ node }) => ancestry(node).indexOf(scope) > 0);
  }

  /** Whether a screen reader can reach it. */
  isAccessible(element: Sketch): boolean {
    return !element.invisible && !this.unheard.has(element);
  }

  /** The element that its `aria-labelledby` names. */
  labelOf({ attributes }: Sketch): Sketch | undefined {
    const id = attributes['aria-labelledby'];
    return id === undefined ? undefined : this.elements.find((each) => each.attributes.id === id);
  }

  private add(element: Sketch, underUnheard: boolean): void {
    const unheard = underUnheard || element.attributes['aria-hidden'] === true;
    this.elements.push(element);
    if (unheard) this.unheard.add(element);
    for (const part of element.content) if (typeof part !== 'string') this.add(part, unheard);
  }
}
