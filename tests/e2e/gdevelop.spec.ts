import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import {
  addInstruction,
  button,
  createProject,
  dropFiles,
  expect,
  field,
  gameState,
  inspector,
  picture,
  startPreview,
  test,
  tree,
} from '../support/browser';

const instruction = (value, ...parameters) => ({ type: { value }, parameters });
const standard = (...actions) => ({ type: 'BuiltinCommonInstructions::Standard', actions });
const sprite = (name, image) => ({ name, type: 'Sprite', animations: [{ directions: [{ sprites: [{ image }] }] }] });

test('a zipped GDevelop game opens with a report, shows what cannot run, and plays', async ({ page }) => {
  const game = {
    properties: { name: 'Old friend', windowWidth: 800, windowHeight: 600 },
    resources: {
      resources: [
        { name: 'ground', file: 'Art\\GROUND.png', kind: 'image' },
        { name: 'ghost', file: 'ghost.png', kind: 'image' },
      ],
    },
    layouts: [
      {
        name: 'Main',
        b: 120,
        objects: [sprite('Block', 'ground'), sprite('Ghost', 'ghost')],
        instances: [
          { name: 'Block', x: 100, y: 100 },
          { name: 'Ghost', x: 300, y: 100 },
        ],
        events: [
          { type: 'BuiltinCommonInstructions::JsCode', inlineCode: 'window.ran = true;' },
          standard(instruction('AdMob::ShowBanner'), instruction('MettreX', 'Block', '=', 'Block.Width() * 2')),
        ],
      },
    ],
  };
  const zip = new JSZip()
    .file('Old friend/game.json', JSON.stringify(game))
    .file('Old friend/art/ground.png', readFileSync('tests/fixtures/ground.png'));
  await page.goto('./');
  await expect(page.getByText('Your games will appear here')).toBeVisible();
  await dropFiles(page, { name: 'old.zip', bytes: await zip.generateAsync({ type: 'uint8array' }) });
  const report = page.getByRole('dialog', { name: '“Old friend” is open' });
  await expect(report).toContainText('The picture “ghost.png” is missing');
  await expect(report).toContainText('cannot run “AdMob::ShowBanner”');
  await picture(page, 'import-report');
  await button(report, 'Start working').click();
  await button(tree(page), 'Events').click();
  await expect(page.getByRole('article')).toContainText(['window.ran = true;', 'cannot run “AdMob::ShowBanner”']);
  await picture(page, 'imported-events');
  const frame = await startPreview(page);
  await expect.poll(async () => (await gameState(frame)).objects.Block[0].x).toBe(128);
  expect(await frame.evaluate(() => window.ran)).toBeUndefined();
});

test('a behaviour is written in events, given to an object and played', async ({ page }) => {
  await createProject(page, /^Platformer/);
  await button(tree(page), 'Add an extension').click();
  await button(inspector(page), 'Add a function or a behaviour').click();
  await page.getByRole('menuitem', { name: /^Behaviour/ }).click();
  await button(inspector(page), 'Add a property').click();
  await field(inspector(page), 'Property name').fill('Tilt');
  await field(inspector(page), 'Usual value').fill('15');
  await picture(page, 'behaviour-type');
  await button(tree(page), 'everyStep').click();
  await button(page, 'Add event').click();
  await addInstruction(page, page.getByRole('article'), 'action', 'object angle', 'Angle', { Value: 'Tilt * 2' });
  await picture(page, 'behaviour-events');

  await button(tree(page), 'Flag').click();
  await button(inspector(page), 'Add a behaviour').click();
  await button(page.getByRole('dialog'), /^MyBehaviour/).click();
  await field(inspector(page), 'Tilt').fill('20');
  const frame = await startPreview(page);
  await expect.poll(async () => (await gameState(frame)).objects.Flag[0].angle).toBe(40);
});
