import { defineExtension, onScene, parameter } from '../../runtime/extension';

const text = parameter.text('text');
const part = parameter.text('part');
/** Keeps a stray count from exhausting memory. */
const MAX_LENGTH = 10_000_000;

export default defineExtension({
  id: 'strings',
  name: 'Text functions',
  description: 'Build, cut and search texts.',
  icon: 'quote',
  instructions: [
    onScene.textExpression('text', { description: 'Any value as text.', parameters: [text], run: (_, value) => value }),
    onScene.numberExpression('number', {
      description: 'The number that a text starts with.',
      parameters: [text],
      run: (_, value) => Number.parseFloat(value),
    }),
    onScene.textExpression('withDecimals', {
      description: 'A number written with a fixed count of decimals.',
      parameters: [parameter.number('value'), parameter.number('decimals', { default: 0 })],
      run: (_, value, decimals) => value.toFixed(Math.max(0, Math.min(20, decimals || 0))),
    }),
    onScene.textExpression('inFull', {
      description: 'A very large number written out, without an exponent.',
      parameters: [parameter.number('value')],
      run: (_, value) => (Math.abs(value) >= 1e21 && Number.isFinite(value) ? BigInt(value).toString() : String(value)),
    }),
    onScene.textExpression('newLine', { description: 'A line break.', run: () => '\n' }),
    onScene.numberExpression('length', {
      description: 'How many characters a text has.',
      parameters: [text],
      run: (_, value) => value.length,
    }),
    onScene.textExpression('upperCase', {
      description: 'A text in capital letters.',
      parameters: [text],
      run: (_, value) => value.toUpperCase(),
    }),
    onScene.textExpression('lowerCase', {
      description: 'A text in small letters.',
      parameters: [text],
      run: (_, value) => value.toLowerCase(),
    }),
    onScene.textExpression('slice', {
      description: 'Some characters of a text. The first is at position 0.',
      parameters: [text, parameter.number('position'), parameter.number('count', { default: 1 })],
      run: (_, value, position, count) =>
        position >= 0 && count > 0 ? value.slice(position, Math.trunc(position) + count) : '',
    }),
    onScene.numberExpression('find', {
      description: 'The position of a part in a text, or -1.',
      parameters: [text, part, parameter.number('from', { default: 0 })],
      run: (_, value, wanted, from) => value.indexOf(wanted, from),
    }),
    onScene.numberExpression('findLast', {
      description: 'The last position of a part in a text, or -1.',
      parameters: [text, part, parameter.number('from', { default: MAX_LENGTH })],
      run: (_, value, wanted, from) => value.lastIndexOf(wanted, from),
    }),
    onScene.textExpression('replaceFirst', {
      description: 'A text with the first occurrence of a part replaced.',
      parameters: [text, part, parameter.text('replacement')],
      run: (_, value, wanted, replacement) => value.replace(wanted, () => replacement),
    }),
    onScene.textExpression('replaceAll', {
      description: 'A text with every occurrence of a part replaced.',
      parameters: [text, part, parameter.text('replacement')],
      run: (_, value, wanted, replacement) => value.replaceAll(wanted, () => replacement),
    }),
    onScene.textExpression('repeat', {
      description: 'A text several times over.',
      parameters: [text, parameter.number('times')],
      run: (_, value, times) =>
        times > 0 ? value.repeat(Math.min(Math.ceil(times), MAX_LENGTH / (value.length || 1))) : '',
    }),
    onScene.textExpression('character', {
      description: 'The character with a Unicode number.',
      parameters: [parameter.number('code')],
      run: (_, code) => (code >= 0 && code <= 0x10ffff ? String.fromCodePoint(Math.trunc(code)) : ''),
    }),
  ],
});
