import type { InstructionDefinition } from '../extension/instructions';
import { message } from '../project/message';
import type { Instruction } from '../project/types';
import { type CheckedParameters, checkInstruction } from './check-instruction';
import type { Call } from './checked';
import { binaryCode, ValueEmitter } from './emit-value';
import { PickingFrame } from './picking-frame';
import { unsupported } from './problems';
import type { Scope } from './project-index';
import type { Member } from './symbols';
import { quote, type Unit } from './unit';

/** Where code is being written: in which unit, with which lists, and which names in sight. */
export interface Site {
  unit: Unit;
  frame: PickingFrame;
  scope: Scope;
}

export function reportParameters({ unit }: Site, node: string, { results }: CheckedParameters): void {
  for (const [parameter, { error }] of results) {
    if (error) unit.compilation.report({ node, parameter, message: error.message, severity: 'error' });
  }
}

/** Nothing when the instruction is faulty, which is reported. */
export function resolveCall(site: Site, kind: 'condition' | 'action', instruction: Instruction): Call | undefined {
  const { id: node, type, parameters } = instruction;
  const { compilation } = site.unit;
  const definition = compilation.index.catalogue.instructions[kind].get(type);
  if (!definition) {
    const deleted = { node, severity: 'error' as const, message: message('This used a function that was deleted.') };
    compilation.report(/[.:]/.test(type) ? unsupported(node, type) : deleted);
    return undefined;
  }
  const checked = checkInstruction(definition, parameters, site.scope);
  reportParameters(site, node, checked);
  return checked.call;
}

function changesValue({ get, getRoutine, property, type }: InstructionDefinition): boolean {
  return get !== undefined || getRoutine !== undefined || (property !== undefined && type !== 'boolean');
}

function testCode(call: Call, values: ValueEmitter, owner: string): string {
  const received = call.received.map((argument) => values.argument(argument));
  const comparison = call.received.at(-2);
  if (!changesValue(call.definition) || comparison?.op !== 'keyword')
    return values.invoke(call, 'run', owner, received);
  const current = values.invoke(call, 'get', owner, received.slice(0, -2));
  return binaryCode(comparison.keyword, current, received[received.length - 1]);
}

function effectCode(call: Call, values: ValueEmitter, owner: string): string {
  const received = call.received.map((argument) => values.argument(argument));
  const operator = call.received.at(-2);
  if (!changesValue(call.definition) || operator?.op !== 'keyword') return values.invoke(call, 'run', owner, received);
  const [subject, operand] = [received.slice(0, -2), received[received.length - 1]];
  if (operator.keyword === '=') return values.invoke(call, 'run', owner, [...subject, operand]);
  const names = subject.map((_, index) => `t${index}`);
  const changed = binaryCode(operator.keyword, values.invoke(call, 'get', owner, names), operand);
  const kept = subject.map((code, index) => `const t${index} = ${code}; `).join('');
  return `{ ${kept}${values.invoke(call, 'run', owner, [...names, changed])}; }`;
}

function eachInstance(list: string, body: string): string {
  return `for (let n = 0, items = ${list}.items, count = ${list}.count; n < count; n++) { const it = items[n]; ${body} }`;
}

function emitterFor({ unit, frame }: Site, member: Member): ValueEmitter {
  return new ValueEmitter(unit, frame, { member, code: 'it' });
}

/** Narrows each of the object's lists to the instances that pass. */
function filterCode(site: Site, call: Call, { id, inverted }: Instruction): string {
  const filters = (call.object?.members ?? []).map((member) => {
    const list = site.frame.need(member);
    const values = emitterFor(site, member);
    const access = values.owner(call, member, 'it');
    if (!access) return `${list}.keep(0);`;
    const once = call.definition.intrinsic === 'onceEach';
    const test = once ? `it.triggers.fire(${quote(id)}, scene.stepCount)` : testCode(call, values, access.code);
    const passes = `${access.guard ? `${access.guard} && ` : ''}${inverted ? '!' : ''}(${test})`;
    const loop = eachInstance(list, `if (${passes}) own[kept++] = it;`);
    return `{ const own = ${list}.own; let kept = 0; ${loop} ${list}.keep(kept); if (kept > 0) ok = true; }`;
  });
  return ['ok = false;', ...filters].join('\n');
}

/** Each branch picks on its own; afterwards, every object they mention holds what the true branches picked. */
function orCode(site: Site, conditions: Instruction[]): string {
  const { unit, frame } = site;
  const any = unit.name('any');
  const unions = new Map<string, { member: Member; name: string }>();
  const branches = conditions
    .filter(({ disabled }) => !disabled)
    .map((condition) => {
      const branch = new PickingFrame(unit, frame);
      const test = conditionCode({ ...site, frame: branch }, condition);
      const merges = [...branch.lists.values()].map(({ member, name }) => {
        const union = unions.get(member.id) ?? { member, name: unit.newList(member) };
        unions.set(member.id, union);
        return `${union.name}.merge(${name});`;
      });
      return `${branch.takeSetUp()}\n${test}\nif (ok) { ${any} = true; ${merges.join(' ')} }`;
    });
  const lists = [...unions.values()];
  return [
    `let ${any} = false;`,
    ...lists.map(({ name }) => `${name}.keep(0);`),
    ...branches,
    ...lists.map(({ member, name }) => `${frame.need(member, 'empty')}.copy(${name});`),
    `ok = ${any};`,
  ].join('\n');
}

function sceneConditionCode(site: Site, call: Call, instruction: Instruction): string {
  const { unit, frame, scope } = site;
  switch (call.definition.intrinsic) {
    case 'and':
      return conditionsCode(site, instruction.conditions);
    case 'or':
      return orCode(site, instruction.conditions);
    case 'not':
      return `${conditionsCode(site, instruction.conditions)}\nok = !ok;`;
    case 'none': {
      const trial = new PickingFrame(unit, frame);
      const test = conditionsCode({ ...site, frame: trial }, instruction.conditions);
      return `${trial.takeSetUp()}\n${test}\nok = !ok;`;
    }
    case 'once':
      return `ok = ${scope.within?.behaviour ? 'self' : 'scene'}.triggers.fire(${quote(instruction.id)}, scene.stepCount);`;
    default:
      return `ok = ${testCode(call, new ValueEmitter(unit, frame, undefined, instruction.inverted), 'scene')};`;
  }
}

/** Statements that leave the condition's answer in `ok`. A faulty condition is false. */
function conditionCode(site: Site, instruction: Instruction): string {
  const call = resolveCall(site, 'condition', instruction);
  const code = call ? callConditionCode(site, call, instruction) : 'ok = false;';
  const { instrumenter } = site.unit.compilation;
  if (!instrumenter) return code;
  const others = call?.received.flatMap((argument) => (argument.op === 'objects' ? [argument.object] : [])) ?? [];
  const picks = [...(call?.object ? [call.object] : []), ...others].map(({ name, members }) => ({
    name,
    lists: members.flatMap((member) => site.frame.lists.get(member.id)?.name ?? []),
  }));
  return instrumenter.condition(site.unit, instruction.id, code, picks);
}

function callConditionCode(site: Site, call: Call, instruction: Instruction): string {
  if (call.object) return filterCode(site, call, instruction);
  const invertsItself = call.definition.parameters.some(({ type }) => type === 'inverted');
  return sceneConditionCode(site, call, instruction) + (instruction.inverted && !invertsItself ? '\nok = !ok;' : '');
}

/** Statements that test conditions in order, stop at the first that fails, and leave the answer in `ok`. */
export function conditionsCode(site: Site, conditions: Instruction[]): string {
  const tests = conditions.filter(({ disabled }) => !disabled).map((condition) => conditionCode(site, condition));
  if (tests.length <= 1) return tests[0] ?? 'ok = true;';
  const label = site.unit.name('all');
  return `${label}: {\n${tests.join(`\nif (!ok) break ${label};\n`)}\n}`;
}

function intrinsicActionCode(site: Site, call: Call, node: string): string {
  const within = site.scope.within?.definition;
  const [given] = call.received;
  if (!within) {
    site.unit.compilation.report({ node, severity: 'error', message: message('This only works inside a function.') });
    return '';
  }
  if (call.definition.intrinsic === 'finish') return within.asynchronous ? 'result.done = true;' : '';
  const accessor = { condition: 'boolean', number: 'number', text: 'text' }[within.kind as string];
  if (!accessor) return '';
  const code = new ValueEmitter(site.unit, site.frame).argument(given);
  if ('type' in given && given.type === accessor) return `result = ${code};`;
  return `result = ${site.unit.declare('w', 'new Variable()')}.load(${code}).${accessor};`;
}

/** With `tasks`, what each run of the action returns is added to the array of that name. */
export function actionCode(site: Site, call: Call, node: string, tasks?: string): string {
  if (call.definition.intrinsic) return intrinsicActionCode(site, call, node);
  const statement = (values: ValueEmitter, owner: string): string => {
    const code = effectCode(call, values, owner);
    return tasks ? `${tasks}.push(${code});` : `${code}${code.endsWith('}') ? '' : ';'}`;
  };
  if (!call.object) return statement(new ValueEmitter(site.unit, site.frame), 'scene');
  const loops = call.object.members.map((member) => {
    const list = site.frame.need(member);
    const values = emitterFor(site, member);
    const access = values.owner(call, member, 'it');
    return access
      ? eachInstance(list, `${access.guard ? `if (${access.guard}) ` : ''}${statement(values, access.code)}`)
      : '';
  });
  return loops.join('\n');
}
