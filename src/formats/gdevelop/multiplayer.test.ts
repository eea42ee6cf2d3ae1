import { expect, test } from 'vitest';
import { snapshot } from '../../../runtime/world/snapshot';
import { gd, gdEvent, gdProject, gdSprite, gdVariable, importGDevelop } from '../../../tests/support/gdevelop';
import { localPlayers } from '../../../tests/support/local-players';

const SHARED = 'Multiplayer::MultiplayerObjectBehavior';
const online = (id, ...slots) => gd(`Multiplayer::${id}`, ...slots);
const onKey = (key, ...actions) => gdEvent([gd('KeyPressed', '', key), gd('~Once')], actions);
const add = (name, amount) => gd('SetNumberVariable', name, '+', amount);
const goTo = (scene) => gd('Scene', '', `"${scene}"`, '');
const layout = (name, events, rest = {}) => ({ name, layers: [{ name: '' }], events, ...rest });
const ending = gdEvent([online('HasLobbyGameJustEnded')], [goTo('Menu')]);
const hero = (number) =>
  gdSprite(`Hero${number}`, { behaviors: [{ name: 'Net', type: SHARED, playerNumber: String(number) }] });

const layouts = [
  layout('Menu', [
    onKey('o', online('OpenGameLobbies', ''), online('DisableVariableSynchronization', '', 'Private')),
    onKey('q', online('QuickJoinLobby', '', '', ''), online('EndLobbyWhenHostLeaves', 'yes')),
    gdEvent([online('HasLobbyGameJustStarted')], [goTo('Arena')]),
  ]),
  layout(
    'Arena',
    [
      gdEvent([gd('DepartScene', '')], [add('Seen', 'Multiplayer::PlayersInLobbyCount()')]),
      gdEvent([gd(`${SHARED}::IsObjectOwnedByCurrentPlayer`, 'Hero2', 'Net')], [gd('MettreX', 'Hero2', '=', '70')]),
      onKey('t', online('TakeVariableOwnership', '', 'Kicks'), add('Kicks', 5), add('Private', 1), add('Level', 1)),
      onKey('n', goTo('Bonus'), add('Level', 1)),
      ending,
    ],
    {
      variables: [gdVariable('Kicks', 0), gdVariable('Seen', 0)],
      objects: [hero(1), hero(2)],
      instances: [1, 2].map((number) => ({ name: `Hero${number}`, x: 0, y: 0, layer: '' })),
    },
  ),
  layout('Bonus', [onKey('e', online('EndLobbyGame')), ending]),
];
const variables = [gdVariable('Level', 1), gdVariable('Private', 0)];
const { project } = await importGDevelop(gdProject({}, { layouts, variables, firstLayout: 'Menu' }));
const { steps, launch } = localPlayers(project);

const scenesOf = (...runs) => runs.map(({ game }) => snapshot(game).scene);
async function press(key, ...runs) {
  for (const run of runs) run.send({ type: 'keyDown', key });
  await steps(80);
  for (const run of runs) run.send({ type: 'keyUp', key });
}
async function inLobby(run, button, text = '') {
  run.reports.push({ type: 'lobby', button, text });
  await steps();
}

test('a game with lobbies waits for its host, shares the scene and the variables, and ends for everyone', async () => {
  const [a, b, late] = [launch(), launch(), launch()];
  await press('o', a, b, late);
  await inLobby(a, 'host');
  await inLobby(b, 'join', a.party.code);
  await inLobby(b, 'start');
  expect(scenesOf(a, b)).toEqual(['Menu', 'Menu']);
  await inLobby(a, 'start');
  expect(scenesOf(a, b, late)).toEqual(['Arena', 'Arena', 'Menu']);
  expect(a.one('Hero2').x).toBe(70);

  await press('t', b);
  for (const run of [a, b]) expect(run.variables).toEqual({ Kicks: 5, Seen: 2 });
  expect([a, b].map(({ game }) => snapshot(game).globals)).toEqual([
    { Level: 1, Private: 0 },
    { Level: 1, Private: 1 },
  ]);

  await press('n', a);
  await inLobby(late, 'join', a.party.code);
  await steps(60);
  expect(scenesOf(a, b, late)).toEqual(['Bonus', 'Bonus', 'Bonus']);
  expect(snapshot(late.game).globals.Level).toBe(2);
  await press('e', a);
  expect(scenesOf(a, b, late)).toEqual(['Menu', 'Menu', 'Menu']);
  expect(b.party.players).toHaveLength(3);
});

test('quick joining starts with the second player, and the game can end with its host', async () => {
  const [a, b] = [launch(), launch()];
  await press('q', a);
  await steps(300);
  expect([a.party.isHost, ...scenesOf(a)]).toEqual([true, 'Menu']);
  await press('q', b);
  expect(scenesOf(a, b)).toEqual(['Arena', 'Arena']);
  a.station.leave();
  await steps();
  expect(scenesOf(b)).toEqual(['Menu']);
});
