import { describe, expect, test, vi } from 'vitest';
import { builtInExtensions } from '../../extensions';
import { readDeclarations } from '../../src/formats/scripts/declarations';
import { DOCUMENTED } from '../../tests/support/documented';
import { atStart, box, change, event, instruction, projectWith, registry, variables } from '../../tests/support/games';
import { compile, evaluateProgram } from '../compiler/compile';
import { scriptModules } from '../compiler/scripts';
import { applyVersion } from '../debugger/live-edit';
import { Registry } from '../extension/registry';
import { inEnglish } from '../project/message';
import { Game } from '../world/game';
import { headlessHost } from '../world/host';
import { restoreGame, saveGame } from '../world/saving/saved-game';
import { describeScripts } from './describe';
import { loadScripts } from './load-scripts';

const script = (name, source) => ({ id: name.toLowerCase(), name, language: 'typescript', source });
const code = (source, events = []) => ({ type: 'script', source, events });
const declarationsOf = (scripts, before = []) =>
  readDeclarations(describeScripts(scriptModules({ scripts })), scripts, registry, before);

function versionOf(scene, scripts, rest = {}) {
  const { extensions, mistakes } = declarationsOf(scripts);
  const declared = new Registry([...builtInExtensions, ...extensions], mistakes);
  const project = projectWith(scene, { scripts, ...rest }, declared);
  const compiled = compile(project, declared);
  const used = builtInExtensions.filter(({ id }) => compiled.extensions.includes(id));
  const running = new Registry([...used, ...(compiled.scripts ? loadScripts(compiled.scripts) : [])]);
  return { project, registry: running, program: evaluateProgram(compiled.code), problems: compiled.problems };
}

async function play(scene, scripts = [], rest = {}) {
  const said = [];
  const version = versionOf(scene, scripts, rest);
  const host = headlessHost({ report: ({ message }) => said.push(inEnglish(message)), log: (text) => said.push(text) });
  const game = new Game({ ...version, host });
  await game.load();
  game.start();
  const step = (count = 1) => {
    for (let done = 0; done < count; done++) game.step();
    return game.scene.variables.toJSON();
  };
  return { game, said, step, problems: version.problems, all: (name) => game.scene.kind(name).live() };
}

const COINS = {
  objects: [box('Coin')],
  instances: [10, 20, 30].map((x) => ({ object: 'coin', x })),
  variables: variables({ Score: 0 }),
};

describe('script events', () => {
  test('see what was picked, narrow it for their sub-events, and import modules', async () => {
    const source = `import { double } from './Helpers';
      const coins: unknown[] = picked('Coin');
      variable('Score').number = double(coins.length);
      pick('Coin', (coin) => coin.x > 25);
      create('Coin', 99, 0);`;
    const lift = event([], [instruction('instances.y', { object: 'Coin', operator: '=', value: 7 })]);
    const beyond = instruction('instances.x', { object: 'Coin', comparison: '>', value: 15 });
    const run = await play({ ...COINS, events: [event([beyond], [], [code(source, [lift])])] }, [
      script('Helpers', 'export const double = (n: number) => n * 2;'),
    ]);
    expect(run.step()).toEqual({ Score: 4 });
    expect(run.said).toEqual([]);
    expect(run.all('Coin').map(({ x, y }) => [x, y])).toEqual([
      [10, 0],
      [20, 0],
      [30, 7],
      [99, 7],
    ]);
  });

  test('name the line that threw, once, and the other events go on', async () => {
    const run = await play({
      ...COINS,
      events: [code('console.log({ a: 1 });\nnull.x;'), event([], [change('Score', '+', 1)])],
    });
    expect(run.step(2)).toEqual({ Score: 2 });
    expect(run.said).toEqual(['{"a":1}', expect.stringMatching(/^Line 2: Cannot read/), '{"a":1}']);
  });

  test('with an unknown name or bad syntax are problems', () => {
    const { problems } = versionOf(
      { ...COINS, events: [code("// picked('Old')\npicked('Coim')"), code('\n\nlet = = 1')] },
      [],
    );
    expect(problems.map(({ line, message }) => [line, inEnglish(message)])).toEqual([
      [2, 'There is no object called “Coim” here. Did you mean “Coin”?'],
      [3, expect.stringContaining('Unexpected token')],
    ]);
  });

  test.each([
    'while (true) {}',
    'for (;;);',
    'for (let i = 0; i >= 0; i++ /* on */) {}',
    'do {} while (1)',
    'for (let i = 0; ; ) {}',
  ])('%s is stopped', async (loop) => {
    const run = await play({ ...COINS, events: [code(loop), event([], [change('Score', '+', 1)])] });
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => (now += 100));
    const after = run.step(2);
    clock.mockRestore();
    expect(after).toEqual({ Score: 2 });
    expect(run.said).toEqual(['Line 1: This loop never ends, so it was stopped.']);
  });
});

describe('scripted extensions', () => {
  const orbits = script('Orbits', DOCUMENTED.get('Orbits.ts'));
  const sky = {
    properties: { 'Orbits.orbit.sunX': 0, 'Orbits.orbit.sunY': 0 },
    variables: variables({ Count: 0, WithMoons: 0, Waited: 0 }),
    objects: [
      {
        id: 'earth',
        name: 'Earth',
        type: 'Orbits.planet',
        behaviours: [{ id: 'o', name: 'Orbit', type: 'Orbits.orbit' }],
      },
    ],
    instances: [
      { id: 'a', object: 'earth', properties: { moons: 1 } },
      { id: 'b', object: 'earth' },
    ],
    events: [
      event([], [change('Count', '=', 'orbitCount()')]),
      event(
        [instruction('Orbits.hasMoons', { object: 'Earth' })],
        [instruction('Orbits.radius', { object: 'Earth', operator: '=', value: 50 })],
      ),
      atStart([instruction('Orbits.waitTurns', { turns: 0.1 }), change('Waited', '=', 1)]),
    ],
  };

  test('the documented one plays, and its state can be saved', async () => {
    const run = await play(sky, [orbits], { properties: { 'Orbits.pace': 2 } });
    expect(run.problems).toEqual([]);
    expect(run.step(10)).toMatchObject({ Count: 2, Waited: 0 });
    const saved = saveGame(run.game);
    run.step(50);
    restoreGame(run.game, saved);
    expect(run.step(20)).toMatchObject({ Count: 2, Waited: 1 });
    expect(run.all('Earth').map(({ x, y }) => [Math.abs(Math.round(x)), Math.round(y)])).toEqual([
      [0, 50],
      [0, 100],
    ]);
    expect(run.said).toEqual([]);
  });

  test('a changed script takes over its instances, which keep their state', async () => {
    const run = await play(sky, [orbits]);
    run.step(60);
    applyVersion(run.game, versionOf(sky, [{ ...orbits, source: orbits.source.replace('+= 90 *', '-= 45 *') }]));
    run.step(60);
    expect(run.all('Earth')[0].behaviours[0].degrees).toBeCloseTo(45);
    expect(run.all('Earth')[0].body.moons).toBe(1);
  });

  const declaring = (fields, above = '') =>
    script(
      'Mine',
      `import * as p from 'playloom';${above}\np.defineExtension({\nid: 'Mine', name: 'Mine',\n${fields}\n});`,
    );

  test('an action can return a promise', async () => {
    const mine = declaring(
      "instructions: [p.onScene.task('soon', { sentence: 'Soon', waits: 'always', run: async () => {} })]",
    );
    const run = await play({ ...COINS, events: [atStart([instruction('Mine.soon'), change('Score', '=', 1)])] }, [
      mine,
    ]);
    expect(run.step(3)).toEqual({ Score: 0 });
    await Promise.resolve();
    expect(run.step()).toEqual({ Score: 1 });
  });

  test('one whose hook throws is switched off and named', async () => {
    const run = await play({ ...COINS, events: [event([], [change('Score', '+', 1)])] }, [
      declaring("beforeEvents() { throw new Error('Oops'); }"),
    ]);
    expect(run.step(3)).toEqual({ Score: 3 });
    expect(run.said).toEqual(['The extension “Mine” was switched off. “Mine”, line 4: Oops']);
  });

  test.each([
    ['behaviors: []', 'In the extension, “behaviors” means nothing. Did you mean “behaviours”?'],
    [
      "behaviours: [{ id: 'Mine.a', name: 'A', properties: {} }]",
      'In the behaviour “Mine.a”, “create” is missing. It must be a function.',
    ],
    [
      "behaviours: [{ id: 'a.b', name: 'A', properties: {}, create() {} }]",
      'In the behaviour “a.b”, “id” must be “Mine.” and then a name, but it is “a.b”.',
    ],
    [
      'properties: { speed: 3 }',
      'Make the property “speed” of the extension with a function such as property.number(1).',
    ],
    [
      'properties: { speed: p.property.number(3, { min: 5 }) }',
      'The starting value of the property “speed” of the extension does not fit. Enter 5 or more.',
    ],
    [
      "instructions: [p.onScene.action('go', { sentence: 'Go {far}', run() {} })]",
      'The sentence of the action “go” has {far}, but its parameters are: none.',
    ],
    [
      "instructions: [p.onScene.action('go', { sentence: 'Go', routine: 'x', run() {} })]",
      expect.stringContaining('“routine” means nothing'),
    ],
    [
      "instructions: [p.onBehaviour('Mine.no').action('go', { sentence: 'Go', run() {} })]",
      expect.stringContaining('onBehaviour names “Mine.no”'),
    ],
    [
      'behaviours: [p.defineBehavior({})]',
      '“playloom” has nothing called “defineBehavior”. Did you mean “defineBehaviour”?',
    ],
  ])('the mistake in %s is named, with its line', (fields, expected) => {
    const { mistakes, extensions } = declarationsOf([declaring(fields)]);
    expect(mistakes.map(({ line, message }) => [line, inEnglish(message)])).toEqual([[4, expected]]);
    expect(extensions).toEqual([]);
  });

  test('a script that is being typed keeps what it declared', () => {
    const before = declarationsOf([orbits]).extensions;
    const { extensions, mistakes } = declarationsOf([{ ...orbits, source: `${orbits.source} const (` }], before);
    expect(extensions.map(({ id }) => id)).toEqual(['Orbits']);
    expect(mistakes).toHaveLength(1);
  });
});
