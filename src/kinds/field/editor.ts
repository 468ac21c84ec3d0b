import { characterStart } from '../../text/characters';
import type { Selection } from '../../tree/controls';
import { contentChanged } from '../../tree/dirty';
import type { Props } from '../../tree/node';
import type { TextDeleteDirection } from '../../values/control-enums';
import { clamp } from '../../values/numbers';
import { InputValue } from '../input-value';
import { applied, editBetween, filtered, type Edit } from './edit';
import type { FieldNode } from './props';

export interface InsertValue {
  readonly insertOffset: number;
  readonly insertValue: string;
}

export interface DeleteValue {
  readonly deleteOffset: number;
  readonly direction: TextDeleteDirection;
  readonly deleteValue: string;
}

export interface EditableTextChangeValue {
  /** The text that the field is about to have. */
  readonly content: string;
  readonly options: {
    readonly oldContent: string;
    readonly rangeBefore: Selection;
    readonly rangeAfter: Selection;
  };
}

/** What the parts of a field, such as its counter, know of it and can ask of it. */
export interface Shown {
  readonly length: number;
  /** The last edit was cut short by `maxLength`. */
  readonly exceeded: boolean;
  readonly editor?: Pick<Editor, 'clear' | 'submit'>;
}

/** The text of a field, its selection, and the rules of an edit. */
export class Editor {
  readonly text: InputValue<string>;
  /** The selection that the app has last asked for. */
  request: Selection | undefined;
  exceeded = false;
  private range: Selection = { start: Infinity, end: Infinity };
  private shown: Shown | undefined;

  constructor(
    private readonly node: FieldNode,
    prop: string,
    given: () => string,
    /** Its size depends on its text. */
    private readonly grows = false,
  ) {
    this.text = new InputValue(node, prop, given, () => this.show());
  }

  get editing(): boolean {
    return this.node.root.focus.node === this.node;
  }

  /** In the inline style, it looks like a field of its own while it is edited. */
  get inline(): boolean {
    return this.editing && this.node.attrs.style.toUpperCase() === 'INLINE';
  }

  get selection(): Selection {
    const { length } = this.text.value;
    return { start: Math.min(this.range.start, length), end: Math.min(this.range.end, length) };
  }

  update(previous: Props | undefined): void {
    const { attrs, props } = this.node;
    this.text.follow(previous);
    if (attrs.caretPosition !== undefined && props.caretPosition !== previous?.caretPosition)
      this.ask(attrs.caretPosition, attrs.caretPosition);
    this.show();
  }

  focusChanged(): void {
    const { node, editing } = this;
    node.root.repaint(node);
    node.root.emit(node, 'onEditChange', editing);
    if (editing && (node.attrs.selectAll || this.inline)) this.ask(0, Infinity);
  }

  /** The user has changed the text, and left the caret at an offset of it. */
  enter(typed: string, caret = typed.length): void {
    const before = this.text.value;
    if (typed === before) this.node.root.repaint(this.node);
    else this.edit(editBetween(before, typed, caret));
  }

  edit(wanted: Edit): void {
    const { node } = this;
    const before = this.text.value;
    const rest = applied(before, { ...wanted, inserted: '' });
    const allowed = filtered(node, wanted.inserted, rest);
    const room = Math.max(0, node.attrs.maxLength - rest.length);
    const edit = { ...wanted, inserted: allowed.slice(0, characterStart(allowed, 0, room)) };
    const after = applied(before, edit);
    this.exceeded = edit.inserted !== allowed;

    const events = this.eventsOf(edit);
    const stands =
      after !== before &&
      events.every(([name, event]) => node.root.call(node, `onWill${name}`, event) !== false) &&
      node.root.call(node, 'onWillChange', changeOf(before, edit)) !== false;
    this.text.enter(stands ? after : before);
    this.show();
    if (!stands) return;
    const caret = edit.offset + edit.inserted.length;
    this.select(caret, caret);
    for (const [name, event] of events) node.root.call(node, `onDid${name}`, event);
  }

  /** The selection has moved. */
  select(start: number, end: number): void {
    const { node, range } = this;
    if (start === range.start && end === range.end) return;
    this.range = { start, end };
    node.root.emit(node, 'onTextSelectionChange', start, end);
  }

  /** Moves the selection. */
  ask(from: number, to: number): void {
    const { length } = this.text.value;
    const [start, end] = [clamp(from, 0, length), clamp(to, 0, length)];
    if (start > end) return;
    this.select(start, end);
    this.showSelection();
  }

  showSelection(): void {
    this.request = { ...this.range };
    this.node.root.repaint(this.node);
  }

  clear(): void {
    this.enter('');
    this.node.root.focus.request(this.node);
  }

  submit(): void {
    this.node.root.call(this.node, 'onSubmit', this.text.value);
  }

  private eventsOf({ offset, removed, inserted }: Edit): (readonly [string, InsertValue | DeleteValue])[] {
    const direction = this.selection.end === offset ? 'FORWARD' : 'BACKWARD';
    return [
      ...(removed ? [['Delete', { deleteOffset: offset, direction, deleteValue: removed }] as const] : []),
      ...(inserted ? [['Insert', { insertOffset: offset, insertValue: inserted }] as const] : []),
    ];
  }

  private show(): void {
    const { node, shown } = this;
    const { length } = this.text.value;
    const exceeded = (this.exceeded &&= length > 0);
    if (this.grows) contentChanged(node);
    if (!node.props.onShow) this.shown = undefined;
    else if (shown?.length !== length || shown.exceeded !== exceeded)
      node.root.emit(node, 'onShow', (this.shown = { length, exceeded, editor: this }));
  }
}

function changeOf(oldContent: string, edit: Edit): EditableTextChangeValue {
  const rangeOf = ({ length }: string): Selection => ({ start: edit.offset, end: edit.offset + length });
  return {
    content: applied(oldContent, edit),
    options: { oldContent, rangeBefore: rangeOf(edit.removed), rangeAfter: rangeOf(edit.inserted) },
  };
}
