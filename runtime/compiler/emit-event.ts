import { message } from '../project/message';
import type { GameEvent, Instruction } from '../project/types';
import { finish, type Work } from '../project/work';
import { actionCode, conditionsCode, resolveCall, type Site } from './emit-instruction';
import { LOOPS, loopCode } from './emit-loop';
import { PickingFrame, WaitFrame } from './picking-frame';
import { isKnownEvent, unsupported } from './problems';
import { scriptCode } from './scripts';
import { SELF_OBJECT } from './symbols';
import { soleToken } from './tokens';
import { quote } from './unit';

/** Bounds the code that sheets including each other many times over can ask for. */
const MAX_DECLARATIONS = 500_000;

function guarded(id: string, code: string): string {
  return `let ok = true;\ntry {\n${code}\n} catch (error) { game.fault(${quote(id)}, error); }`;
}

/** The variables of the closure that what follows a wait may read, and the object parameters. */
function carriedState({ unit, scope }: Site): { variables: string[]; objects: string[] } {
  const locals = scope.variables.all().flatMap(({ id }) => unit.locals.get(id) ?? []);
  const { inputs = [], behaviour } = scope.within ?? {};
  const received = inputs.flatMap(({ type }, index) => (type === 'object' ? [] : [`a${index}`]));
  const objects = [
    ...(behaviour ? [SELF_OBJECT] : []),
    ...inputs.filter(({ type }) => type === 'object').map(({ id }) => id),
  ];
  return {
    variables: [...locals, ...received, ...(behaviour ? ['self'] : []), ...(scope.within ? ['result'] : [])],
    objects: objects.map((id) => unit.objectArgument(id)),
  };
}

/** Declares the function that runs the rest of an event, and returns the statement that puts it off. */
function suspendCode(site: Site, action: Instruction, tasks: string, rest: Instruction[], event: GameEvent): string {
  const { unit } = site;
  const wait = new WaitFrame(unit, site.frame);
  const remainder = finish(actionsCode({ ...site, frame: new PickingFrame(unit, wait) }, rest, event));
  const { variables, objects } = carriedState(site);
  const saving = [
    ...variables,
    ...objects.map((object) => `[[...${object}.kinds], ${object}.save()]`),
    ...wait.carried.map(({ from }) => `${from}.save()`),
  ];
  const restoring = [
    ...variables.map((name) => `${name} = @;`),
    ...objects.map((object) => `${object}.resume(...@);`),
    ...wait.carried.map(({ to }) => `${to}.restore(@);`),
  ].map((line, index) => line.replace('@', `saved[${index}]`));
  const key = quote(unit.resumePoint(action.id));
  unit.declarations.push(`after[${key}] = (saved) => {\n${restoring.join('\n')}\n${guarded(event.id, remainder)}\n};`);
  return `scene.suspend(${tasks}, ${quote(unit.id)}, ${key}, [${saving.join(', ')}]);`;
}

/** The actions, then the sub-events. */
function* actionsCode(site: Site, actions: Instruction[], event: GameEvent): Work<string> {
  const lines: string[] = [];
  for (const [index, action] of actions.entries()) {
    const call = action.disabled ? undefined : resolveCall(site, 'action', action);
    if (!call) continue;
    const { waits } = call.definition;
    if (waits === 'always' || (waits && action.wait)) {
      const tasks = site.unit.name('tasks');
      lines.push(`const ${tasks} = [];`, actionCode(site, call, action.id, tasks));
      const setUp = site.frame.takeSetUp();
      return [setUp, ...lines, suspendCode(site, action, tasks, actions.slice(index + 1), event)].join('\n');
    }
    lines.push(actionCode(site, call, action.id));
  }
  return [site.frame.takeSetUp(), ...lines, yield* eventsCode(site, event.events)].join('\n');
}

/** Tests the conditions and, if they hold, does the rest. */
function* bodyCode(site: Site, event: GameEvent, passed = ''): Work<string> {
  const test = conditionsCode(site, event.conditions);
  const setUp = site.frame.takeSetUp();
  const probe = site.unit.compilation.instrumenter?.held(site.unit, event) ?? '';
  return `${setUp}\n${test}\nif (ok) {\n${probe}${passed}${yield* actionsCode(site, event.actions, event)}\n}`;
}

function canWait({ actions, events, type }: GameEvent, site: Site): boolean {
  const definitions = site.scope.index.catalogue.instructions.action;
  if (type === 'link' || actions.some((action) => definitions.get(action.type)?.waits)) return true;
  return events.some((child) => canWait(child, site));
}

/** Locals are reused from run to run, unless a wait may still be holding the last ones. */
function localsCode(site: Site, event: GameEvent): string {
  const fresh = event.variables.length > 0 && canWait(event, site);
  const lines = event.variables.map(({ id, value }) => {
    const name = site.unit.declare('l', 'new Variable()', 'let');
    site.unit.locals.set(id, name);
    const initial =
      typeof value === 'object' ? site.unit.constants.of(`JSON.parse(${quote(JSON.stringify(value))})`) : quote(value);
    return fresh ? `${name} = new Variable(${initial});` : `${name}.load(${initial});`;
  });
  return lines.join('\n');
}

function* linkCode(site: Site, event: GameEvent): Work<string> {
  const { unit } = site;
  const { sheets, scenes } = site.scope.index.project;
  const key = soleToken(event.parameters.sheet ?? '')?.value;
  const target = [...sheets, ...scenes].find(({ id, name }) => id === key || name === key);
  let fault = target ? undefined : 'Choose the events to include.';
  if (target && unit.including.includes(target.id)) fault = 'These events include themselves.';
  if (unit.declarations.length > MAX_DECLARATIONS) fault = 'Too many events are included here.';
  if (!target || fault) {
    unit.compilation.report({ node: event.id, parameter: 'sheet', severity: 'error', message: message(fault ?? '') });
    return '';
  }
  unit.including.push(target.id);
  unit.compilation.included.add(target.id);
  const code = yield* eventsCode(site, target.events);
  unit.including.pop();
  return code;
}

/** Declares an event's function, which returns whether its conditions held, and gives its name. */
function* declareEvent(outer: Site, event: GameEvent): Work<string> {
  const { unit } = outer;
  const site = { unit, frame: new PickingFrame(unit, outer.frame), scope: outer.scope.withLocals(event.variables) };
  const locals = localsCode(site, event);
  let code: string;
  if (event.type === 'group') code = yield* eventsCode(site, event.events);
  else if (event.type === 'link') code = yield* linkCode(site, event);
  else if (event.type === 'script') code = `${scriptCode(site, event)}\n${yield* eventsCode(site, event.events)}`;
  else if (LOOPS.has(event.type)) code = loopCode(site, event, (frame) => finish(bodyCode({ ...site, frame }, event)));
  else code = yield* bodyCode(site, event, 'held = true;\n');
  code = unit.compilation.instrumenter?.event(unit, event, code) ?? code;
  const name = unit.name('e');
  unit.declarations.push(
    `function ${name}() {\nlet held = false;\n${locals}\n${guarded(event.id, code)}\nreturn held;\n}`,
  );
  return name;
}

/** Statements that run a list of events. An `else` runs when no event of the chain above it has. */
export function* eventsCode(site: Site, events: readonly GameEvent[]): Work<string> {
  const live = events.filter(({ id, type, disabled }) => {
    if (!disabled && !isKnownEvent(type)) site.unit.compilation.report(unsupported(id, type));
    return !disabled && type !== 'comment';
  });
  let chain: string | undefined;
  const lines: string[] = [];
  for (const [index, event] of live.entries()) {
    yield;
    if (event.type !== 'else') chain = undefined;
    if (!isKnownEvent(event.type)) continue;
    const call = `${yield* declareEvent(site, event)}()`;
    const beginsChain = live[index + 1]?.type === 'else' && (event.type === 'standard' || event.type === 'else');
    if (chain) lines.push(`if (!${chain}) ${chain} = ${call};`);
    else if (beginsChain) {
      chain = site.unit.name('chain');
      lines.push(`let ${chain} = ${call};`);
    } else lines.push(`${call};`);
  }
  return lines.join('\n');
}
