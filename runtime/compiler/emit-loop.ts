import type { GameEvent } from '../project/types';
import { checkParameters, eventParameters } from './check-instruction';
import type { Argument } from './checked';
import { conditionsCode, reportParameters, type Site } from './emit-instruction';
import { ValueEmitter } from './emit-value';
import { PickingFrame } from './picking-frame';
import type { ObjectSymbol } from './symbols';
import { quote } from './unit';

interface Loop {
  site: Site;
  event: GameEvent;
  /** The loop's parameters that the user filled in. */
  given: Map<string, Argument>;
  /** The code of one turn, with its own lists. */
  turn(frame: PickingFrame): string;
}

function argumentCode({ site, given }: Loop, name: string, frame = site.frame): string | undefined {
  const argument = given.get(name);
  return argument && new ValueEmitter(site.unit, frame).argument(argument);
}

/** Counts the turn against the budget, and tells the user's index variable. */
function beginTurn(loop: Loop, counted: boolean): string {
  const index = argumentCode(loop, 'index');
  const guard = `if (guard.isSpent(start, ${quote(loop.event.id)}, ${counted})) break;`;
  return index ? `${guard}\n${index}.number = turn;` : guard;
}

function repeatCode(loop: Loop): string {
  const header = `for (let turn = 0, times = ${argumentCode(loop, 'times')}; turn < times; turn++)`;
  return `${header} {\n${beginTurn(loop, true)}\n${loop.turn(new PickingFrame(loop.site.unit, loop.site.frame))}\n}`;
}

function whileCode(loop: Loop): string {
  const begin = beginTurn(loop, false);
  const frame = new PickingFrame(loop.site.unit, loop.site.frame);
  const test = conditionsCode({ ...loop.site, frame }, loop.event.loopConditions);
  const setUp = frame.takeSetUp();
  return `for (let turn = 0; ; turn++) {\n${begin}\n${setUp}\n${test}\nif (!ok) break;\n${loop.turn(frame)}\n}`;
}

/** A frame in which the object's lists hold only the instance `each`, of the member numbered `member`. */
function singleOut({ unit, frame }: Site, object: ObjectSymbol): { frame: PickingFrame; code: string } {
  const own = new PickingFrame(unit, frame);
  const lines = object.members.map((member, index) => {
    const list = own.claim(member);
    return object.members.length === 1
      ? `${list}.only(each);`
      : `if (member === ${index}) ${list}.only(each); else ${list}.keep(0);`;
  });
  return { frame: own, code: lines.join('\n') };
}

function forEachCode(loop: Loop): string {
  const { site, given } = loop;
  const chosen = given.get('object');
  if (chosen?.op !== 'objects') return '';
  const lists = argumentCode(loop, 'object');
  const limit = argumentCode(loop, 'limit') ?? '-1';
  const descending = argumentCode(loop, 'descending') ?? 'false';
  const begin = beginTurn(loop, true);
  const keyed = given.has('orderBy') ? singleOut(site, chosen.object) : undefined;
  const key = keyed && argumentCode(loop, 'orderBy', keyed.frame);
  const single = singleOut(site, chosen.object);
  const turn = `if (turn === limit) break;\n${begin}\nturn++;\n${single.code}\n${loop.turn(single.frame)}`;
  const visit = (body: string): string =>
    [
      `for (let member = 0; member < ${lists}.length; member++)`,
      `for (let at = 0, all = ${lists}[member].items, total = ${lists}[member].count; at < total; at++) {`,
      `const each = all[at];\n${body}\n}`,
    ].join('\n');
  const start = `let turn = 0;\nconst limit = Math.floor(${limit});`;
  if (!keyed) return `${start}\n${visit(turn)}`;
  return [
    `${start}\nconst sorted = [], sign = ${descending} ? -1 : 1;`,
    visit(`${keyed.code}\n${keyed.frame.takeSetUp()}\nsorted.push({ each, member, key: ${key} });`),
    'sorted.sort((a, b) => sign * (a.key - b.key));',
    `for (const { each, member } of sorted) {\n${turn}\n}`,
  ].join('\n');
}

function forEachChildCode(loop: Loop): string {
  const key = argumentCode(loop, 'key');
  const value = argumentCode(loop, 'value');
  return [
    `const parent = ${argumentCode(loop, 'variable')}, isArray = parent.type === "array";`,
    'for (let turn = 0, children = parent.entries(); turn < children.length; turn++) {',
    beginTurn(loop, true),
    key ? `${key}.load(isArray ? turn : children[turn][0]);` : '',
    value ? `${value}.share(children[turn][1]);` : '',
    `${loop.turn(new PickingFrame(loop.site.unit, loop.site.frame))}\n}`,
  ].join('\n');
}

export const LOOPS: ReadonlyMap<string, (loop: Loop) => string> = new Map([
  ['repeat', repeatCode],
  ['while', whileCode],
  ['forEach', forEachCode],
  ['forEachChild', forEachChildCode],
]);

/** The code of a loop event. One with a faulty parameter is reported and does nothing. */
export function loopCode(site: Site, event: GameEvent, turn: Loop['turn']): string {
  const checked = checkParameters(eventParameters(event.type), event.parameters, site.scope);
  reportParameters(site, event.id, checked);
  if (!checked.isSound) return '';
  const given = new Map<string, Argument>();
  for (const [name, { argument }] of checked.results)
    if (argument && event.parameters[name]?.trim()) given.set(name, argument);
  const code = LOOPS.get(event.type)?.({ site, event, given, turn });
  const stopped = `if (guard.stopped.size > 0 && guard.stopped.has(${quote(event.id)})) return true;`;
  return `${stopped}\nconst start = guard.turns;\n${site.frame.takeSetUp()}\n${code}`;
}
