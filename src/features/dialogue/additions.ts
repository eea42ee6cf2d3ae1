import { storyOf } from '../../../extensions/dialogue/dialogue';
import { uniqueName } from '../../../runtime/project/ids';
import type { Script } from '../../../runtime/project/types';
import type { Importer } from '../../app/feature';
import type { Session } from '../../app/session';
import { bringsMissingFile } from '../../document/commands/assets';
import { freeName } from '../../document/commands/nodes';
import type { ProjectDocument } from '../../document/project-document';
import { baseName } from '../../formats/files';
import { readYarnFile } from '../../formats/yarn-file';
import { t } from '../../ui/i18n';

export const BOX = 'dialogue.box';

export function dialoguesOf(doc: ProjectDocument): Script[] {
  return doc.children('script', doc.id, 'scripts').filter(({ language }) => language === 'yarn');
}

function addScripts(session: Session, scripts: { name: string; source: string }[]): void {
  const position = { parent: session.doc.id, list: 'scripts' };
  const [id] = session.edit('Add a dialogue', (edit) =>
    scripts.map(({ name, source }) =>
      edit.add('script', position, { name: freeName(session.doc, position, name), language: 'yarn', source }),
    ),
  );
  session.open({ editor: 'dialogue', id });
}

export function freeTitle(doc: ProjectDocument, wanted: string): string {
  return uniqueName(wanted, [...storyOf(doc.outline()).nodes.keys()], '');
}

export function addDialogue(session: Session): void {
  const lines = [
    `title: ${freeTitle(session.doc, 'Start')}`,
    '---',
    t('Owl: Hello! Do you like riddles?'),
    `-> ${t('Yes, please')}`,
    `    ${t('Owl: What has keys, but opens no door?')}`,
    `-> ${t('Not today')}`,
    `    ${t('Owl: Come back soon.')}`,
    '===',
  ];
  addScripts(session, [{ name: t('Story'), source: `${lines.join('\n')}\n` }]);
}

/** Puts a dialogue box along the bottom of the current scene, and shows it. */
export function addBox(session: Session, startAt: string): void {
  const { doc } = session;
  const scene = session.scene.peek() ?? '';
  const { width, height } = doc.settings;
  const position = { parent: scene, list: 'objects' };
  const instance = session.edit('Add a dialogue box', (edit) => {
    const properties = { startAt, size: Math.max(8, Math.round(height / 21)) };
    const object = edit.add('object', position, {
      name: freeName(doc, position, t('DialogueBox')),
      type: BOX,
      properties,
    });
    const [x, y, across, down] = [width * 0.1, height * 0.69, width * 0.8, height * 0.27].map(Math.round);
    // The base layer's camera follows the hero, and would carry the box away.
    const layers = { parent: scene, list: 'layers' };
    const front = doc.children('layer', scene, 'layers').at(-1);
    const needsLayer = front && !front.name;
    const layer = needsLayer ? edit.add('layer', layers, { name: freeName(doc, layers, t('Dialogue')) }) : front?.id;
    return edit.add(
      'instance',
      { parent: scene, list: 'instances' },
      { object, layer, x, y, z: 1000, width: across, height: down },
    );
  });
  session.reveal(instance);
}

export const dialogueImporter: Importer = {
  order: -20,
  async take(session, given, { signal }) {
    if (bringsMissingFile(session.doc, given) || !given.files.every(({ path }) => /\.(yarn|txt|json)$/i.test(path)))
      return false;
    const scripts: { name: string; source: string }[] = [];
    for (const { path, read } of given.files) {
      const source = readYarnFile(path, await read());
      if (source === undefined) return false;
      scripts.push({ name: baseName(path).replace(/(\.yarn)?\.\w+$/i, ''), source });
    }
    signal.throwIfAborted();
    if (scripts.length > 0) addScripts(session, scripts);
    return scripts.length > 0;
  },
};
