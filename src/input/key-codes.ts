/** A key as OpenHarmony knows it. */
export interface DeviceKey {
  readonly keyCode: number;
  readonly keyText: string;
}

const DIGITS = [...'0123456789'];

/** Runs of keys whose codes count up from the first. Each is `name=code`, with the code of `KeyboardEvent.code`. */
export const RUNS: readonly (readonly [first: number, keys: string])[] = [
  [2000, DIGITS.map((digit) => `${digit}=Digit${digit}`).join(' ')],
  [2012, 'DPAD_UP=ArrowUp DPAD_DOWN=ArrowDown DPAD_LEFT=ArrowLeft DPAD_RIGHT=ArrowRight'],
  [2017, [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}=Key${letter}`).join(' ')],
  [
    2043,
    'COMMA=Comma PERIOD=Period ALT_LEFT=AltLeft ALT_RIGHT=AltRight SHIFT_LEFT=ShiftLeft SHIFT_RIGHT=ShiftRight',
  ],
  [2049, 'TAB=Tab SPACE=Space'],
  [2054, 'ENTER=Enter DEL=Backspace GRAVE=Backquote MINUS=Minus EQUALS=Equal LEFT_BRACKET=BracketLeft'],
  [2060, 'RIGHT_BRACKET=BracketRight BACKSLASH=Backslash SEMICOLON=Semicolon APOSTROPHE=Quote SLASH=Slash'],
  [2067, 'MENU=ContextMenu PAGE_UP=PageUp PAGE_DOWN=PageDown ESCAPE=Escape FORWARD_DEL=Delete'],
  [2072, 'CTRL_LEFT=ControlLeft CTRL_RIGHT=ControlRight CAPS_LOCK=CapsLock SCROLL_LOCK=ScrollLock'],
  [2076, 'META_LEFT=MetaLeft META_RIGHT=MetaRight'],
  [2081, 'MOVE_HOME=Home MOVE_END=End INSERT=Insert'],
  [2090, Array.from({ length: 12 }, (_, index) => `F${index + 1}=F${index + 1}`).join(' ')],
  [2103, DIGITS.map((digit) => `NUMPAD_${digit}=Numpad${digit}`).join(' ')],
  [2113, 'NUMPAD_DIVIDE=NumpadDivide NUMPAD_MULTIPLY=NumpadMultiply NUMPAD_SUBTRACT=NumpadSubtract'],
  [2116, 'NUMPAD_ADD=NumpadAdd NUMPAD_DOT=NumpadDecimal NUMPAD_COMMA=NumpadComma NUMPAD_ENTER=NumpadEnter'],
];

/** The keys of a US keyboard whose code cannot be told from the character. */
const PUNCTUATION: Readonly<Record<string, string>> = {
  ' ': 'Space',
  ',': 'Comma',
  '.': 'Period',
  '`': 'Backquote',
  '-': 'Minus',
  '=': 'Equal',
  '[': 'BracketLeft',
  ']': 'BracketRight',
  '\\': 'Backslash',
  ';': 'Semicolon',
  "'": 'Quote',
  '/': 'Slash',
};

function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^(Shift|Control|Alt|Meta)$/.test(key)) return `${key}Left`;
  return DIGITS.includes(key) ? `Digit${key}` : (PUNCTUATION[key] ?? key);
}

/** A letter goes by what it types, so that Ctrl+Z is the same on every keyboard. Other keys go by their place. */
export function deviceKeyOf(key: string, code: string | undefined): DeviceKey {
  const wanted = `=${code && !/^[a-z]$/i.test(key) ? code : codeOf(key)}`;
  for (const [first, run] of RUNS) {
    const keys = run.split(' ');
    const index = keys.findIndex((entry) => entry.endsWith(wanted));
    if (index >= 0) return { keyCode: first + index, keyText: `KEYCODE_${keys[index]?.replace(wanted, '')}` };
  }
  return { keyCode: -1, keyText: 'KEYCODE_UNKNOWN' };
}
