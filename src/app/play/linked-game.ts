import { builtInExtensions } from '../../../extensions';
import { compile } from '../../../runtime/compiler/compile';
import { quote } from '../../../runtime/compiler/unit';
import { Registry } from '../../../runtime/extension/registry';
import { isSafeLink } from '../../../runtime/player/links';
import { savePicture } from '../../../runtime/player/outside';
import type { FromPreview } from '../../../runtime/player/preview-protocol';
import type { Project } from '../../../runtime/project/types';
import { Sandbox } from '../../features/preview/sandbox';
import { WebAccess } from '../../features/preview/web-access';
import type { OpenedProject } from '../../formats/archive';
import { hashOf } from '../../formats/asset-file';
import { gameScript } from '../../formats/export/game-script';
import type { PlayerKit } from '../../formats/export/player-kit';
import { systemPage } from '../../formats/export/story-page';
import { unpackGame } from '../../formats/game-link';
import { readDeclarations } from '../../formats/scripts/declarations';
import { database } from '../../storage/database';
import { t } from '../../ui/i18n';
import { showToast } from '../../ui/toast';
import { describeScripts } from '../describe-scripts';
import { loadPlayerKit } from '../player-kit';
import { builtInAssets } from './built-in-assets';

/** A stranger's game must not fill the storage that the user's own projects need. */
const SAVE_LIMITS = { count: 100, characters: 2_000_000 };

export interface LinkedGame {
  opened: OpenedProject;
  sandbox: Sandbox;
}

async function scriptOf(project: Project, kit: PlayerKit): Promise<string> {
  // The sandbox's policy outlives the page that this replaces.
  if (project.system) return `document.open(); document.write(${quote(systemPage(project, kit))}); document.close();`;
  const { worker, answer } = describeScripts(project.scripts, kit);
  const { extensions } = readDeclarations(await answer, project.scripts, new Registry(builtInExtensions));
  worker?.close();
  return gameScript(project, compile(project, new Registry([...builtInExtensions, ...extensions])), kit, 'preview');
}

/** Starts a game that came by link. Its saves go by its content, so it cannot claim those of another. */
export async function startLinkedGame(packed: Uint8Array, limit: number): Promise<LinkedGame> {
  const project = `link/${await hashOf(packed)}`;
  const [opened, kit, saves] = await Promise.all([
    unpackGame(packed, builtInAssets, limit),
    loadPlayerKit(),
    database.saves
      .where({ project })
      .toArray()
      .catch(() => []),
  ]);
  const stores = new Map(saves.map(({ name, content }) => [name, content]));
  const web = new WebAccess();
  const store = (name: string, content: string | undefined): Promise<unknown> => {
    stores.delete(name);
    if (content === undefined) return database.saves.delete([project, name]);
    const size = [...stores.values()].reduce((sum, { length }) => sum + length, content.length);
    if (size > SAVE_LIMITS.characters || stores.size >= SAVE_LIMITS.count) return Promise.reject(new RangeError());
    stores.set(name, content);
    return database.saves.put({ project, name, content });
  };
  const receive = (message: FromPreview): void => {
    if (message.type === 'started') sandbox.frame.focus();
    if (message.type === 'store')
      store(message.name, message.content).catch(() =>
        showToast({ text: t('There is no room for this game’s save, so it lasts only until you leave.') }),
      );
    if (message.type === 'request')
      web.request(message.request).then((answer) => sandbox.send({ type: 'answer', id: message.id, answer }));
    if (message.type === 'picture') {
      const action = { label: t('Save it'), run: () => savePicture(message.name, message.picture) };
      showToast({ text: t('The game took a screenshot.'), action });
    }
    if (message.type === 'link' && isSafeLink(message.url)) {
      const action = { label: t('Open'), run: () => window.open(message.url, '_blank', 'noopener') };
      showToast({ text: t('The game wants to open {{url}}', { url: message.url }), action });
    }
  };
  const launch = {
    script: await scriptOf(opened.project, kit),
    assets: new Map([...opened.contents].map(([hash, bytes]) => [hash, new Blob([bytes as BlobPart])])),
    stores,
    watch: { nodes: [], breakpoints: [], masks: false },
  };
  const sandbox = new Sandbox(kit).start(launch, t('The running game'), receive, {
    link: location.href,
  });
  return { opened, sandbox };
}
