import fc from 'fast-check';
import { expect, test } from 'vitest';
import { box, projectWith, start } from '../../tests/support/games';
import { DepthOrder } from './depth-order';

const NAMES = ['Tree', 'Bird', 'Cloud'];
const project = projectWith({ objects: NAMES.map((name) => box(name)), layers: [{ name: '' }, { name: 'Front' }] });
const PLACEMENT = { x: 0, y: 0, angle: 0, layer: '', values: {}, properties: {} };
const change = fc.tuple(fc.constantFrom('create', 'delete', 'raise', 'move'), fc.nat(), fc.nat(5));

test('after any changes, each layer lists its living instances from back to front', () => {
  fc.assert(
    fc.property(fc.array(fc.array(change, { maxLength: 60 }), { maxLength: 12 }), (frames) => {
      const { scene } = start(project).game;
      const { layers } = scene;
      const orders = layers.map((layer) => new DepthOrder(scene, layer));
      const living = () => scene.kinds.flatMap((kind) => kind.live());
      for (const changes of frames) {
        for (const [what, which, value] of changes) {
          const instance = living()[which % living().length];
          if (what === 'create') scene.place({ ...PLACEMENT, object: NAMES[which % 3], z: value });
          else if (what === 'raise') instance?.setZ(value);
          else if (what === 'move') instance?.setLayer(layers[value % 2]);
          else if (instance) scene.delete(instance);
        }
        for (const order of orders) order.update();
        const wanted = living().sort((a, b) => a.z - b.z || a.uid - b.uid);
        expect(orders.map(({ instances }) => instances.map(({ uid }) => uid))).toEqual(
          layers.map((layer) => wanted.filter((each) => each.layer === layer).map(({ uid }) => uid)),
        );
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
