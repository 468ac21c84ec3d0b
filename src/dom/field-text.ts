export type TextElement = HTMLInputElement | HTMLTextAreaElement;

/** Where a caret goes when the text around it is rewritten. It stays ahead of what follows it, if that is still there. */
function caretIn(text: string, before: string, caret: number): number {
  const rest = before.slice(caret);
  return text.endsWith(rest) ? text.length - rest.length : Math.min(caret, text.length);
}

/** Makes a field show a text, with its caret where the user left it. */
export function showText(input: TextElement, text: string): void {
  const { value: before, selectionStart: start, selectionEnd: end } = input;
  if (before === text) return;
  input.value = text;
  // An email field tells of no caret, and in WebKit setting one takes the focus.
  if (start === null || end === null || !input.matches(':focus')) return;
  input.setSelectionRange(caretIn(text, before, start), caretIn(text, before, end));
}
