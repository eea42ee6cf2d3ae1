import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtInExtensions } from '../../extensions';
import { box, change, event, instruction, registry as plain, projectWith, variables } from '../../tests/support/games';
import { compile, evaluateProgram } from '../compiler/compile';
import { Registry } from '../extension/registry';
import { createNode, readProject } from '../project/schema';
import { Game } from '../world/game';
import { headlessHost } from '../world/host';
import { snapshot } from '../world/snapshot';
import { Capturer, restore } from './capture';
import { applyPoke } from './inspection';
import { instrumenter } from './instrumenter';
import { placementTracker } from './live-edit';
import { Probes } from './probes';
import { applyPatch, makePatch } from './project-patch';
import { KEPT_STEPS, Timeline } from './timeline';

const registry = new Registry([...builtInExtensions, placementTracker]);

function debug(first) {
  const probes = new Probes();
  const versionOf = (project) => ({
    project,
    registry,
    program: probes.attach(evaluateProgram(compile(project, plain, instrumenter).code)),
  });
  const version = versionOf(first);
  const report = ({ message }) => expect.unreachable(JSON.stringify(message));
  const stores = new Map();
  const host = headlessHost({
    report,
    readStore: (name) => stores.get(name),
    writeStore: (...saved) => stores.set(...saved),
  });
  const game = new Game({ ...version, host });
  game.start();
  const timeline = new Timeline(game, version, probes, stores);
  let project = first;
  return {
    game,
    probes,
    timeline,
    state: () => snapshot(game),
    one: (name) => game.scene.kind(name).live()[0],
    step(count = 1) {
      for (let done = 0; done < count; done++) timeline.step();
    },
    edit(alter) {
      const draft = structuredClone(project);
      alter(draft.scenes[0], draft);
      project = createNode('project', draft);
      timeline.edit(versionOf(project));
    },
  };
}

const counting = (scene = {}) =>
  projectWith({ variables: variables({ Count: 0 }), events: [event([], [change('Count', '+', 1)])], ...scene });

describe('rewinding', () => {
  const starters = readdirSync('public/starters', { withFileTypes: true }).filter((entry) => entry.isDirectory());
  test.each(starters.map(({ name }) => name))(
    'every moment of the starter “%s” is as it was, and replays alike',
    async (name) => {
      const project = readProject(JSON.parse(readFileSync(`public/starters/${name}/project.json`, 'utf8')));
      await new Game({ project, registry, host: headlessHost() }).load();
      const run = debug(project);
      const seen = [run.state()];
      // Box2D's cached contacts are not captured, so its bodies come back only nearly where they were.
      const nearly = (state) =>
        JSON.parse(JSON.stringify(state), (_, value) => (typeof value === 'number' ? expect.closeTo(value, 1) : value));
      const expected = compile(project, plain).extensions.includes('physics') ? nearly : (state) => state;
      for (let step = 0; step < 700; step++) {
        if (step === 3) run.timeline.receive({ type: 'keyDown', key: 'Right' });
        if (step === 9 || step === 10)
          run.timeline.receive({ type: step === 9 ? 'touchStart' : 'touchEnd', id: 2, x: 480, y: 480 });
        if (step % 35 === 0) run.timeline.receive({ type: step % 70 ? 'keyUp' : 'keyDown', key: 'Space' });
        run.step();
        seen.push(run.state());
      }
      expect(seen[350]).not.toEqual(seen[0]);
      for (const step of [699, 0, 431, 432, 60, 700, 17]) {
        run.timeline.seek(step);
        expect(run.state()).toEqual(expected(seen[step]));
      }
      run.timeline.isReplaying = true;
      run.step(683);
      expect(run.state()).toEqual(expected(seen[700]));
    },
  );

  test('it reaches back a minute, and forgets what is older', () => {
    const run = debug(counting());
    run.step(2 * KEPT_STEPS);
    run.timeline.seek(0);
    expect(run.state().variables.Count).toBe(KEPT_STEPS);
  });

  test('the past shows the old events and changes by hand, and playing on from it uses the new events', () => {
    const run = debug(counting());
    run.step(10);
    run.edit((scene) => Object.assign(scene.events[0].actions[0].parameters, { value: '100' }));
    run.step(5);
    run.timeline.change((game) => applyPoke(game, { type: 'variable', owner: 'scene', name: 'Count', value: -1 }));
    run.step(5);
    const at = (step) => {
      run.timeline.seek(step);
      return run.state().variables.Count;
    };
    expect([at(16), at(15), at(12), at(5)]).toEqual([99, -1, 210, 5]);
    run.step(2);
    expect([run.state().variables.Count, run.timeline.last, at(6)]).toEqual([205, 7, 105]);
  });

  test('lists, structures, typed arrays and objects that save themselves are put back in place', () => {
    const engine = {
      hidden: 1,
      saveState: () => engine.hidden,
      restoreState: (hidden) => Object.assign(engine, { hidden }),
    };
    const root = {
      list: [1],
      map: new Map([['a', { x: 1 }]]),
      numbers: new Int32Array([1]),
      table: {},
      drawn: 'old',
      engine,
    };
    const { list } = root;
    const capture = new Capturer().capture(root);
    list.push(2);
    root.map.get('a').x = root.numbers[0] = root.table.added = engine.hidden = 2;
    Object.assign(root, { list: [], drawn: 'new' });
    restore(capture);
    expect(root).toEqual({
      list: [1],
      map: new Map([['a', { x: 1 }]]),
      numbers: new Int32Array([1]),
      table: {},
      drawn: 'new',
      engine,
    });
    expect([root.list === list, engine.hidden]).toEqual([true, 1]);
  });
});

test('a breakpoint shows the middle of a step, and the step still happens exactly once', () => {
  const events = [1, 10].map((value) => ({ id: `adds-${value}`, ...event([], [change('Count', '+', value)]) }));
  const run = debug(counting({ events }));
  run.probes.breakpoints = new Set(['adds-10']);
  run.step();
  expect([run.timeline.breakpoint, run.state().variables.Count]).toEqual(['adds-10', 1]);
  run.probes.breakpoints = new Set();
  run.step();
  expect([run.timeline.breakpoint, run.state().variables.Count]).toEqual([undefined, 22]);
});

test('each condition tells how many instances it kept, and those after a false one were not reached', () => {
  const right = (id, value) => instruction('instances.x', { object: 'Rock', comparison: '>', value }, { id });
  const instances = [0, 10, 20].map((x) => ({ object: 'rock', x }));
  const run = debug(
    projectWith({ objects: [box('Rock')], instances, events: [event([right('a', 5), right('b', 50), right('c', 0)])] }),
  );
  run.step();
  expect(run.probes.activity(['a', 'b', 'c'], 1)).toEqual([
    { id: 'a', outcome: 'held', picks: [{ name: 'Rock', kept: 2, of: 3 }] },
    { id: 'b', outcome: 'failed', picks: [{ name: 'Rock', kept: 0, of: 2 }] },
    { id: 'c', outcome: 'idle', picks: [] },
  ]);
});

describe('live edits', () => {
  const hero = () =>
    box('Hero', {
      variables: variables({ Health: 3, Mana: 1 }),
      behaviours: [{ name: 'Platformer', type: 'platformer.character' }],
    });
  const falling = () => {
    const run = debug(counting({ objects: [hero()], instances: [{ object: 'hero' }] }));
    run.step(5);
    return run;
  };

  test('a behaviour takes a new property and keeps its speed; one that is removed stops', () => {
    const run = falling();
    const { fallSpeed } = run.one('Hero').behaviours[0];
    run.edit((scene) => Object.assign(scene.objects[0].behaviours[0].properties, { gravity: 0 }));
    run.step(5);
    expect([fallSpeed > 0, run.one('Hero').behaviours[0].fallSpeed]).toEqual([true, fallSpeed]);
    const { y } = run.one('Hero');
    run.edit((scene) => scene.objects[0].behaviours.pop());
    run.step(5);
    expect(run.one('Hero').y).toBe(y);
  });

  test('new art, a new name and a turn in the editor leave an instance where it has got to', () => {
    const run = falling();
    const { y } = run.one('Hero');
    run.edit(({ objects: [object], instances }) => {
      object.name = 'Star';
      object.animations[0].frames[0].region.width = 99;
      instances[0].angle = 45;
    });
    expect(run.state().objects.Star).toMatchObject([{ y, width: 99, angle: 45 }]);
    run.timeline.seek(4);
    expect(run.state().objects.Hero).toMatchObject([{ width: 32, angle: 0 }]);
  });

  test('renamed variables keep their values, and a new starting value replaces the current one', () => {
    const run = falling();
    run.one('Hero').variableNamed('Health').number = 2;
    run.edit((scene) => {
      scene.variables[0].name = 'Total';
      scene.objects[0].variables[0].name = 'Lives';
      scene.objects[0].variables[1].value = 8;
    });
    run.step();
    expect(run.state().variables).toEqual({ Total: 6 });
    expect(run.state().objects.Hero[0].variables).toEqual({ Lives: 2, Mana: 8 });
  });

  test('a text keeps what events wrote in it when its size changes', () => {
    const events = [
      event([instruction('scenes.begins')], [instruction('text.text', { object: 'Label', value: '"Hello"' })]),
    ];
    const run = debug(
      projectWith({
        objects: [{ id: 'label', name: 'Label', type: 'text.text' }],
        instances: [{ object: 'label' }],
        events,
      }),
    );
    run.step();
    const { width } = run.one('Label');
    run.edit((scene) => Object.assign(scene.objects[0].properties, { size: 64 }));
    expect(run.state().objects.Label).toMatchObject([{ text: 'Hello', width: expect.closeTo(2 * width, -1) }]);
  });

  test('a wait under way ends as it began, and deleting an object takes its instances', () => {
    const waiting = event(
      [instruction('scenes.begins')],
      [instruction('time.wait', { seconds: 0.1 }), change('Count', '=', 7)],
    );
    const run = debug(counting({ objects: [hero()], instances: [{ object: 'hero' }], events: [waiting] }));
    run.step();
    for (const list of ['events', 'instances', 'objects']) run.edit((scene) => scene[list].pop());
    run.step(10);
    expect(run.state()).toMatchObject({ variables: { Count: 7 } });
    expect(run.state().objects).toEqual({});
  });

  test('a physics body takes a new property', async () => {
    const objects = [
      box('Crate', { behaviours: [{ name: 'Physics', type: 'physics.body', properties: { gravityScale: 0 } }] }),
    ];
    const project = projectWith({ objects, instances: [{ object: 'crate' }] });
    await new Game({ project, registry, host: headlessHost() }).load();
    const run = debug(project);
    run.step(60);
    expect(run.one('Crate').y).toBeCloseTo(0);
    run.edit((scene) => Object.assign(scene.objects[0].behaviours[0].properties, { gravityScale: 1 }));
    run.step(30);
    expect(run.one('Crate').y).toBeGreaterThan(20);
  });

  test('a patch carries only what changed', () => {
    const before = projectWith({ objects: [hero()], instances: [{ object: 'hero' }, { object: 'hero' }] });
    const [scene] = before.scenes;
    const after = {
      ...before,
      scenes: [{ ...scene, instances: scene.instances.with(1, { ...scene.instances[1], x: 5 }) }],
    };
    const patch = structuredClone(makePatch('project', before, after));
    expect(JSON.stringify(patch)).not.toContain('Health');
    expect(applyPatch('project', before, patch)).toEqual(after);
    expect(applyPatch('project', before, patch).scenes[0].instances[0]).toBe(scene.instances[0]);
  });
});
