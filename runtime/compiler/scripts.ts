import { message } from '../project/message';
import type { GameEvent, Project, Script } from '../project/types';
import type { CodeModule } from '../scripting/module-loader';
import type { Site } from './emit-instruction';
import { ValueEmitter } from './emit-value';
import { closestName } from './suggestions';
import { transpileScript } from './transpile';
import { quote } from './unit';

/** The calls by which a script event names an object or a variable: the function, the quotation mark and the name. */
export const NAMING_CALL = /(?<![\w$.])(picked|pick|create|variable)\(\s*(['"`])([^'"`\n$\\]*)\2(?=\s*[,)])/g;

export function isCode({ language }: Pick<Script, 'language'>): boolean {
  return language === 'typescript' || language === 'javascript';
}

export function scriptModules({ scripts }: Pick<Project, 'scripts'>): CodeModule[] {
  return scripts
    .filter(isCode)
    .map(({ id, name, source, language }) => ({ id, name, code: transpileScript(source, language).code }));
}

/** What is wrong with a script event, as far as can be told without running it. */
export function scriptEventMistakes(source: string, { objects, variables }: Site['scope']) {
  const { mistake } = transpileScript(source, 'typescript');
  if (mistake) return [{ line: mistake.line, message: message('{{text}}', { text: mistake.text }) }];
  return [...source.matchAll(NAMING_CALL)].flatMap(({ 1: call, 3: name, index }) => {
    const table = call === 'variable' ? variables : objects;
    const above = source.slice(0, index).split('\n');
    if (table.byName(name) || /\/\/|^\s*\/?\*/.test(above[above.length - 1])) return [];
    const suggestion = closestName(
      name,
      table.all().map((each) => each.name),
    );
    const text =
      call === 'variable'
        ? 'There is no variable called “{{name}}” here.'
        : 'There is no object called “{{name}}” here.';
    const found = suggestion
      ? message(`${text} Did you mean “{{suggestion}}”?`, { name, suggestion })
      : message(text, { name });
    return [{ line: above.length, message: found }];
  });
}

/** Hands a script event the lists and variables that it names, and every list that the events above it have picked. */
export function scriptCode({ unit, frame, scope }: Site, { id, source = '' }: GameEvent): string {
  const { compilation } = unit;
  const [mistake] = scriptEventMistakes(source, scope);
  if (mistake) {
    const { text, values } = mistake.message;
    compilation.report({ node: id, severity: 'error', message: message(text, values), line: mistake.line });
    return '';
  }
  compilation.hasScriptEvents = true;
  const values = new ValueEmitter(unit, frame);
  const isNamed = (name: string): boolean => ["'", '"', '`'].some((mark) => source.includes(mark + name + mark));
  const objects = scope.objects
    .all()
    .filter(({ name, members }) => isNamed(name) || members.some((member) => frame.find(member)))
    .map((object) => `[${quote(object.name)}, ${values.argument({ op: 'objects', object, start: undefined })}]`);
  const variables = scope.variables
    .all()
    .filter(({ name }) => isNamed(name))
    .map((symbol) => `[${quote(symbol.name)}, ${values.place({ root: 'symbol', symbol, path: [], type: 'any' })}]`);
  const run = compilation.implementations.of('library.definition("action", "scripts.event").run');
  const lists = unit.declare('s', `new Map([${objects.join(', ')}])`);
  const code = quote(transpileScript(source, 'typescript').code);
  return `${frame.takeSetUp()}\n${run}(scene, ${quote(id)}, ${code}, ${lists}, [${variables.join(', ')}]);`;
}
