import { boxOf } from '../layout/measure';
import type { Field, Picture } from '../tree/controls';
import type { Semantics } from '../tree/kind';
import type { Node } from '../tree/node';
import { rgbaOf } from '../tree/painted';
import type { ImageFit, InputType } from '../values/enums';
import { cssPx, rectCss } from './css';
import { showText } from './field-text';
import type { Piece } from './piece';
import { alignCss, fontCss } from './text';

/** Takes a native control's own look away, but not its focus ring. */
export const CONTROL_RESET =
  'appearance:none;margin:0;border:0;padding:0;background:none;font:inherit;color:inherit;white-space:inherit;' +
  'text-rendering:inherit;letter-spacing:inherit;text-transform:none;';

const FITS: Readonly<Record<ImageFit, string>> = {
  Contain: 'contain',
  Cover: 'cover',
  Auto: 'cover',
  Fill: 'fill',
  ScaleDown: 'scale-down',
  None: 'none',
};

/** A number field is plain text with a numeric keyboard, since the native one rewrites what is typed. */
const INPUT_TYPES: Readonly<Record<InputType, string>> = {
  Normal: 'text',
  Password: 'password',
  Email: 'email',
  Number: 'text',
  PhoneNumber: 'tel',
};

/** The listeners are the element's own, as a picture may arrive while that is out of the document. */
export function watchImage(node: Node, img: HTMLImageElement): void {
  const settled = ({ type }: Event): void => {
    const size = type === 'load' ? { width: img.naturalWidth, height: img.naturalHeight } : undefined;
    if (node.connected) node.root.pipeline.run(() => node.kind.picture?.(node).loaded(size));
  };
  img.onload = settled;
  img.onerror = (event) => settled(event as Event);
}

export function paintImage(node: Node, { src, fit }: Picture, img: Piece): void {
  const { x, y } = boxOf(node);
  const inner = {
    x: x.inset.start,
    y: y.inset.start,
    width: node.width - x.inset.sum,
    height: node.height - y.inset.sum,
  };
  img.style(`${rectCss(node, inner)}max-width:none;object-fit:${FITS[fit]}`);
  img.describe({ src: src || undefined, alt: node.style.accessibilityText, draggable: false });
}

export function paintInput(
  node: Node,
  field: Field,
  input: Piece<HTMLInputElement>,
  semantics: Semantics,
): void {
  const { x, y } = boxOf(node);
  const padding = [y.inset.start, x.inset.end, y.inset.end, x.inset.start].map((side) => cssPx(node, side));
  input.style(
    `${CONTROL_RESET}position:absolute;inset:0;width:100%;height:100%;box-sizing:border-box;border-radius:inherit;` +
      `padding:${padding.join(' ')};caret-color:${rgbaOf(node, field.caretColor)};` +
      `${fontCss(node, field.style)}${alignCss(node, field.lead)}`,
  );
  input.describe({
    ...semantics,
    type: INPUT_TYPES[field.type],
    inputmode: field.type === 'Number' ? 'numeric' : undefined,
    placeholder: field.placeholder,
    maxlength: field.maxLength < Infinity ? field.maxLength : undefined,
  });
  showText(input.element, field.value);
}
