import { type Compiled, compile } from '../../../runtime/compiler/compile';
import type { Problem } from '../../../runtime/compiler/problems';
import type { Registry } from '../../../runtime/extension/registry';
import { type Message, message } from '../../../runtime/project/message';
import type { Project } from '../../../runtime/project/types';
import type { ReadAsset } from '../archive';
import { encodeText, toBase64 } from '../text';
import { writeZip } from '../zip';
import { packAtlases } from './atlases';
import { gameScript } from './game-script';
import { escapeHtml, inlineScript, packPage } from './html';
import { INSTALL_SCRIPT, makeInstallable } from './installable';
import { MIT_TERMS } from './mit-terms';
import { type Pack, packedProject } from './packed-project';
import type { PlayerKit } from './player-kit';
import { systemPage } from './story-page';

export type ExportFormat = 'zip' | 'html';

export interface ExportRequest {
  project: Project;
  registry: Registry;
  kit: PlayerKit;
  readAsset: ReadAsset;
  format: ExportFormat;
  /** Packs the atlases somewhere else than on this thread. */
  pack?: Pack;
  /** Told the share of the work that is done. It may throw to cancel. */
  onProgress?(share: number): void;
}

export interface ExportedGame {
  bytes: Uint8Array;
  problems: Problem[];
  /** Limits of itch.io that the game is over, and what it lacks to work elsewhere. */
  warnings: Message[];
}

/** Assets share scripts of about this size, so that a game has few files however many assets it has. */
const PACK_CHARACTERS = 8_000_000;
const ITCH_LIMITS = { file: 200e6, total: 500e6 };

function page({ name }: Project, scripts: string[]): string {
  return [
    '<!doctype html>',
    '<html><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">',
    `<title>${escapeHtml(name)}</title>`,
    '<link rel="icon" href="data:,">',
    '</head><body style="margin:0;background:#000">',
    ...scripts,
    '</body></html>\n',
  ].join('\n');
}

async function assetScripts({ project, readAsset, onProgress }: ExportRequest): Promise<string[]> {
  const hashes = [...new Set(project.assets.map(({ hash }) => hash))].filter(Boolean);
  const packs: string[] = [];
  for (const [index, hash] of hashes.entries()) {
    onProgress?.(index / hashes.length);
    const content = await readAsset(hash);
    if (!content) continue;
    if ((packs.at(-1)?.length ?? Infinity) > PACK_CHARACTERS) packs.push('window.playloomAssets ??= {};\n');
    packs[packs.length - 1] += `playloomAssets["${hash}"] = "${toBase64(content)}";\n`;
  }
  return packs;
}

function credits({ assets }: Project): string {
  const lines = assets.flatMap(({ name, credit }) => (credit ? [`${name}: ${credit}`] : []));
  return ['Made with Playloom and PixiJS, both under the MIT licence.', ...lines, '', MIT_TERMS, ''].join('\n');
}

export function sizeWarnings(sizes: number[]): Message[] {
  const tooLarge = sizes.some((size) => size > ITCH_LIMITS.file) || sizes.reduce((a, b) => a + b) > ITCH_LIMITS.total;
  return tooLarge ? [message('This game is too large for itch.io, which takes 200 MB a file and 500 MB in all.')] : [];
}

/** A preview uses the editor's broker, so this lack would first show on a friend's device. */
function brokerWarnings({ properties }: Project, { extensions, code }: Compiled): Message[] {
  if (!extensions.includes('multiplayer') || properties['multiplayer.broker'] || code.includes('multiplayer.useBroker'))
    return [];
  return [message('Players can only find each other once you enter a broker address in the game’s settings.')];
}

/** Builds a game that needs no server and no network: a zip with `index.html` at its root, or that page alone. */
export async function exportGame(request: ExportRequest): Promise<ExportedGame> {
  const { project, registry, kit, format } = request;
  const compiled = compile(project, registry);
  if (project.system)
    return { bytes: await packPage(systemPage(project, kit), format), problems: compiled.problems, warnings: [] };
  const takesPicture = (type: string): string[] => {
    const { parameters = [] } = registry.instructions.action.get(type) ?? {};
    return parameters.filter(({ names, of }) => names === 'asset' && of === 'image').map(({ name }) => name);
  };
  const packed = await packedProject(project, request.readAsset, request.pack ?? packAtlases, takesPicture);
  const scripts = new Map(
    (await assetScripts({ ...request, ...packed })).map((code, index) => [`assets-${index + 1}.js`, code]),
  );
  scripts.set('game.js', gameScript(packed.project, compiled, kit, 'export'));
  const { problems } = compiled;
  if (format === 'html') {
    const notice = `<template id="credits">${escapeHtml(credits(project))}</template>`;
    const bytes = encodeText(page(project, [notice, ...[...scripts.values()].map(inlineScript)]));
    return { bytes, problems, warnings: [...sizeWarnings([bytes.length]), ...brokerWarnings(project, compiled)] };
  }
  const index = page(project, [
    ...[...scripts.keys()].map((name) => `<script src="${name}"></script>`),
    inlineScript(INSTALL_SCRIPT),
  ]);
  const files = new Map([['index.html', index], ...scripts, ['credits.txt', credits(project)]]);
  return {
    bytes: await writeZip(await makeInstallable(project, files)),
    problems,
    warnings: [...sizeWarnings([...files.values()].map(({ length }) => length)), ...brokerWarnings(project, compiled)],
  };
}
