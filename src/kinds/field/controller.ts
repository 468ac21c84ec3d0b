import { leadOf } from '../../layout/alignment';
import { heightOf } from '../../text/font';
import type { Paragraph } from '../../text/paragraph';
import type { Selection } from '../../tree/controls';
import { rectInVp, type RectResult } from '../../tree/geometry';
import type { NodeHandle } from '../../tree/handle';
import { clamp } from '../../values/numbers';
import { integer, string } from '../../values/parser';
import { bodyStyle } from '../text/style';
import type { FieldNode } from './props';
import { paragraphOf, textInsets } from './text-room';

/** The ref of a TextInput, a TextArea or a Search. Offsets count UTF-16 units, and are clamped to the text. */
export interface TextInputController extends NodeHandle {
  /** Puts the caret at an offset. */
  caretPosition(offset: number): void;
  /** Selects a range, which shows once the field has the focus. A start after the end does nothing. */
  setTextSelection(start: number, end: number): void;
  getSelection(): Selection;
  /** Takes the focus away. */
  stopEditing(): void;
  /** The text, or a range of it. */
  getText(range?: Partial<Selection>): string;
  /** Inserts text as the user would, by default at the end. Returns the offset of the caret. */
  addText(text: string, options?: { readonly offset?: number }): number;
  /** Deletes a range as the user would, by default all the text. */
  deleteText(range?: Partial<Selection>): void;
  /** The caret's offset, and its top in pixels from the field's corner, as if the text were not scrolled. */
  getCaretOffset(): { readonly index: number; readonly x: number; readonly y: number };
  getTextContentLineCount(): number;
  /** The box around the text, in vp from the field's corner, as if it were not scrolled. */
  getTextContentRect(): RectResult;
}

/** A field's controller. One that `wraps` breaks its text into lines, and starts them at its top. */
export function createController(
  node: FieldNode,
  wraps: boolean,
): Omit<TextInputController, keyof NodeHandle> {
  const { state: editor, root } = node;
  const offsetOf = (given: unknown, fallback: number): number =>
    clamp(integer(given) ?? fallback, 0, editor.text.value.length);

  function getText(range?: Partial<Selection>): string {
    return editor.text.value.substring(offsetOf(range?.start, 0), offsetOf(range?.end, Infinity));
  }

  /** Lays a text out in the field, and gives the box around it in pixels. */
  function laidOut(text: string): RectResult & Pick<Paragraph, 'lines'> {
    root.pipeline.refresh();
    const [top, right, bottom, left] = textInsets(node);
    const style = bodyStyle(node.attrs, root.units);
    const room = node.width - left - right;
    const { lines, width, height } = paragraphOf(node, text, style, wraps ? room : Infinity);
    const lead = node.rtl ? 1 - leadOf(node.attrs.textAlign) : leadOf(node.attrs.textAlign);
    const y = wraps ? top : (node.height + top - bottom - heightOf(style)) / 2;
    return { lines, width, height, x: left + lead * Math.max(0, room - width), y };
  }

  return {
    caretPosition: (offset) => editor.ask(offsetOf(offset, 0), offsetOf(offset, 0)),
    setTextSelection: (start, end) => editor.ask(offsetOf(start, 0), offsetOf(end, Infinity)),
    getSelection: () => editor.selection,
    stopEditing: () => root.focus.release(node),
    getText,
    addText(text, options) {
      editor.edit({ offset: offsetOf(options?.offset, Infinity), removed: '', inserted: string(text) ?? '' });
      editor.showSelection();
      return editor.selection.end;
    },
    deleteText(range) {
      const offset = Math.min(offsetOf(range?.start, 0), offsetOf(range?.end, Infinity));
      editor.edit({ offset, removed: getText(range), inserted: '' });
      editor.showSelection();
    },
    getCaretOffset() {
      const index = editor.selection.end;
      const whole = laidOut(getText());
      // A line drops the spaces at its end, but the caret comes after them.
      const ahead = laidOut(
        getText({ end: index }).replace(/ +$/, (spaces) => '\u00a0'.repeat(spaces.length)),
      );
      const { width = 0, height = 0 } = ahead.lines.at(-1) ?? {};
      return {
        index,
        x: whole.x + (node.rtl ? whole.width - width : width),
        y: whole.y + ahead.height - height,
      };
    },
    getTextContentLineCount: () => Math.max(1, laidOut(getText()).lines.length),
    getTextContentRect: () => rectInVp(node, laidOut(getText())),
  };
}
