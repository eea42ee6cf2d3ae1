import JSZip from 'jszip';
import { button, dropFiles, expect, picture } from './browser';

export async function agree(page, ...refused) {
  const dialog = page.getByRole('dialog', { name: /^Install/ });
  for (const name of refused) await dialog.getByRole('switch', { name }).click();
  await picture(page, 'plugin-install');
  await button(dialog, 'Install').click();
  await expect(dialog).toBeHidden();
}

export async function dropPlugin(page, manifest, source, ...refused) {
  const zip = new JSZip()
    .file('module.json', JSON.stringify({ version: '1.0.0', main: 'main.js', ...manifest }))
    .file('main.js', `import * as p from 'playloom/plugin';\n${source}`);
  await dropFiles(page, { name: 'plugin.zip', bytes: await zip.generateAsync({ type: 'nodebuffer' }) });
  await agree(page, ...refused);
}
