import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import JSZip from 'jszip';
import { EFFECTS } from '../../extensions/effects/types';
import { IS_BRIEF, THOROUGH_ONLY } from '../support/brief';
import {
  button,
  createProject,
  dropFiles,
  expect,
  field,
  gameState,
  inspector,
  picture,
  startPreview,
  TABLET,
  test,
  tree,
} from '../support/browser';

const KINDS = { png: ['image', 'image/png'], fnt: ['text', 'text/plain'], webm: ['video', 'video/webm'] };
const HERO = readFileSync('tests/fixtures/hero.png');

/** An archive of one scene. Each thing is an object with `at`, the place of its one instance. */
async function archive(things, files = {}, { layers = [{ name: '' }], events = [], height = 540 } = {}) {
  const assets = Object.keys(files).map((name) => {
    const [kind, mime] = KINDS[name.split('.')[1]];
    return { id: name.split('.')[0], name, file: `assets/${name}`, kind, mime };
  });
  const objects = things.map(({ at, ...object }) => ({ id: object.name, ...object }));
  const instances = things.map(({ name, at }) => ({ object: name, ...at }));
  const scenes = [{ id: 'main', name: 'Main', background: '#808080', layers, objects, instances, events }];
  const zip = new JSZip().file(
    'project.json',
    JSON.stringify({ formatVersion: 1, name: 'Gallery', width: 960, height, firstScene: 'main', assets, scenes }),
  );
  for (const [name, bytes] of Object.entries(files)) zip.file(`assets/${name}`, bytes);
  return zip.generateAsync({ type: 'nodebuffer' });
}

/** Exports an archive and opens it from a file. Gives what the page has complained of. */
async function openExport(page, bytes, height = 540) {
  const [source, game] = ['game.zip', 'game.html'].map((name) => test.info().outputPath(name));
  writeFileSync(source, bytes);
  execFileSync(process.execPath, ['dist/cli/playloom.js', 'export', source, '--out', game]);
  const complaints = [];
  page.on(
    'console',
    (line) => /error|warning/.test(line.type()) && !/GPU stall/.test(line.text()) && complaints.push(line.text()),
  );
  await page.setViewportSize({ width: 960, height });
  await page.goto(`${pathToFileURL(game)}#manual`);
  await page.waitForFunction(() => window.playloom);
  return complaints;
}

/** Steps, draws, and gives the red, green, blue and alpha values of some areas. */
const look = (page, steps, areas) =>
  page.evaluate(
    ([count, boxes]) => {
      for (let done = 0; done < count; done++) window.playloom.step();
      window.playloom.draw();
      const canvas = document.querySelector('canvas');
      const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d', { willReadFrequently: true });
      context.drawImage(canvas, 0, 0);
      return boxes.map(([x, y, width = 1, height = 1]) => [...context.getImageData(x, y, width, height).data]);
    },
    [steps, areas],
  );

const sprite = (name, at, rest = {}) => ({
  name,
  type: 'sprite.sprite',
  at,
  animations: [{ frames: [{ image: 'hero', duration: 0, region: { x: 16, y: 16, width: 32, height: 32 } }] }],
  ...rest,
});
const behaving = (type, properties = {}) => ({ behaviours: [{ name: 'Skill', type, properties }] });
const action = (type, parameters) => ({ type, parameters });

/** A second of solid blue, as a browser records it. */
async function recordFilm(page) {
  const bytes = await page.evaluate(async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 160, height: 90 });
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm;codecs=vp8' });
    const recorded = new Promise((done) => recorder.addEventListener('dataavailable', done));
    recorder.start();
    for (let frame = 0; frame < 60; frame++) {
      Object.assign(canvas.getContext('2d'), { fillStyle: '#0000ff' }).fillRect(0, 0, 160, 90);
      await new Promise(requestAnimationFrame);
    }
    recorder.stop();
    return [...new Uint8Array(await (await recorded).data.arrayBuffer())];
  });
  return Buffer.from(bytes);
}

async function gallery(page) {
  const font = 'common lineHeight=32\nchar id=65 x=0 y=0 width=32 height=32 xadvance=32';
  return archive(
    [
      { name: 'Sparks', type: 'particles.emitter', at: { x: 100, y: 100 } },
      { name: 'Pen', type: 'painter.painter', properties: { fillColour: '#00ff00' }, at: { x: 280, y: 100 } },
      { name: 'Rich', type: 'rich-text.text', at: { x: 380, y: 40 } },
      {
        name: 'Pixels',
        type: 'bitmap-text.text',
        properties: { text: 'AAA', font: 'letters', image: 'hero' },
        at: { x: 380, y: 100 },
      },
      { name: 'Film', type: 'video.video', properties: { video: 'film', loop: true, width: 0 }, at: { x: 760, y: 40 } },
      { name: 'Name', type: 'text-input.field', at: { x: 40, y: 240, width: 240, height: 44 } },
      { name: 'Lamp', type: 'lights.light', properties: { colour: '#ffffff' }, at: { x: 640, y: 380, layer: 'night' } },
      sprite('Wall', { x: 680, y: 364 }, behaving('lights.obstacle')),
      sprite('Crate', { x: 100, y: 340 }, behaving('physics.body')),
      sprite('Floor', { x: 40, y: 480, width: 200, height: 32 }, behaving('physics.body', { type: 'static' })),
    ],
    { 'hero.png': HERO, 'letters.fnt': font, 'film.webm': await recordFilm(page) },
    {
      layers: [
        { name: '' },
        {
          id: 'night',
          name: 'Night',
          effects: [
            { name: 'Dark', type: 'lights.darkness', properties: { colour: '#c0c0c0' } },
            { name: 'Dim', type: 'effects.brightness' },
          ],
        },
      ],
      events: [{ actions: [action('painter.circle', { object: '{Pen}', x: '0', y: '0', radius: '40' })] }],
    },
  );
}

test('the standard objects draw and work in a game opened from a file', async ({ page }) => {
  const complaints = await openExport(page, await gallery(page));
  const [plain, pen, lit, shaded, ...areas] = await look(page, 90, [
    [400, 500],
    [280, 100],
    [580, 380],
    [730, 380],
    [60, 60, 80, 80],
    [380, 40, 200, 30],
    [380, 100, 96, 32],
  ]);
  expect([plain, pen, shaded]).toEqual([
    [96, 96, 96, 255],
    [0, 192, 0, 255],
    [96, 96, 96, 255],
  ]);
  expect(lit[0]).toBeGreaterThan(120);
  for (const area of areas) expect(new Set(area).size).toBeGreaterThan(8);
  await expect.poll(async () => (await look(page, 1, [[840, 80]]))[0][2]).toBeGreaterThan(170);
  await page.getByRole('textbox', { name: 'Type here' }).pressSequentially('Zoë ');
  await look(page, 1, []);
  await picture(page, 'library-export');
  const { objects } = await gameState(page);
  expect([objects.Name[0].text, objects.Film[0].width, objects.Crate[0].y]).toEqual([
    'Zoë ',
    160,
    expect.closeTo(446.5, 0),
  ]);
  expect(await page.getByRole('textbox').boundingBox()).toEqual({ x: 40, y: 240, width: 240, height: 44 });
  expect(complaints).toEqual([]);
});

test('every effect changes what is drawn', async ({ page }) => {
  test.skip(IS_BRIEF, THOROUGH_ONLY);
  const settings = {
    adjustment: { saturation: 0 },
    zoomBlur: { innerRadius: 0 },
    tiltShift: { gradientBlur: 40 },
    shockwave: { time: 0, speed: 150 },
    replaceColour: { epsilon: 1 },
    colourMap: { image: 'hero' },
    displacement: { image: 'hero' },
  };
  const names = ['none', ...Object.keys(EFFECTS)];
  const cells = names.map((_, at) => [(at % 8) * 120, Math.floor(at / 8) * 120, 120, 120]);
  const things = names.map((name, at) =>
    sprite(
      name,
      { x: cells[at][0] + 28, y: cells[at][1] + 28, width: 64, height: 64 },
      { effects: at ? [{ name, type: `effects.${name}`, properties: settings[name] ?? {} }] : [] },
    ),
  );
  const complaints = await openExport(page, await archive(things, { 'hero.png': HERO }, { height: 720 }), 720);
  const areas = await look(page, 10, cells);
  await picture(page, 'library-effects');
  expect(names.filter((_, at) => areas[at].every((value, index) => Math.abs(value - areas[0][index]) < 8))).toEqual([
    'none',
  ]);
  expect(names.filter((_, at) => new Set(areas[at]).size < 3)).toEqual([]);
  expect(complaints).toEqual([]);
});

test('the editor shows the standard objects, adds effects with undo, and previews physics', async ({ page }) => {
  const bytes = await gallery(page);
  await page.goto('./');
  await expect(button(page, /^Blank project/)).toBeVisible();
  await dropFiles(page, { name: 'gallery.zip', bytes });
  await button(tree(page), 'Crate').click();
  const effects = inspector(page).getByRole('region', { name: 'Effects' });
  await button(effects, 'Add an effect').click();
  await expect(button(page, /^Darkness/)).toBeHidden();
  await picture(page, 'library-picker');
  await button(page.getByRole('dialog'), /^Outline/).click();
  await field(effects, 'Thickness').fill('6');
  await page.keyboard.press('Enter');
  await picture(page, 'library-editor');
  await button(page, /^Undo/).click();
  await expect(field(effects, 'Thickness')).toHaveValue('2');
  await button(tree(page), 'Main').click();
  await button(inspector(page), 'Night').first().click();
  await expect(field(effects, 'Light that is everywhere').last()).toHaveValue('#c0c0c0');
  await button(effects, 'Add an effect').click();
  await button(page.getByRole('dialog'), /^Old television/).click();
  await expect(field(effects, 'Curvature')).toBeVisible();
  await picture(page, 'library-layer');
  const frame = await startPreview(page);
  await expect.poll(async () => (await gameState(frame)).objects.Crate[0].y).toBeCloseTo(446.5, 0);
  await picture(page, 'library-preview');
  await frame.getByRole('textbox').fill('Ada');
  await expect.poll(async () => (await gameState(frame)).objects.Name[0].text).toBe('Ada');
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('the reference is browsed and searched offline', async ({ page, context }) => {
    await createProject(page);
    await context.setOffline(true);
    await button(page, 'Main menu').tap();
    await page.getByRole('menuitem', { name: 'Reference' }).tap();
    const dialog = page.getByRole('dialog', { name: 'Reference' });
    await button(dialog, 'Pathfinding').tap();
    await expect(dialog.getByText('Send ‹object› to ‹x›, ‹y›')).toBeVisible();
    await picture(page, 'library-reference');
    await dialog.getByRole('searchbox').fill('pulley');
    await expect(dialog.getByRole('heading', { level: 5 })).toHaveText(['Join over pulleys']);
  });
});
