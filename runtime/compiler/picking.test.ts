import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box, instruction, play, variables } from '../../tests/support/games';

// Random events run twice: compiled, and through the plainest possible reading of the picking rules.

const OBJECTS = ['A', 'B', 'C'];
const MEMBERS = { A: ['A'], B: ['B'], C: ['C'], G: ['A', 'B'] };
const SIZE = 20;

const name = fc.constantFrom(...Object.keys(MEMBERS));
const coordinate = fc.integer({ min: 0, max: 200 });
const kind = (value, fields = {}) => fc.record({ kind: fc.constant(value), ...fields });
const { event: eventArbitrary } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    kind('left', { object: name, x: coordinate, inverted: fc.boolean() }),
    kind('touches', { object: name, other: name, inverted: fc.boolean() }),
    kind('near', { object: name, other: name, distance: fc.integer({ min: 0, max: 60 }), inverted: fc.boolean() }),
    kind('nearest', { object: name, x: coordinate, y: coordinate, inverted: fc.boolean() }),
    kind('all', { object: name }),
    fc.record({
      kind: fc.constantFrom('or', 'and', 'not', 'none'),
      conditions: fc.array(tie('condition'), { maxLength: 3 }),
    }),
  ),
  action: fc.oneof(
    { weight: 4, arbitrary: kind('mark', { object: name, amount: fc.integer({ min: 1, max: 1000 }) }) },
    { weight: 2, arbitrary: kind('move', { object: name, amount: fc.integer({ min: -30, max: 30 }) }) },
    { weight: 2, arbitrary: kind('create', { object: fc.constantFrom(...OBJECTS), x: coordinate, y: coordinate }) },
    { weight: 1, arbitrary: kind('delete', { object: name }) },
  ),
  leaf: fc.record({
    loop: fc.option(fc.oneof(name, fc.constant(2)), { freq: 2, nil: undefined }),
    conditions: fc.array(tie('condition'), { maxLength: 2 }),
    actions: fc.array(tie('action'), { maxLength: 3 }),
  }),
  event: fc.tuple(tie('leaf'), fc.array(tie('leaf'), { maxLength: 2 })).map(([top, events]) => ({ ...top, events })),
}));

function toCondition({ kind: type, inverted, conditions, ...rest }) {
  if (conditions) return instruction(`logic.${type}`, {}, { conditions: conditions.map(toCondition) });
  if (type === 'left')
    return instruction('instances.x', { object: rest.object, comparison: '<', value: rest.x }, { inverted });
  const ids = {
    touches: 'collisions.collides',
    near: 'collisions.isNear',
    nearest: 'instances.pickNearest',
    all: 'instances.pickAll',
  };
  return instruction(ids[type], rest, { inverted });
}

function toAction({ kind: type, object, amount, x, y }) {
  if (type === 'mark')
    return instruction('variables.numberOfObject', { object, variable: 'Mark', operator: '+', value: amount });
  if (type === 'move') return instruction('instances.x', { object, operator: '+', value: amount });
  return type === 'create'
    ? instruction('instances.create', { object, x, y })
    : instruction('instances.delete', { object });
}

function toEvent({ loop, conditions, actions, events = [] }) {
  const header =
    typeof loop === 'string'
      ? { type: 'forEach', parameters: { object: loop } }
      : loop && { type: 'repeat', parameters: { times: String(loop) } };
  return {
    ...header,
    conditions: conditions.map(toCondition),
    actions: actions.map(toAction),
    events: events.map(toEvent),
  };
}

/** Picks are a table of arrays, copied whole for every event. An object that is not in it has not been mentioned. */
class Reference {
  constructor(placed) {
    this.world = Object.fromEntries(
      OBJECTS.map((object) => [
        object,
        placed.filter((each) => each.object === object).map(({ x, y }) => ({ x, y, mark: 0 })),
      ]),
    );
  }

  mention(picks, named, empty = false) {
    for (const object of MEMBERS[named] ?? []) picks[object] ??= empty ? [] : [...this.world[object]];
  }

  mentioned({ kind: type, object, other, conditions }) {
    if (type === 'none') return [];
    return conditions
      ? conditions.flatMap((each) => this.mentioned(each))
      : [object, other].flatMap((each) => MEMBERS[each] ?? []);
  }

  narrow(picks, named, keep) {
    for (const object of MEMBERS[named]) picks[object] = picks[object].filter(keep);
  }

  /** Lists are taken from the scene before the first condition, but those that an "or" mentions first start empty. */
  prepare(picks, conditions) {
    for (const condition of conditions) {
      if (condition.kind === 'and' || condition.kind === 'not') this.prepare(picks, condition.conditions);
      else if (condition.kind !== 'or') for (const object of this.mentioned(condition)) this.mention(picks, object);
      else
        for (const object of this.mentioned(condition))
          if (!picks[object]) picks[object] = Object.assign([], { fresh: condition });
    }
  }

  all(picks, conditions) {
    return conditions.every((condition) => this.test(picks, condition));
  }

  trial(picks, conditions, known) {
    const copy = Object.fromEntries(Object.entries(picks).filter(([, list]) => known(list)));
    this.prepare(copy, conditions);
    return this.all(copy, conditions) && copy;
  }

  test(picks, condition) {
    const { kind: type, object, other, inverted = false, conditions } = condition;
    const of = (named) => MEMBERS[named].flatMap((each) => picks[each]);
    if (type === 'and' || type === 'not') return this.all(picks, conditions) === (type === 'and');
    if (type === 'none')
      return !this.trial(picks, conditions, (list) => !list.fresh || this.isBefore(list.fresh, condition));
    if (type === 'or') {
      const results = conditions.map((each) =>
        this.trial(picks, [each], (list) => !list.fresh || this.isBefore(list.fresh, condition)),
      );
      for (const each of new Set(this.mentioned(condition))) {
        const lists = results.map((result, index) =>
          result && this.mentioned(conditions[index]).includes(each) ? result[each] : [],
        );
        picks[each] = [...new Set(lists.flat())];
      }
      return results.some(Boolean);
    }
    if (type === 'all') {
      for (const each of MEMBERS[object]) picks[each] = [...this.world[each]];
      return true;
    }
    if (type === 'left') this.narrow(picks, object, ({ x }) => x < condition.x !== inverted);
    else if (type === 'nearest') {
      const distance = ({ x, y }) =>
        ((x + SIZE / 2 - condition.x) ** 2 + (y + SIZE / 2 - condition.y) ** 2) * (inverted ? -1 : 1);
      const [best] = of(object).sort((a, b) => distance(a) - distance(b));
      this.narrow(picks, object, (each) => each === best);
    } else {
      const meets = (a, b) =>
        a !== b &&
        (type === 'near'
          ? (a.x - b.x) ** 2 + (a.y - b.y) ** 2 <= condition.distance ** 2
          : Math.abs(a.x - b.x) <= SIZE && Math.abs(a.y - b.y) <= SIZE);
      const pairs = of(object).flatMap((a) => of(other).flatMap((b) => (meets(a, b) ? [[a, b]] : [])));
      const paired = new Set(inverted ? pairs.map(([a]) => a) : pairs.flat());
      for (const named of inverted ? [object] : [object, other])
        this.narrow(picks, named, (each) => paired.has(each) !== inverted);
    }
    return of(object).length > 0;
  }

  isBefore(a, b) {
    return this.order.get(a) < this.order.get(b);
  }

  act(picks, { kind: type, object, amount, x, y }) {
    if (type === 'create') {
      const created = { x, y, mark: 0 };
      this.world[object].push(created);
      picks[object] = [...picks[object], created];
    }
    for (const member of type === 'create' ? [] : MEMBERS[object]) {
      for (const each of picks[member]) {
        if (type === 'mark') each.mark += amount;
        else if (type === 'move') each.x += amount;
        else this.world[member] = this.world[member].filter((kept) => kept !== each);
      }
    }
  }

  body(picks, { conditions, actions, events = [] }) {
    const flat = (list) => list.flatMap((each) => [each, ...flat(each.conditions ?? [])]);
    this.order = new Map(flat(conditions).map((each, index) => [each, index]));
    this.prepare(picks, conditions);
    if (!this.all(picks, conditions)) return;
    for (const object of Object.keys(picks)) picks[object] = [...picks[object]];
    for (const action of actions) this.mention(picks, action.object, action.kind === 'create');
    for (const action of actions) this.act(picks, action);
    for (const child of events) this.run(picks, child);
  }

  run(parent, event) {
    const picks = { ...parent };
    const { loop } = event;
    if (typeof loop !== 'string') {
      for (let turn = 0; turn < (loop ?? 1); turn++) this.body({ ...picks }, event);
      return;
    }
    this.mention(picks, loop);
    const nobody = Object.fromEntries(MEMBERS[loop].map((object) => [object, []]));
    for (const object of MEMBERS[loop])
      for (const each of picks[object]) this.body({ ...picks, ...nobody, [object]: [each] }, event);
  }
}

const placements = fc.array(fc.record({ object: fc.constantFrom(...OBJECTS), x: coordinate, y: coordinate }), {
  maxLength: 70,
  size: 'max',
});
const creates = (event) =>
  event.actions.some((action) => action.kind === 'create') || (event.events ?? []).some(creates);
/** Creating inside loops within loops grows without bound. */
const isTame = ({ loop, events }) =>
  typeof loop !== 'string' || !events.some((child) => typeof child.loop === 'string' && creates(child));

test('compiled picking equals a naive reference on random events', () => {
  let changed = 0;
  const check = (placed, events) => {
    const run = play({
      objects: OBJECTS.map((object) => box(object, { width: SIZE, height: SIZE, variables: variables({ Mark: 0 }) })),
      groups: [{ name: 'G', members: ['a', 'b'] }],
      instances: placed.map(({ object, x, y }) => ({ object: object.toLowerCase(), x, y })),
      events: events.map(toEvent),
    });
    const reference = new Reference(placed);
    const before = JSON.stringify(reference.world);
    for (let step = 0; step < 2 && OBJECTS.every((object) => run.all(object).length < 100); step++) {
      run.step();
      for (const event of events) reference.run({}, event);
      const seen = OBJECTS.map((object) => [
        object,
        run.all(object).map((it) => ({ x: it.x, y: it.y, mark: it.variableNamed('Mark').number })),
      ]);
      expect(Object.fromEntries(seen)).toEqual(reference.world);
    }
    if (JSON.stringify(reference.world) !== before) changed++;
  };
  fc.assert(fc.property(placements, fc.array(eventArbitrary.filter(isTame), { minLength: 1, maxLength: 3 }), check), {
    seed: 7,
    numRuns: 1200,
  });
  expect(changed).toBeGreaterThan(600);
});
