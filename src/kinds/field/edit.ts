import { characterStart } from '../../text/characters';
import type { FieldNode } from './props';

/** One change to a text: at an offset, a part of it gives way to another. */
export interface Edit {
  readonly offset: number;
  readonly removed: string;
  readonly inserted: string;
}

/** A browser tells only the new text. What follows the caret has stayed, and so has what both texts begin with. */
export function editBetween(before: string, after: string, caret: number): Edit {
  const rest = after.slice(caret);
  const kept = before.endsWith(rest) ? rest.length : 0;
  const [oldEnd, newEnd] = [before.length - kept, after.length - kept];
  let same = 0;
  while (same < Math.min(oldEnd, newEnd) && before[same] === after[same]) same++;
  const offset = Math.min(characterStart(before, 0, same), characterStart(after, 0, same));
  return { offset, removed: before.slice(offset, oldEnd), inserted: after.slice(offset, newEnd) };
}

export function applied(text: string, { offset, removed, inserted }: Edit): string {
  return text.slice(0, offset) + inserted + text.slice(offset + removed.length);
}

/** What a field's filter, or else its type, lets through. `rest` is the text around it. */
export function filtered(node: FieldNode, inserted: string, rest: string): string {
  const { inputFilter, type } = node.attrs;
  if (inputFilter) {
    const refused = inserted.replace(inputFilter, '');
    if (refused) node.root.call(node, 'onInputFilterError', refused);
    return inserted.match(inputFilter)?.join('') ?? '';
  }
  if (type === 'Number' || type === 'NUMBER_PASSWORD') return inserted.replace(/\D/g, '');
  if (type !== 'NUMBER_DECIMAL') return inserted;
  const [whole = '', ...decimals] = inserted.replace(/[^\d.]/g, '').split('.');
  return whole + (decimals.length > 0 && !rest.includes('.') ? '.' : '') + decimals.join('');
}
