import { readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { button, download, dropFiles, expect } from './browser';

/** An instruction, as `project.json` has it. Names in its parameters can stay plain. */
export const does = (type, parameters = {}) => ({
  type,
  parameters: Object.fromEntries(Object.entries(parameters).map(([name, value]) => [name, String(value)])),
});

/** A sprite object that is a plain box. Its id is its name in lower case. */
export function boxObject(name, size = 40, rest = {}) {
  const frames = [{ image: '', region: { x: 0, y: 0, width: size, height: size }, duration: 0 }];
  return { id: name.toLowerCase(), name, type: 'sprite.sprite', animations: [{ name: 'Idle', frames }], ...rest };
}

/** Opens a project of one scene, called Main, as if its file had been dropped on the home screen. */
export async function openScene(page, scene, rest = {}) {
  const scenes = [{ id: 'main', name: 'Main', layers: [{ name: '' }], ...scene }, ...(rest.scenes ?? [])];
  const project = { formatVersion: 1, name: 'Test', firstScene: 'main', ...rest, scenes };
  if (!page.url().startsWith('http')) await page.goto('./');
  await expect(button(page, /^Blank project/)).toBeVisible();
  await dropFiles(page, { name: 'project.json', bytes: Buffer.from(JSON.stringify(project)) });
  await expect(page.locator('.scene-canvas canvas')).toBeVisible();
}

export const menuItem = (page, name) => page.getByRole('menuitem', { name, exact: typeof name === 'string' });

/** The open project, as its archive has it. */
export async function savedProject(page) {
  await button(page, 'Main menu').click();
  const zip = await JSZip.loadAsync(readFileSync(await download(page, menuItem(page, 'Download the project'))));
  return JSON.parse(await zip.file('project.json').async('string'));
}

export async function middleOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}
