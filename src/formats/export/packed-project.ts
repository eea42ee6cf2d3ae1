import { walk } from '../../../runtime/project/tree';
import type { Project } from '../../../runtime/project/types';
import type { ReadAsset } from '../archive';
import { framesOf, type Packed, type PackingJob } from './atlases';

export type Pack = (job: PackingJob) => Promise<Packed>;

/** Whether an event works out the name of a picture while the game runs, so that any picture may be asked for. */
function computesPictureNames(project: Project, takesPicture: (type: string) => string[]): boolean {
  let found = false;
  walk('project', project, ({ kind, node }) => {
    if (kind !== 'instruction') return;
    found ||= takesPicture(node.type).some(
      (name) =>
        !/^\s*("[^"]*"|\{[^{}]*\})?\s*$/.test(node.parameters[name] ?? '') ||
        isVariable(project, node.parameters[name]),
    );
  });
  return found;
}

function isVariable({ assets }: Project, source = ''): boolean {
  const id = /^\s*\{([^{}]*)\}\s*$/.exec(source)?.[1];
  return id !== undefined && !assets.some((asset) => asset.id === id);
}

/**
 * A project with its frames in atlases, and without the pictures that nothing else then needs. `takesPicture` gives the
 * parameters of an instruction that name a picture.
 */
export async function packedProject(
  original: Project,
  readAsset: ReadAsset,
  pack: Pack,
  takesPicture: (type: string) => string[],
): Promise<{ project: Project; readAsset: ReadAsset }> {
  const framed = new Set(framesOf(original).map(({ image }) => image));
  const pictures = new Map<string, Uint8Array>();
  for (const { id, hash, mime } of original.assets) {
    const bytes = framed.has(id) && hash && mime === 'image/png' && (await readAsset(hash));
    if (bytes) pictures.set(hash, bytes);
  }
  if (pictures.size === 0) return { project: original, readAsset };
  const { project, contents } = await pack({ project: original, contents: pictures });
  const rest = JSON.stringify({ ...project, assets: [] });
  const keepsAll = computesPictureNames(project, takesPicture);
  // A map file or a bitmap font finds its picture by name.
  const texts = await Promise.all(
    project.assets.filter(({ kind }) => kind === 'json' || kind === 'text').map(({ hash }) => readAsset(hash)),
  );
  const mentions = [rest, ...texts.map((bytes) => new TextDecoder().decode(bytes))].join('\n');
  const isNeeded = (id: string, name: string): boolean =>
    keepsAll || !framed.has(id) || mentions.includes(id) || mentions.includes(name.replace(/^.*[\\/]/, ''));
  return {
    project: { ...project, assets: project.assets.filter(({ id, name }) => isNeeded(id, name)) },
    readAsset: async (hash) => contents.get(hash) ?? readAsset(hash),
  };
}
