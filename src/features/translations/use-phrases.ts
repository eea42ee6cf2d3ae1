import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Session } from '../../app/session';
import { extractPhrases } from '../../formats/gettext/extract';
import type { Entry } from '../../formats/gettext/messages';
import { readYarnFile } from '../../formats/yarn-file';
import { readAssetBytes } from '../../storage/asset-store';

/** The project's texts, with those in its Yarn files once they have been read. */
export function usePhrases({ doc, registry }: Session): Entry[] {
  const project = doc.project();
  const files = project.assets.filter(({ kind }) => kind === 'json' || kind === 'text');
  const [dialogues, setDialogues] = useState<string[]>([]);
  useEffect(() => {
    const reads = files.map(async ({ name, hash }) =>
      readYarnFile(name, (await readAssetBytes(hash)) ?? new Uint8Array()),
    );
    Promise.allSettled(reads).then((all) =>
      setDialogues(all.flatMap((each) => (each.status === 'fulfilled' && each.value) || [])),
    );
  }, [files.map(({ hash }) => hash).join()]);
  const { objects, scenes, sheets, modules, scripts } = project;
  const owners = [...objects, ...scenes, ...sheets, ...modules, ...scripts];
  // Typing a translation changes the project, but none of what its texts come from.
  const [known] = useState({ owners, revision: 0 });
  if (owners.length !== known.owners.length || owners.some((each, at) => each !== known.owners[at]))
    Object.assign(known, { owners, revision: known.revision + 1 });
  return useMemo(() => extractPhrases(project, registry, dialogues), [known.revision, dialogues]);
}
