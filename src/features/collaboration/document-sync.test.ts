import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { builtInExtensions } from '../../../extensions';
import { compile, evaluateProgram } from '../../../runtime/compiler/compile';
import { Registry } from '../../../runtime/extension/registry';
import { roomKeys } from '../../../runtime/network/keys';
import { readProject } from '../../../runtime/project/schema';
import { walk } from '../../../runtime/project/tree';
import { SimulatedNetwork } from '../../../tests/support/simulated-room';
import { duplicate, remove, rename, shift } from '../../document/commands/nodes';
import { restoreProject } from '../../document/commands/restore';
import { ProjectDocument } from '../../document/project-document';
import { nodesOf } from '../../document/records';
import { Channel } from './channel';
import { DocumentSync } from './document-sync';
import { newInvitation, readInvitation, roomSecret, sign, supersedes, writeInvitation } from './invitation';

const registry = new Registry(builtInExtensions);
const STARTER = readProject(JSON.parse(readFileSync('public/starters/platformer/project.json', 'utf8')));
const OWNER = new Uint8Array(32).fill(7);
const invitation = newInvitation(OWNER, 1);
const viewing = readInvitation(writeInvitation(invitation, false));

function gather(invitations) {
  const network = new SimulatedNetwork();
  const first = Y.encodeStateAsUpdate(ProjectDocument.from(STARTER).ydoc);
  const peers = invitations.map((held, index) => {
    const ydoc = new Y.Doc();
    Y.applyUpdate(ydoc, first);
    ydoc.clientID = index + 1;
    const room = network.room(`peer${index}`);
    const channel = new Channel(room, held);
    const refused = [];
    const sync = new DocumentSync(ydoc, channel, ({ id }) => refused.push(id));
    return { room, channel, sync, refused, doc: new ProjectDocument(ydoc) };
  });
  const connectAll = () => {
    for (const a of peers) for (const b of peers) if (a !== b) network.connect(a.room, b.room);
    network.settle();
  };
  return { network, peers, connectAll };
}

/** The sheet's rows are kept between edits, and must stay what the tree says. */
function expectRowsToMatch(doc) {
  const walk = (parent) => doc.childIds(parent, 'events').flatMap((id) => [id, ...walk(id)]);
  for (const scene of doc.childIds(doc.id, 'scenes'))
    expect(doc.eventsBelow(scene).ids.join()).toBe(walk(scene).join());
}

const call = ({ doc }, name) => doc.edit('Rename', (edit) => edit.set('project', doc.id, { name }));

/** One edit of the kinds that the editor makes, steered by three numbers. */
function randomEdit(doc, versions, [kind, first, second]) {
  const ids = {};
  walk('project', doc.project(), (visit) => {
    ids[visit.kind] = [...(ids[visit.kind] ?? []), visit.node.id];
  });
  const pick = (number, ...kinds) => {
    const all = kinds.flatMap((each) => ids[each] ?? []);
    return all[number % all.length] ?? '';
  };
  const inside = (number, list, ...kinds) => ({ parent: pick(number, ...kinds), list });
  const shown = {
    type: 'text.text',
    parameters: { object: `{${pick(second, 'object')}}`, value: `"" + {${pick(first, 'variable')}}` },
  };
  const commands = [
    (edit) => edit.add('scene', { parent: doc.id, list: 'scenes' }, { name: `Level ${first % 9}`, layers: [{}] }),
    (edit) => edit.add('object', inside(first, 'objects', 'scene'), { name: `Thing${second % 9}`, type: 'text.text' }),
    (edit) => edit.add('variable', inside(first, 'variables', 'scene', 'object', 'event'), { name: `v${second % 5}` }),
    (edit) => edit.add('instance', inside(first, 'instances', 'scene'), { object: pick(second, 'object') }),
    (edit) => edit.add('event', inside(first, 'events', 'scene', 'event'), { actions: [shown] }),
    (edit) => edit.add('event', inside(first, 'events', 'event'), {}),
    (edit) => edit.set('instance', pick(first, 'instance'), { x: second % 900 }),
    (edit) => edit.setEntry(pick(first, 'instruction'), 'parameters', 'value', String(second)),
    (edit) => edit.move(pick(first % 6, 'event'), inside(second % 6, 'events', 'event')),
    (edit) => edit.move(pick(first, 'event'), inside(second, 'events', 'scene', 'event')),
    (edit) => edit.move(pick(first, 'object'), inside(second, 'objects', 'project', 'scene')),
    (edit) => shift(doc, edit, pick(first, 'event', 'instruction', 'layer'), second % 2 ? 1 : -1),
    (edit) => rename(doc, edit, registry, pick(first, 'object', 'variable', 'scene'), `Name${second % 9}`),
    (edit) =>
      edit.add('script', { parent: doc.id, list: 'scripts' }, { name: 'Talk', source: 'title: Start\n---\n===' }),
    (edit) => edit.splice(pick(first, 'script'), 0, 0, `// ${second}\n`),
    (edit) => duplicate(doc, edit, pick(first, 'instruction', 'object', 'instance')),
    (edit) => remove(doc, edit, pick(first, 'event', 'object', 'variable', 'instance', 'scene', 'layer', 'asset')),
  ];
  if (kind % 100 === 0) versions.push(doc.project());
  if (kind % 200 === 1) {
    const version = versions[first % versions.length];
    doc.edit('Restore', (edit) => restoreProject(doc, edit, version));
    expect(doc.project()).toEqual(version);
  } else if (kind % 20 === 2) doc.history[first % 3 ? 'undo' : 'redo']();
  else doc.edit('Edit', commands[Math.floor(kind / 200) % commands.length]);
}

test('five peers that make 1,000 random edits under partitions reach one valid, compilable project', () => {
  const number = fc.noBias(fc.nat(1_000_000));
  const step = fc.record({ who: number, edit: fc.tuple(number, number, number), weather: number, traffic: number });
  const property = fc.property(fc.array(step, { minLength: 1000, maxLength: 1000 }), (steps) => {
    const { network, peers, connectAll } = gather(Array(5).fill(invitation));
    const versions = [STARTER];
    let mostVariants = 0;
    connectAll();
    for (const { who, edit, weather, traffic } of steps) {
      randomEdit(peers[who % 5].doc, versions, edit);
      expectRowsToMatch(peers[who % 5].doc);
      for (let count = traffic % 9; count > 0; count--) network.deliver(traffic * count);
      if (weather % 25 !== 0) continue;
      mostVariants = Math.max(mostVariants, new Set(peers.map(({ doc }) => JSON.stringify(doc.project()))).size);
      // Peers fall into up to three islands, within which some wires are missing too.
      const island = (index) => Math.floor(traffic / 3 ** index) % 3;
      for (const [a, { room }] of peers.entries()) {
        for (const [b, other] of peers.slice(0, a).entries())
          network[island(a) === island(b) && (who + a * b) % 5 ? 'connect' : 'cut'](room, other.room);
      }
    }
    connectAll();

    expect(mostVariants).toBeGreaterThan(2);
    const project = peers[0].doc.project();
    for (const { doc, refused } of peers) {
      expect(refused).toEqual([]);
      expect(JSON.stringify(doc.project())).toBe(JSON.stringify(project));
      expect(doc.strays.peek()).toEqual(peers[0].doc.strays.peek());
    }
    const reopened = new Y.Doc();
    Y.applyUpdate(reopened, Y.encodeStateAsUpdate(peers[4].doc.ydoc));
    expect(new ProjectDocument(reopened).project()).toEqual(project);
    expect(readProject(JSON.parse(JSON.stringify(project)))).toEqual(project);
    expect(JSON.stringify(project)).not.toContain('"damaged"');
    expect(evaluateProgram(compile(project, registry).code)).toBeTypeOf('function');
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 20_261),
    numRuns: Number(process.env.RUNS ?? 6),
    endOnFailure: true,
  });
});

test('edits reach someone who is linked only through another', () => {
  const { network, peers } = gather([invitation, invitation, viewing]);
  network.connect(peers[0].room, peers[1].room);
  network.connect(peers[1].room, peers[2].room);
  network.settle();
  call(peers[0], 'Passed on');
  network.settle();
  expect(peers[2].doc.settings.name).toBe('Passed on');
});

test('a viewer that sends changes anyway, with a key of its own, changes no one’s copy', () => {
  const { network, peers, connectAll } = gather([invitation, viewing, { ...viewing, editKey: new Uint8Array(32) }]);
  call(peers[2], 'Before joining');
  connectAll();
  call(peers[2], 'After joining');
  expect([...network.wires.values()].some(({ queue }) => queue.length > 0)).toBe(true);
  network.settle();
  expect(peers.map(({ doc }) => doc.settings.name)).toEqual([STARTER.name, STARTER.name, 'After joining']);
});

test('an editor’s proof is worthless to the viewer that received it', () => {
  const { network, peers } = gather([invitation, viewing]);
  network.connect(peers[0].room, peers[1].room);
  const proof = sign(invitation.editKey, 'editor/peer0/peer1');
  network.wires.get('peer1 peer0').queue[0] = Buffer.concat([Buffer.from('{"type":"hello","format":1}\n'), proof]);
  network.settle();
  expect(peers.map(({ channel }) => channel.members.value[0].canEdit)).toEqual([false, true]);
});

test('invitations that are cut, changed or from another owner are refused', () => {
  const text = writeInvitation(invitation);
  expect(readInvitation(text)).toEqual(invitation);
  expect(viewing.editKey).toBeUndefined();
  const forged = writeInvitation({ ...newInvitation(new Uint8Array(32), 2), owner: invitation.owner });
  const promoted = writeInvitation({ ...viewing, editKey: viewing.editors });
  for (const bad of ['', text.slice(0, -3), forged, promoted]) expect(() => readInvitation(bad)).toThrow('cut off');
  expect(supersedes(newInvitation(new Uint8Array(32), 2), invitation)).toBe(false);
  expect([
    supersedes(newInvitation(OWNER, 2), invitation),
    supersedes(invitation, viewing),
    supersedes(viewing, invitation),
  ]).toEqual([true, true, false]);
});

describe('an update that would damage the project is refused whole', () => {
  const root = (ydoc) => nodesOf(ydoc).get(STARTER.id);
  const event = (parent) =>
    new Y.Map([
      ['first', JSON.stringify({ kind: 'event', place: { parent, list: 'events', order: 'a0' }, fields: {} })],
    ]);
  const harms = {
    'removing the root': (ydoc) => nodesOf(ydoc).delete(STARTER.id),
    'naming another root': (ydoc) => ydoc.getMap('meta').set('root', STARTER.firstScene),
    'claiming a newer format': (ydoc) => ydoc.getMap('meta').set('formatVersion', 99),
    'a value that JSON cannot hold': (ydoc) => root(ydoc).set('.extra', [1n]),
    'a value without end': (ydoc) => root(ydoc).set('.extra', JSON.parse(`${'['.repeat(900)}${']'.repeat(900)}`)),
    'an id that is markup': (ydoc) => nodesOf(ydoc).set('"]<img>', event(STARTER.firstScene)),
    'events without end': (ydoc) => {
      for (let depth = 0; depth < 5000; depth++)
        nodesOf(ydoc).set(`e${depth}`, event(depth ? `e${depth - 1}` : STARTER.firstScene));
    },
    'being cut off': (ydoc) => root(ydoc).set('.width', 5),
  };
  test.each(Object.keys(harms))('%s', (name) => {
    const { network, peers, connectAll } = gather([invitation, invitation, invitation]);
    connectAll();
    const before = Y.encodeStateAsUpdate(peers[0].doc.ydoc);
    const scratch = new Y.Doc();
    Y.applyUpdate(scratch, before);
    root(scratch).set('.name', 'Harmless half');
    harms[name](scratch);
    const update = Y.encodeStateAsUpdate(scratch, Y.encodeStateVector(peers[0].doc.ydoc));
    peers[1].channel.broadcast(
      { type: 'update', isAnswer: false },
      name === 'being cut off' ? update.slice(0, -1) : update,
    );
    network.settle();
    expect(peers[0].refused).toEqual(['peer1']);
    expect(Y.encodeStateAsUpdate(peers[0].doc.ydoc)).toEqual(before);
    call(peers[2], 'Still in step');
    network.settle();
    expect(peers[0].doc.settings.name).toBe('Still in step');
  });
});

test('noise from a peer changes nothing', () => {
  const { network, peers, connectAll } = gather([invitation, invitation]);
  connectAll();
  const { queue } = network.wires.get('peer1 peer0');
  queue.push(...fc.sample(fc.uint8Array(), { seed: 1, numRuns: 200 }));
  queue.push(...fc.sample(fc.json(), { seed: 1, numRuns: 200 }).map((json) => Buffer.from(`${json}\n`)));
  queue.push(Buffer.from('{"type":"ask"}\n\xff\xff', 'latin1'));
  network.settle();
  expect(peers[0].doc.project()).toEqual(STARTER);
});

test('invitations of the first format still lead to their room, with their rights', () => {
  const { edit, view, topic } = JSON.parse(readFileSync('tests/fixtures/formats/invitation-1.json', 'utf8'));
  const read = [edit, view].map(readInvitation).map((each) => [roomKeys(roomSecret(each)).topic, 'editKey' in each]);
  expect(read).toEqual([
    [topic, true],
    [topic, false],
  ]);
});
