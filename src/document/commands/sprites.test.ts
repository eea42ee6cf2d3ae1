import { expect, test } from 'vitest';
import { projectWith } from '../../../tests/support/games';
import { ProjectDocument } from '../project-document';
import { addAsset } from './objects';
import { importAnimations } from './sprites';

test('a changed sheet keeps ids, points and masks, and takes over the name of the old picture', () => {
  const marks = { origin: { x: 1, y: 2 }, points: { Hand: { x: 3, y: 4 } }, mask: [[0, 0, 4, 0, 4, 4]] };
  const picture = { name: 'hero.png', kind: 'image', mime: 'image/png' };
  const animations = [{ id: 'walk', name: 'Walk', frames: [{ image: 'old', duration: 1, ...marks }] }];
  const doc = ProjectDocument.from(
    projectWith(
      { objects: [{ id: 'hero', name: 'Hero', type: 'sprite.sprite', animations }] },
      { assets: [{ id: 'old', hash: 'a'.repeat(64), ...picture }] },
    ),
  );
  const image = doc.edit('Import', (edit) => {
    const id = addAsset(doc, edit, { hash: 'b'.repeat(64), ...picture });
    const frames = [0, 1].map(() => ({ image: id, duration: 0.2 }));
    importAnimations(doc, edit, 'main', {
      name: 'Hero',
      target: { kind: 'update', id: 'hero' },
      animations: ['Jump', 'Walk'].map((name) => ({ name, frames, loop: true, direction: 'forward' })),
    });
    return id;
  });
  expect(doc.get('animation', 'walk').frames).toEqual(Array(2).fill({ image, duration: 0.2, ...marks }));
  expect(doc.children('animation', 'hero', 'animations').map(({ name }) => name)).toEqual(['Walk', 'Jump']);
  expect(doc.project().assets).toMatchObject([{ name: 'hero.png', hash: 'b'.repeat(64) }]);
});
