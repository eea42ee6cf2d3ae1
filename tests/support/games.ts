import { builtInExtensions } from '../../extensions';
import { compile, evaluateProgram } from '../../runtime/compiler/compile';
import { bindProject } from '../../runtime/compiler/references';
import { Registry } from '../../runtime/extension/registry';
import { inEnglish } from '../../runtime/project/message';
import { createNode } from '../../runtime/project/schema';
import { Game } from '../../runtime/world/game';
import { headlessHost } from '../../runtime/world/host';
import { snapshot } from '../../runtime/world/snapshot';

export const registry = new Registry(builtInExtensions);

/** An instruction. Parameters are expressions; a number or a boolean stands for itself. */
export function instruction(type, parameters = {}, rest = {}) {
  return {
    type,
    parameters: Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, String(value)])),
    ...rest,
  };
}

export const event = (conditions, actions = [], events = []) => ({ conditions, actions, events });
export const atStart = (actions, events = []) => event([instruction('scenes.begins')], actions, events);
export const variables = (values) => Object.entries(values).map(([name, value]) => ({ name, value }));
export const change = (variable, operator, value) => instruction('variables.number', { variable, operator, value });

/** A sprite object whose one frame is a box. Its id is its name in lower case. */
export function box(name, { width = 32, height = 32, mask = undefined, ...rest } = {}) {
  const frames = [{ image: '', region: { x: 0, y: 0, width, height }, duration: 0, mask }];
  return { id: name.toLowerCase(), name, type: 'sprite.sprite', animations: [{ name: 'Idle', frames }], ...rest };
}

/** A project with one scene, called Main, and whatever else is given. */
export function projectWith(scene, { scenes = [], ...rest } = {}, within = registry) {
  const main = { id: 'main', name: 'Main', layers: [{ name: '' }], ...scene };
  return bindProject(
    createNode('project', { name: 'Test', firstScene: 'main', scenes: [main, ...scenes], ...rest }),
    within,
  );
}

/** Compiles and starts a project. It throws on any problem or fault unless `tolerant` is set. */
export function start(project, { tolerant = false, host = {}, seed = 1, within = registry } = {}) {
  const { code, problems, extensions } = compile(project, within);
  const faults = [];
  const check = (found) => {
    if (!tolerant && found.length > 0) throw new Error(found.map(({ message }) => inEnglish(message)).join('\n'));
  };
  check(problems);
  const game = new Game({
    project,
    registry: within,
    seed,
    program: evaluateProgram(code),
    host: headlessHost({ report: (fault) => faults.push(fault), ...host }),
  });
  const run = {
    game,
    problems,
    faults,
    step(count = 1) {
      for (let done = 0; done < count; done++) game.step();
      check(faults);
      return run;
    },
    send(input) {
      game.receive(input);
      return run;
    },
    all: (name) => game.scene.kind(name).live(),
    one: (name) => run.all(name)[0],
    get variables() {
      return snapshot(game).variables;
    },
  };
  // A game whose extensions load something heavy must await `ready` before it steps.
  const loads = extensions.some((id) => within.extensions.get(id).load);
  if (!loads) game.start();
  return Object.assign(run, { ready: loads ? game.load().then(() => game.start()) : Promise.resolve() });
}

export const play = (scene, rest, options) => start(projectWith(scene, rest, options?.within), options);
