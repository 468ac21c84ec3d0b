import { normalised } from './match';
import { attributeOf, type Sketch, type Sketchbook } from './sketch';

/*
 * W3C's computation of accessible names, for the few elements that the painter makes. The library that Testing
 * Library uses for it needs a DOM, so a property test holds this one to that.
 */

// prettier-ignore
const NAMED_BY_CONTENT: readonly unknown[] = [
  'button', 'cell', 'checkbox', 'columnheader', 'gridcell', 'heading', 'link', 'menuitem', 'menuitemcheckbox',
  'menuitemradio', 'option', 'radio', 'row', 'rowheader', 'switch', 'tab', 'tooltip', 'treeitem',
];
const RANGES: readonly unknown[] = ['progressbar', 'scrollbar', 'slider', 'spinbutton'];
const CHOICES: readonly unknown[] = ['combobox', 'listbox'];

function isHidden({ attributes, invisible }: Sketch): boolean {
  return invisible || attributes['aria-hidden'] === true;
}

/** As the DOM's `textContent`. */
export function textIn(part: Sketch | string): string {
  return typeof part === 'string' ? part : part.content.map(textIn).join('');
}

function selectedIn({ content }: Sketch): Sketch[] {
  return content.flatMap((part) =>
    typeof part === 'string' ? [] : part.attributes['aria-selected'] === true ? [part] : selectedIn(part),
  );
}

function ownName(element: Sketch): string | undefined {
  return attributeOf(element, 'aria-label')?.trim() || attributeOf(element, 'alt')?.trim() || undefined;
}

export function nameOf(named: Sketch, book: Sketchbook): string {
  /** A label that also lies among the content counts once. */
  const used = new Set<Sketch>();

  function contentName({ content }: Sketch): string {
    const words = content.map((part) =>
      typeof part === 'string' ? part : part.inline ? wordsOf(part) : ` ${wordsOf(part)} `,
    );
    return words.join('').trim();
  }

  function referredName(element: Sketch): string | undefined {
    const label = book.labelOf(element);
    if (!label || used.has(label)) return label && '';
    used.add(label);
    return ownName(label) ?? contentName(label);
  }

  /** What a control stands for in the name of something else. */
  function valueOf(element: Sketch): string | undefined {
    const { node, attributes } = element;
    const typed = node.kind.field?.(node).value;
    if (attributes.role === 'textbox') return typed ?? textIn(element);
    if (CHOICES.includes(attributes.role)) return typed ?? selectedIn(element).map(wordsOf).join(' ');
    if (!RANGES.includes(attributes.role)) return undefined;
    return attributeOf(element, 'aria-valuetext') ?? attributeOf(element, 'aria-valuenow') ?? '';
  }

  /** What an element adds to the name of one around it. */
  function wordsOf(element: Sketch): string {
    const { role } = element.attributes;
    if (isHidden(element) || used.has(element)) return '';
    used.add(element);
    return (
      referredName(element) ??
      valueOf(element) ??
      (role === 'button' ? undefined : ownName(element)) ??
      (role === 'menu' ? '' : contentName(element))
    );
  }

  const { role } = named.attributes;
  if (isHidden(named)) return '';
  const given = referredName(named) ?? ownName(named);
  const content = given === undefined && NAMED_BY_CONTENT.includes(role) ? contentName(named) : '';
  return normalised(given ?? (content || (role === 'menu' ? '' : (attributeOf(named, 'title') ?? ''))));
}

export function descriptionOf(element: Sketch): string {
  return normalised(attributeOf(element, 'aria-description') ?? attributeOf(element, 'title') ?? '');
}
