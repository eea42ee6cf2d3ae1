import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { does } from '../support/editing';

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/**
 * The archive of a project with 5,000 events, 10,000 instances, 500 objects and 2,000 variables, times `share`. It is
 * all in one scene, which is the worst case. Each event but the groups has a condition and two actions.
 */
export async function largeArchive(share) {
  const [eventCount, instanceCount, objectCount, variableCount] = [5000, 10_000, 500, 2000].map(
    (count) => count * share,
  );
  const object = (at) => `{thing-${at % objectCount}}`;
  const variable = (at) => `{count-${at % variableCount}}`;
  const event = (at, events = []) => ({
    conditions: [
      at % 2
        ? does('collisions.collides', { object: object(at), other: object(at + 1) })
        : does('instances.x', { object: object(at), comparison: '>', value: variable(at) }),
    ],
    actions: [
      does('variables.number', {
        variable: variable(at),
        operator: '+',
        value: `${variable(at + 7)} * 2 + ${object(at)}.y`,
      }),
      does('instances.angle', { object: object(at), operator: '+', value: at % 9 }),
    ],
    events,
  });
  const columns = Math.round(Math.sqrt(instanceCount));
  const scene = {
    id: 'main',
    name: 'Main',
    layers: [{ name: '' }],
    variables: times(variableCount, (at) => ({ id: `count-${at}`, name: `Count${at}`, value: at })),
    objects: times(objectCount, (at) => ({
      id: `thing-${at}`,
      name: `Thing${at}`,
      type: 'sprite.sprite',
      animations: [
        {
          name: 'Idle',
          frames: [{ image: 'coins', region: { x: 32 * (at % 6), y: 0, width: 32, height: 32 }, duration: 0 }],
        },
      ],
      behaviours: at % 5 ? [] : [{ name: 'Platform', type: 'platformer.platform' }],
    })),
    instances: times(instanceCount, (at) => ({
      object: `thing-${at % objectCount}`,
      x: 64 * (at % columns),
      y: 64 * Math.floor(at / columns),
      z: at,
    })),
    // A group, 33 events and their 66 sub-events make 100.
    events: times(eventCount / 100, (group) => ({
      type: 'group',
      text: `Group ${group}`,
      events: times(33, (at) =>
        event(
          group * 100 + at * 3,
          [1, 2].map((child) => event(group * 100 + at * 3 + child)),
        ),
      ),
    })),
  };
  const assets = [
    {
      id: 'coins',
      name: 'coin.png',
      kind: 'image',
      mime: 'image/png',
      width: 192,
      height: 32,
      file: 'assets/coin.png',
    },
  ];
  return new JSZip()
    .file(
      'project.json',
      JSON.stringify({ formatVersion: 1, name: 'Large', firstScene: 'main', assets, scenes: [scene] }),
    )
    .file('assets/coin.png', readFileSync('tests/fixtures/coin.png'))
    .generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}
