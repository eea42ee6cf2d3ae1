const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const DIGITS = [...'0123456789'];

const NAME_BY_CODE: Record<string, string> = {
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  Space: 'Space',
  Enter: 'Return',
  Escape: 'Escape',
  Tab: 'Tab',
  Backspace: 'Back',
  Delete: 'Delete',
  Insert: 'Insert',
  Home: 'Home',
  End: 'End',
  PageUp: 'PageUp',
  PageDown: 'PageDown',
  Pause: 'Pause',
  ShiftLeft: 'LShift',
  ShiftRight: 'RShift',
  ControlLeft: 'LControl',
  ControlRight: 'RControl',
  AltLeft: 'LAlt',
  AltRight: 'RAlt',
  MetaLeft: 'LSystem',
  MetaRight: 'RSystem',
  ContextMenu: 'Menu',
  ...Object.fromEntries(LETTERS.map((letter) => [`Key${letter.toUpperCase()}`, letter])),
  ...Object.fromEntries(DIGITS.map((digit) => [`Digit${digit}`, `Num${digit}`])),
  ...Object.fromEntries(DIGITS.map((digit) => [`Numpad${digit}`, `Numpad${digit}`])),
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, `F${index + 1}`])),
  NumpadEnter: 'NumpadReturn',
  NumpadAdd: 'Add',
  NumpadSubtract: 'Subtract',
  NumpadMultiply: 'Multiply',
  NumpadDivide: 'Divide',
  Semicolon: 'SemiColon',
  Comma: 'Comma',
  Period: 'Period',
  Quote: 'Quote',
  Slash: 'Slash',
  Backslash: 'BackSlash',
  Equal: 'Equal',
  Minus: 'Dash',
  BracketLeft: 'LBracket',
  BracketRight: 'RBracket',
  Backquote: 'Tilde',
};

/** The names by which events know keys. */
export const KEY_NAMES: readonly string[] = Object.values(NAME_BY_CODE);

const NAME_BY_SPELLING = new Map<string, string>([
  ...DIGITS.map((digit): [string, string] => [digit, `Num${digit}`]),
  ...Object.entries(NAME_BY_CODE).flatMap(([code, name]) =>
    [code, code.toLowerCase(), name, name.toLowerCase()].map((spelling): [string, string] => [spelling, name]),
  ),
]);

/** A key's name, from that name in any case or from its `KeyboardEvent.code`. */
export function keyName(spelling: string): string {
  return NAME_BY_SPELLING.get(spelling) ?? NAME_BY_SPELLING.get(spelling.toLowerCase()) ?? spelling;
}
