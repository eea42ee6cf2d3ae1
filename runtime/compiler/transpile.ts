import { parser } from '@lezer/javascript';
import { transform } from 'sucrase';

export interface Transpiled {
  /** CommonJS, with every line where it was. After a mistake it only throws. */
  code: string;
  mistake?: { line: number; text: string };
}

const MAX_REMEMBERED = 500;
const remembered = new Map<string, Transpiled>();

/** Turns an ES module in TypeScript or JavaScript into CommonJS. It runs nothing, and checks no types. */
export function transpile(source: string, language: string): Transpiled {
  try {
    const transforms = language === 'javascript' ? (['imports'] as const) : (['typescript', 'imports'] as const);
    return { code: transform(source, { transforms: [...transforms], disableESTransforms: true }).code };
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const text = message.replace(/ \(\d+:\d+\)$/, '');
    return { code: `throw new SyntaxError(${JSON.stringify(text)});`, mistake: { line: loc?.line ?? 1, text } };
  }
}

/** Makes each turn of a loop call `__turn` with the loop's number, which throws once the loop seems endless. */
function countingTurns(code: string): string {
  const insertions: { at: number; text: string }[] = [];
  parser.parse(code).iterate({
    enter({ name, node }) {
      const call = `__turn(${insertions.length})`;
      const test =
        name === 'WhileStatement' || name === 'DoStatement' ? node.getChild('ParenthesizedExpression') : null;
      if (test) insertions.push({ at: test.from + 1, text: `${call}, ` });
      if (name !== 'ForSpec') return;
      let last = node.lastChild?.prevSibling;
      while (last?.name.endsWith('Comment')) last = last.prevSibling;
      insertions.push({ at: node.to - 1, text: last && code[last.to - 1] !== ';' ? `, ${call}` : call });
    },
  });
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((result, { at, text }) => result.slice(0, at) + text + result.slice(at), code);
}

/** As `transpile`, for code that runs inside a game, where an endless loop would hang the page. */
export function transpileScript(source: string, language: string): Transpiled {
  const key = `${language} ${source}`;
  let result = remembered.get(key);
  if (!result) {
    result = transpile(source, language);
    if (!result.mistake) result = { code: countingTurns(result.code) };
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(key, result);
  }
  return result;
}
