import { expect, test } from 'vitest';
import { ProjectIndex } from '../../../runtime/compiler/project-index';
import { box, projectWith, registry, variables } from '../../../tests/support/games';
import { complete, signatureAt } from './completion';
import { searchInstructions } from './instruction-search';

const behaviours = [{ name: 'Moves', type: 'platformer.character' }];
const objects = [box('Player', { behaviours, variables: variables({ Bag: { Keys: 1 } }) })];
const many = Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`Count${at}`, 0]));
const project = projectWith({ objects, variables: variables({ HighScore: 0, Score: 0, 'Époque 2': 0, ...many }) });
const scope = new ProjectIndex(project, registry).scopeOf('main');
const inserts = (typed) => complete(typed, scope).options.map(({ insert }) => insert);

test('completion follows dots, ignores accents, and offers a few of many', () => {
  expect(inserts('1 + scor')).toEqual(['Score', 'HighScore', 'zScore(', 'fromZScore(']);
  expect(inserts('epoq')).toEqual(['`Époque 2`']);
  expect(inserts('Player.Bag.')).toEqual(['Keys']);
  expect(inserts('Player.Moves.grav')).toEqual(['gravity']);
  expect(inserts('Player.').slice(0, 3)).toEqual(['Bag', 'x', 'y']);
  expect(inserts('Cou')).toHaveLength(6);
  expect(inserts('"Sco')).toEqual([]);
});

test('a word is half typed while it could still become a name and is not one yet', () => {
  const texts = ['Sco', '1 + ', 'Player.', 'Score', 'Count1', 'Scroe', '12'];
  expect(texts.filter((typed) => complete(typed, scope).isHalfTyped)).toEqual(['Sco', '1 + ', 'Player.']);
});

test('signature help names the open call and the value being written', () => {
  const at = (typed) => [signatureAt(typed, scope)?.definition.key, signatureAt(typed, scope)?.active];
  expect(at('clamp(abs(1), "a,b", (2')).toEqual(['clamp', 2]);
  expect(at('clamp(1, Player.pointX(')).toEqual(['pointX', 0]);
  expect(at('abs(1)')).toEqual([undefined, undefined]);
});

test('a phrase fills in the variables, numbers and second object that it names', () => {
  const others = [box('Bullet'), box('Alien', { variables: variables({ Health: 3 }) })];
  const game = projectWith({ objects: others, variables: variables({ Score: 0 }) });
  const first = (kind, phrase) => {
    const [found] = searchInstructions(kind, new ProjectIndex(game, registry).scopeOf('main'), phrase);
    return [found.definition.id, found.object?.name, found.typed];
  };
  const added = { variable: 'Score', operator: '+', value: '10' };
  expect(first('action', 'add 10 to score')).toEqual(['variables.number', undefined, added]);
  const hurt = { variable: 'Health', operator: '-' };
  expect(first('action', 'subtract health')).toEqual(['variables.numberOfObject', 'Alien', hurt]);
  expect(first('condition', 'alien health')).toEqual(['variables.numberOfObject', 'Alien', { variable: 'Health' }]);
  expect(first('condition', 'bullet hits alien')).toEqual(['collisions.collides', 'Bullet', { other: 'Alien' }]);
  expect(first('action', 'increase coins by 2')[2]).toEqual({ variable: 'Coins', operator: '+', value: '2' });
  expect(first('action', 'change variable')[0]).toBe('variables.number');
  expect(first('action', 'go to scene')[0]).toBe('scenes.go');
});

test('a phrase finds an instruction for the object that it names', () => {
  const [first] = searchInstructions('action', scope, 'player jump');
  expect([first.object.name, first.definition.id]).toEqual(['Player', expect.stringMatching(/^platformer\./)]);
});
