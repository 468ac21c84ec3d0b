import type { Field, Selection } from '../tree/controls';
import { isLaidOut } from '../tree/geometry';
import type { Semantics } from '../tree/kind';
import type { Node } from '../tree/node';
import { adoptRules, fieldCss } from './field-style';
import { showText, type TextElement } from './field-text';
import type { FieldView } from './field-views';
import { Piece } from './piece';

const CLIPBOARD = { copy: 'Copy', cut: 'Cut', paste: 'Paste' } as const;

/** The `input` or `textarea` of a field. It tells the engine what the user does there. */
export class FieldInput extends Piece<TextElement> implements FieldView {
  /** An input method is at work. Writing to the element would cut its composition short. */
  private composing = false;
  /** A pointer has gone down on it since it last lost the focus. */
  private touched = false;
  private granted: Selection | undefined;

  constructor(
    private readonly node: Node,
    parent: HTMLElement,
  ) {
    super(
      parent.appendChild(
        parent.ownerDocument.createElement(node.kind.field?.(node).lines ? 'textarea' : 'input'),
      ),
    );
    // By then it is in the document.
    queueMicrotask(() => adoptRules(this.element));
    this.listenToTyping();
    this.listenToSelection();
    this.listenToPointers();
  }

  private get field(): Field {
    return this.node.kind.field?.(this.node) as Field;
  }

  paint(semantics: Semantics): void {
    const { node, field, element } = this;
    const { request } = field;
    this.style(fieldCss(node, field));
    const quiet = field.keyboardOnFocus || this.touched ? undefined : { inputmode: 'none' };
    this.describe({ ...semantics, ...field.attributes, ...quiet, 'data-part': 'field' });
    if (this.composing) return;
    showText(element, field.value);
    // An email field has no selection, and in WebKit setting one takes the focus.
    if (!request || request === this.granted || element.selectionStart === null || !element.matches(':focus'))
      return;
    this.granted = request;
    element.setSelectionRange(request.start, request.end);
  }

  /** The listeners are the element's own, and go with it. */
  private on<Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void {
    (this.element as HTMLElement).addEventListener(name, (event) => this.node.connected && listener(event));
  }

  private run(work: () => void): void {
    this.node.root.pipeline.run(work);
  }

  private listenToTyping(): void {
    const { node, element } = this;
    const enter = (): void => {
      if (!this.composing) this.run(() => this.field.enter(element.value, element.selectionEnd ?? undefined));
    };
    // Typing sends `input`, but a script or a test may send `change` alone. The same text twice counts once.
    this.on('input', (event) => (event as InputEvent).isComposing || enter());
    this.on('change', enter);
    this.on('compositionstart', () => (this.composing = true));
    // A browser that takes the focus from a field does not always say that its composition has ended.
    for (const name of ['compositionend', 'focusout'] as const) {
      this.on(name, () => {
        if (!this.composing) return;
        this.composing = false;
        enter();
      });
    }
    // The browser scrolls to the caret, but an item that has been scrolled away has no true place to go to.
    this.on('beforeinput', () => isLaidOut(node) || this.run(() => node.root.focus.request(node)));
  }

  private listenToSelection(): void {
    const { node, element } = this;
    const tell = (): void => {
      const { selectionStart: start, selectionEnd: end } = element;
      const asked = this.field.request !== this.granted;
      if (start !== null && end !== null && !asked && !this.composing)
        this.run(() => this.field.select(start, end));
    };
    // Not every browser sends `selectionchange` to the element.
    for (const name of ['selectionchange', 'select', 'keyup', 'pointerup'] as const) this.on(name, tell);
    // The browser has a selection of its own for a field that it focuses, and then the app's has its turn.
    this.on('focus', () => queueMicrotask(() => this.repaint()));

    for (const [name, action] of Object.entries(CLIPBOARD)) {
      this.on(name as keyof typeof CLIPBOARD, (event) => {
        const text =
          action === 'Paste'
            ? (event.clipboardData?.getData('text/plain') ?? '')
            : element.value.slice(element.selectionStart ?? 0, element.selectionEnd ?? undefined);
        this.run(() => this.field.clipboard(action, text) || event.preventDefault());
      });
    }
    this.on('scroll', () => {
      const { vp } = node.root.units;
      this.run(() => this.field.scrolled(0 - element.scrollLeft * vp, 0 - element.scrollTop * vp));
    });
  }

  private listenToPointers(): void {
    const { element } = this;
    this.on('pointerdown', () => {
      this.touched = true;
      if (!this.field.keyboardOnFocus) this.repaint();
    });
    this.on('blur', () => (this.touched = false));
    this.on('contextmenu', (event) => this.field.menu || event.preventDefault());
    // The engine would scroll the container around it, while its own lines have further to go.
    this.on('wheel', (event) => {
      const ahead =
        event.deltaY < 0
          ? element.scrollTop
          : element.scrollHeight - element.clientHeight - element.scrollTop;
      if (this.field.lines?.overflows && event.deltaY !== 0 && ahead >= 1) event.stopPropagation();
    });
  }

  private repaint(): void {
    if (this.node.connected) this.run(() => this.node.root.repaint(this.node));
  }
}
