import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';

/** Something that a script can use, as the build reads it from the source. */
export interface ApiMember {
  name: string;
  isFunction: boolean;
  signature: string;
  help: string;
  /** The table of its value or of its result, with `[]` for a list of those. */
  gives: string;
}

export interface ScriptSurroundings {
  /** By type. `playloom` has the exports, and `event` what a script event sees. */
  members: Record<string, ApiMember[]>;
  isEvent: boolean;
  objects: string[];
  variables: string[];
  scripts: string[];
}

const BRACKETS = String.raw`(?:\((?:[^()]|\([^()]*\))*\)|\[[^\][]*\])`;
const CHAIN = String.raw`[\w$]+${BRACKETS}*(?:\??\.[\w$]+${BRACKETS}*)*`;
/** What the parameters of callbacks are usually called. */
const USUAL_TYPES = new Map([
  ['scene', 'Scene'],
  ['game', 'Game'],
  ['instance', 'Instance'],
  ['this', 'Behaviour'],
  ['kind', 'ObjectKind'],
]);
const KEYWORDS =
  'async await break class const continue else export extends false for function if import let new of return true while console Math'.split(
    ' ',
  );
const MAX_DEPTH = 8;

/** Works out types from how names were declared above the cursor, without a type checker. */
class Guesser {
  constructor(
    private readonly above: string,
    private readonly around: ScriptSurroundings,
  ) {}

  get globals(): ApiMember[] {
    const { members, isEvent } = this.around;
    return [...(isEvent ? members.event : []), ...members.playloom];
  }

  membersOf(type: string): ApiMember[] {
    return Object.hasOwn(this.around.members, type) ? this.around.members[type] : [];
  }

  typeOf(chain: string, depth = 0): string {
    const [first = '', ...steps] = chain
      .replace(new RegExp(BRACKETS, 'g'), (found) => (found[0] === '[' ? '.[' : ''))
      .split(/\??\./);
    return steps.reduce(
      (type, step) => {
        if (!type.endsWith('[]')) return this.membersOf(type).find(({ name }) => name === step)?.gives ?? '';
        return ['[', 'at', 'find'].includes(step)
          ? type.slice(0, -2)
          : ['filter', 'slice', 'sort'].includes(step)
            ? type
            : '';
      },
      depth > MAX_DEPTH ? '' : this.typeOfName(first, depth),
    );
  }

  private typeOfName(name: string, depth: number): string {
    const last = (pattern: string): string | undefined =>
      [
        ...this.above.matchAll(
          new RegExp(
            pattern.replace('NAME', () => name.replaceAll('$', '\\$')),
            'g',
          ),
        ),
      ].at(-1)?.[1];
    const annotated = last(String.raw`\bNAME\s*:\s*([A-Z]\w*(?:\[\])?)`);
    if (annotated) return annotated;
    const list =
      last(String.raw`\bNAME\s+of\s+(${CHAIN})`) ?? last(String.raw`(?<![\w$.])(${CHAIN})\.\w+\(\(?NAME\b[^=\n]*=>`);
    const item = list && this.typeOf(list, depth + 1);
    if (item?.endsWith('[]')) return item.slice(0, -2);
    const value = last(String.raw`\b(?:const|let|var)\s+NAME\s*=\s*(${CHAIN})`);
    if (value) return this.typeOf(value, depth + 1);
    if (last(String.raw`\bpick\([^,]*,\s*\(?(NAME)\b`)) return 'Instance';
    return this.globals.find((member) => member.name === name)?.gives ?? USUAL_TYPES.get(name) ?? '';
  }
}

function offer({ name, isFunction, signature, help }: ApiMember): Completion {
  return { label: name, type: isFunction ? 'function' : 'property', detail: signature, info: help || undefined };
}

export function completeScript(context: CompletionContext, around: ScriptSurroundings): CompletionResult | null {
  const { pos, state } = context;
  const line = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 200), pos);
  const [, call, typed = ''] = /\b(picked\(|pick\(|create\(|variable\(|from)\s*['"`]([^'"`]*)$/.exec(line) ?? [];
  if (call) {
    const imports = ['playloom', ...around.scripts.map((name) => `./${name}`)];
    const names = call === 'from' ? imports : call === 'variable(' ? around.variables : around.objects;
    return { from: pos - typed.length, options: names.map((label) => ({ label, type: 'text' })) };
  }
  if (context.tokenBefore(['String', 'LineComment', 'BlockComment', 'TemplateString'])) return null;
  const guesser = new Guesser(state.sliceDoc(Math.max(0, pos - 20_000), pos), around);
  const from = pos - (/[\w$]*$/.exec(line)?.[0].length ?? 0);
  const validFor = /^[\w$]*$/;
  if (state.sliceDoc(from - 1, from) === '.') {
    const chain = new RegExp(String.raw`(?<![\w$.])(${CHAIN})\??\.[\w$]*$`).exec(line)?.[1];
    const options = chain ? guesser.membersOf(guesser.typeOf(chain)).map(offer) : [];
    return options.length > 0 ? { from, options, validFor } : null;
  }
  if (from === pos && !context.explicit) return null;
  const globals = guesser.globals.map(offer);
  const locals = (localCompletionSource(context)?.options ?? []).filter(
    ({ label }) => !globals.some((each) => each.label === label),
  );
  return { from, validFor, options: [...locals, ...globals, ...KEYWORDS.map((label) => ({ label, type: 'keyword' }))] };
}
