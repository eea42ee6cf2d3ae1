import { describe, expect, test } from 'vitest';
import { atStart, box, change, event, instruction as i, play, variables } from '../../tests/support/games';
import { inEnglish } from '../project/message';

const log = (value) => i('variables.append', { variable: 'Log', value });
const is = (formula) => i('logic.isTrue', { formula });
const leftOf = (value, object = 'A') => i('instances.x', { object, comparison: '<', value });

/** Three instances of A, at 10, 20 and 30. */
function game(events, rest = {}, options = {}) {
  const instances = [10, 20, 30].map((x) => ({ object: 'a', x }));
  const declared = variables({ Log: [], N: 0, Item: 0, Bag: { b: 1, a: { deep: 2 } }, List: [5, 6] });
  return play(
    { objects: [box('A', { behaviours: rest.behaviours }), box('B')], instances, variables: declared, events },
    { ...rest, behaviours: undefined },
    options,
  );
}
const logOf = (events, steps = 1, rest = {}) => game(events, rest).step(steps).variables.Log;

describe('kinds of event', () => {
  test('an else runs when nothing in its chain has, whatever comments or disabled events lie between', () => {
    const otherwise = (conditions, value) => ({ type: 'else', conditions, actions: [log(value)] });
    const chain = (first) => [
      event([is(first)], [log(1)]),
      { type: 'comment' },
      { ...event([]), disabled: true },
      otherwise([is(false)], 2),
      otherwise([], 3),
      otherwise([], 4),
    ];
    expect(logOf(chain(true))).toEqual([1]);
    expect(logOf(chain(false))).toEqual([3]);
  });

  test('repeat, while and for each count their turns', () => {
    expect(logOf([{ type: 'repeat', parameters: { times: '3', index: 'N' }, actions: [log('N')] }])).toEqual([0, 1, 2]);
    expect(logOf([{ type: 'while', loopConditions: [is('N < 4')], actions: [change('N', '+', 2), log('N')] }])).toEqual(
      [2, 4],
    );
    expect(logOf([{ type: 'forEach', parameters: { object: 'A' }, actions: [log('A.x')] }])).toEqual([10, 20, 30]);
    expect(
      logOf([
        {
          type: 'forEach',
          parameters: { object: 'A', orderBy: 'A.x', descending: 'true', limit: '2' },
          actions: [log('A.x')],
        },
      ]),
    ).toEqual([30, 20]);
  });

  test('for each child gives names or positions, and can change nested children', () => {
    const over = (variable, actions) => ({
      type: 'forEachChild',
      parameters: { variable, key: 'N', value: 'Item' },
      actions,
    });
    expect(logOf([over('List', [log('N'), log('Item')])])).toEqual([0, 5, 1, 6]);
    expect(game([over('Bag', [change('Item.deep', '+', 1)])]).step().variables.Bag).toEqual({ b: 1, a: { deep: 3 } });
  });

  test('a local starts afresh each time and hides a scene variable', () => {
    const local = { ...event([], [change('N', '+', 1)], [event([], [log('N')])]), variables: variables({ N: 10 }) };
    expect(logOf([local, event([], [log('N')])], 2)).toEqual([11, 0, 11, 0]);
  });

  test('shared events see the picks around their link, and use the objects of the scene that includes them', () => {
    const link = { type: 'link', parameters: { sheet: '{shared}' } };
    const other = {
      id: 'other',
      name: 'Other',
      objects: [{ ...box('A'), id: 'other-a' }],
      variables: variables({ Log: [] }),
    };
    const sheets = [{ id: 'shared', name: 'Shared', scene: 'other', events: [event([], [log('pickedCount(A)')])] }];
    expect(logOf([event([leftOf(25)], [], [link])], 1, { sheets, scenes: [other] })).toEqual([2]);
  });
});

describe('once', () => {
  test('trigger once fires again only after its event has been false', () => {
    expect(logOf([event([], [change('N', '+', 1)]), event([is('N != 3'), i('logic.once')], [log('N')])], 6)).toEqual([
      1, 4,
    ]);
  });

  test('once for each instance fires for each as it qualifies', () => {
    const events = [
      event([], [i('instances.x', { object: 'A', operator: '-', value: 10 })]),
      event([leftOf(1), i('logic.onceEach', { object: 'A' })], [log('pickedCount(A) + "@" + A.x')]),
    ];
    expect(logOf(events, 5)).toEqual(['1@0', '1@0', '1@0']);
  });

  test('"none of them" differs from an inverted condition, and picks nothing', () => {
    const none = (value) => i('logic.none', {}, { conditions: [leftOf(value)] });
    expect(
      logOf([
        event([none(15)], [log(1)]),
        event([{ ...leftOf(15), inverted: true }], [log(2)]),
        event([none(5)], [log('count(A)')]),
      ]),
    ).toEqual([2, 3]);
  });
});

describe('waiting', () => {
  test('what follows resumes with its picks, less those deleted, and its locals', () => {
    const waiting = {
      ...event(
        [i('scenes.begins'), leftOf(25)],
        [change('Mine', '+', 1), i('time.wait', { seconds: 0.49 }), log('Mine')],
        [event([], [log('pickedCount(A) + ":" + A.x')])],
      ),
      variables: variables({ Mine: 4 }),
    };
    const run = game([waiting, event([leftOf(15)], [i('instances.delete', { object: 'A' })])]);
    expect(run.step(30).variables.Log).toEqual([]);
    expect(run.step().variables.Log).toEqual([5, '1:20']);
  });

  test('each turn of a loop waits on its own', () => {
    const loop = {
      type: 'forEach',
      parameters: { object: 'A' },
      actions: [i('time.wait', { seconds: '(40 - A.x) / 100' }), log('A.x')],
    };
    expect(logOf([atStart([], [loop])], 30)).toEqual([30, 20, 10]);
  });
});

describe('functions and behaviours written in events', () => {
  const result = (value) => i('logic.result', { value });
  const modules = (functions, behaviourTypes = []) => ({
    modules: [{ name: 'Mine', variables: variables({ Stored: 1 }), functions, behaviourTypes }],
  });

  test('an expression can call itself', () => {
    const factorial = {
      name: 'factorial',
      kind: 'number',
      inputs: [{ name: 'K' }],
      events: [event([is('K <= 1')], [result(1)]), { type: 'else', actions: [result('K * factorial(K - 1)')] }],
    };
    expect(logOf([event([], [log('Mine.factorial(factorial(3))')])], 1, modules([factorial]))).toEqual([720]);
  });

  test('a function works on the caller’s picks, and the caller picks what it creates', () => {
    const inputs = [
      { id: 'from', name: 'From', type: 'object' },
      { id: 'shot', name: 'Shot', type: 'object', startsEmpty: true },
    ];
    const fire = {
      id: 'fire',
      name: 'fire',
      inputs,
      events: [
        {
          type: 'forEach',
          parameters: { object: 'From' },
          actions: [i('instances.create', { object: 'Shot', x: 'From.x + 1' })],
        },
      ],
    };
    expect(
      logOf(
        [event([leftOf(25)], [i('fire', { from: 'A', shot: 'B' }), log('pickedCount(B) + ":" + B.x')])],
        2,
        modules([fire]),
      ),
    ).toEqual(['2:11', '2:11']);
  });

  test('an expression gives a condition, and its setter an action with operators', () => {
    const getter = { id: 'level', name: 'level', kind: 'number', events: [event([], [result('Stored')])] };
    const setter = {
      id: 'set',
      name: 'setLevel',
      kind: 'setter',
      getter: 'level',
      events: [event([], [change('Stored', '=', 'min(Value, 9)')])],
    };
    const events = [
      event([i('level', { comparison: '<', value: 9 })], [i('set', { operator: '*', value: 4 }), log('level')]),
    ];
    expect(logOf(events, 4, modules([getter, setter]))).toEqual([4, 9]);
  });

  test('a caller can wait for a function', () => {
    const slow = {
      id: 'slow',
      name: 'slow',
      asynchronous: true,
      events: [event([], [i('time.wait', { seconds: 0.09 }), i('logic.finish')])],
    };
    const run = game([atStart([i('slow', {}, { wait: true }), log(2)]), atStart([i('slow'), log(1)])], modules([slow]));
    expect(run.step(5).variables.Log).toEqual([1]);
    expect(run.step(3).variables.Log).toEqual([1, 2]);
  });

  test('a behaviour has properties for each instance, and events for its moments', () => {
    const moment = (name, actions) => ({ name, kind: 'lifecycle', moment: name, events: [event([], actions)] });
    const note = (value) => i('variables.append', { variable: 'scene.Log', value });
    const functions = [
      moment('beforeEvents', [i('instances.y', { object: 'Object', operator: '+', value: 'Pace' })]),
      moment('deactivated', [note('"off"')]),
      moment('destroyed', [note('Object.y')]),
    ];
    const sinker = { id: 'sinker', name: 'Sinker', inputs: [{ id: 'pace', name: 'Pace', value: 1 }], functions };
    const events = [
      event([leftOf(15)], [i('pace', { object: 'A', operator: '*', value: 10 })]),
      event(
        [leftOf(25), is('sceneTime > 0.04')],
        [
          i('instances.behaviourOn', { object: 'A', behaviour: 'Sinking', value: false }),
          i('instances.delete', { object: 'A' }),
        ],
      ),
    ];
    const behaviours = [{ name: 'Sinking', type: 'sinker', properties: { pace: 2 } }];
    expect(logOf(events, 3, { ...modules([], [sinker]), behaviours })).toEqual(['off', 'off', 222, 6]);
  });

  test('a function that calls itself for ever is stopped and named', () => {
    const again = { id: 'again', name: 'again', events: [{ id: 'inner', actions: [i('again'), i('again')] }] };
    const run = game([event([], [i('again')]), event([], [log(1)])], modules([again]), { tolerant: true }).step(2);
    expect(run.faults.map(({ node, message }) => [node, inEnglish(message)])).toEqual([
      ['inner', 'This function calls itself without end, so it was stopped.'],
    ]);
    expect(run.variables.Log).toEqual([1, 1]);
  });
});

describe('faults', () => {
  test('faulty and unknown parts are reported with their place, and the rest runs', () => {
    const events = [
      event([{ ...is('Nope'), id: 'condition' }], [log(1)]),
      event([], [{ ...log('1 +'), id: 'action' }, { id: 'unknown', type: 'later.thing' }, log(2)]),
      { id: 'script', type: 'gdevelop:JsCode' },
      { id: 'throws', actions: [i('variables.fromJson', { variable: 'N', json: '"{"' })] },
      event([], [log(3)]),
    ];
    const run = game(events, {}, { tolerant: true }).step(2);
    expect(run.problems.map(({ node, severity }) => `${node} ${severity}`).sort()).toEqual([
      'action error',
      'condition error',
      'script unsupported',
      'unknown unsupported',
    ]);
    expect(run.faults.map(({ node }) => node)).toEqual(['throws']);
    expect(run.variables.Log).toEqual([2, 3, 2, 3]);
  });

  test('the loop that is endless is the one stopped and named, once', () => {
    const endless = (events = [], actions = []) => ({
      id: 'endless',
      type: 'while',
      loopConditions: [is(true)],
      actions,
      events,
    });
    const thrice = (events = []) => ({ type: 'repeat', parameters: { times: '3' }, events });
    for (const loop of [
      endless([thrice()]),
      thrice([endless()]),
      endless([], [i('instances.create', { object: 'B' })]),
    ]) {
      const run = game([loop, event([], [log(1)])], {}, { tolerant: true }).step(2);
      expect(run.faults.map(({ node }) => node)).toEqual(['endless']);
      expect(run.variables.Log).toEqual([1, 1]);
    }
  });

  test('events that include themselves are reported', () => {
    const link = { id: 'link', type: 'link', parameters: { sheet: '{main}' } };
    expect(game([link], {}, { tolerant: true }).problems.map(({ message }) => message.text)).toEqual([
      'These events include themselves.',
    ]);
  });
});
