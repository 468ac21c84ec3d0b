import { ancestry, type Node } from '../tree/node';
import type { KeyType } from '../values/enums';
import { bubble, click, isClickable, isEnabled, type Bubbling } from './events';
import { deviceKeyOf } from './key-codes';

/** A key that goes down or comes up, in the words of `KeyboardEvent`. */
export interface Stroke {
  readonly key: string;
  readonly code?: string;
  readonly repeat?: boolean;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly shiftKey?: boolean;
  readonly metaKey?: boolean;
}

export interface KeyEvent extends Bubbling {
  readonly type: KeyType;
  /** The key as a browser names it, such as `'a'` or `'ArrowUp'`. A device has no such member. */
  readonly key: string;
  /** OpenHarmony's number for the key, such as 2054 for Enter, or −1. */
  readonly keyCode: number;
  /** OpenHarmony's name for the key, such as `'KEYCODE_ENTER'`. */
  readonly keyText: string;
  /** The code point of a printable ASCII character other than a space, or else 0. */
  readonly unicode: number;
  /** 1 while the Meta key is held, or else 0. */
  readonly metaKey: number;
  /** Whether all of these are held. */
  getModifierKeyState(keys: readonly ('Ctrl' | 'Alt' | 'Shift')[]): boolean;
}

/** Tells `onKeyEvent`, from the inside out. Returns whether a handler consumed the key. */
export function tellKey(target: Node, type: KeyType, stroke: Stroke): boolean {
  const { key, code } = stroke;
  const held: Readonly<Record<string, boolean | undefined>> = {
    ctrl: stroke.ctrlKey,
    alt: stroke.altKey,
    shift: stroke.shiftKey,
  };
  const eventFor = (): Omit<KeyEvent, keyof Bubbling> => ({
    type,
    key,
    ...deviceKeyOf(key, code),
    unicode: /^[!-~]$/.test(key) ? key.charCodeAt(0) : 0,
    metaKey: stroke.metaKey ? 1 : 0,
    getModifierKeyState: (keys) => keys.every((name) => held[name.toLowerCase()]),
  });
  const consumed =
    isEnabled(target) && bubble(ancestry(target), 'onKeyEvent', eventFor, (result) => result === true);
  // As on a device, where the input method comes first, a handler cannot keep a key from editing a field.
  return consumed && (!target.kind.field || key === 'Enter' || key === 'Tab');
}

/** Whether a key clicks the component that has the focus. */
export function activates({ key }: Stroke): boolean {
  return key === 'Enter' || key === ' ';
}

/** Offers a key to a component and then to those around it. Returns whether one of them used it. */
export function press(target: Node, stroke: Stroke): boolean {
  if (!isEnabled(target) || stroke.ctrlKey || stroke.metaKey || stroke.altKey) return false;
  const key = stroke.shiftKey && stroke.key === ' ' ? 'Shift+ ' : stroke.key;
  if (target.kind.field) return target.kind.press?.(target, key) ?? false;
  if (activates({ key }) && isClickable(target)) {
    // Enter repeats on a native button, and Space does not.
    if (key === 'Enter' || !stroke.repeat) click([target]);
    return true;
  }
  return ancestry(target).some((node) => node.kind.press?.(node, key));
}
