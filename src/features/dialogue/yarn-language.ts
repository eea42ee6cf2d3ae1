import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { indentService, StreamLanguage, type StringStream } from '@codemirror/language';
import { BUILT_INS } from '../../../extensions/dialogue/yarn/evaluate';
import type { Story } from '../../../extensions/dialogue/yarn/story';

interface State {
  isInBody: boolean;
  /** What ends the command or the value that is open. */
  closer: string;
}

const COMMANDS = ['jump', 'set', 'declare', 'if', 'elseif', 'else', 'endif', 'wait', 'stop', 'call'];
const CODE: [RegExp, string][] = [
  [/^\$[\p{L}\p{N}\p{So}_]*/u, 'variableName.special'],
  [/^"(?:[^"\\]|\\.)*"/, 'string'],
  [/^(\d+(\.\d+)?|true|false)\b/, 'number'],
  [new RegExp(`^(${COMMANDS.join('|')}|to|is|and|or|xor|not|as)\\b`), 'keyword'],
  [/^[\p{L}\p{N}_]+/u, ''],
];
const WORDS: [RegExp, string][] = [
  [/^\\./, ''],
  [/^\/\/.*/, 'comment'],
  [/^\[\[.*?\]\]/, 'keyword'],
  [/^\[[^\]]*\]|^\s#\S+/, 'meta'],
];

function firstMatch(stream: StringStream, patterns: [RegExp, string][]): string | null {
  const found = patterns.find(([pattern]) => stream.match(pattern));
  if (!found) stream.next();
  return found?.[1] || null;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol()) {
    state.closer = '';
    if (stream.match(state.isInBody ? /^\s*===\s*$/ : /^\s*---\s*$/)) {
      state.isInBody = !state.isInBody;
      return 'meta';
    }
    if (!state.isInBody)
      return firstMatch(stream, [
        [/^title:.*/, 'heading'],
        [/^.+/, 'meta'],
      ]);
    if (stream.match(/^\s*->/)) return 'keyword';
    if (stream.match(/^[^:<{[/.!?,]{1,40}:(?=\s)/)) return 'typeName';
  }
  if (state.closer ? stream.match(state.closer) : stream.match(/^(<<|\{)/)) {
    state.closer = state.closer ? '' : stream.current() === '{' ? '}' : '>>';
    return 'keyword';
  }
  return firstMatch(stream, state.closer ? CODE : WORDS);
}

const highlighting = StreamLanguage.define<State>({
  startState: () => ({ isInBody: false, closer: '' }),
  token,
  languageData: { commentTokens: { line: '//' } },
});

/** What follows from an option is indented under it. Any other line stays level with the one before. */
const indentation = indentService.of((context, at) => {
  const { text } = context.lineAt(at, -1);
  const isOption = context.simulatedBreak !== null && /^\s*->/.test(text);
  return isOption ? context.countColumn(text, text.indexOf('->')) + context.unit : null;
});

export const yarnLanguage = [highlighting, indentation];

export function completeYarn(story: Story, context: CompletionContext): CompletionResult | null {
  const offers: [RegExp, Iterable<string>][] = [
    [/(?<=<<\s*jump\s+|visited(?:_count)?\(")[^\s">]*/, story.nodes.keys()],
    [/(?<=\$)[\p{L}\p{N}_]*/u, story.defaults.keys()],
    [/(?<=<<\s*)\w+/, COMMANDS],
    [/(?<=\{|<<(?:if|elseif|call) |= )[a-z_]{2,}/, BUILT_INS.keys()],
  ];
  for (const [pattern, labels] of offers) {
    const typed = context.matchBefore(pattern);
    if (typed) return { from: typed.from, options: [...labels].map((label) => ({ label })) };
  }
  return null;
}
