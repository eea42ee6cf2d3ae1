import { FolderOpen } from 'lucide-preact';
import type { JSX } from 'preact';
import { UserError } from '../../runtime/project/message';
import type { AssetKind } from '../../runtime/project/types';
import { attempt } from '../app/attempt';
import { type Session, useSession } from '../app/session';
import type { Edit } from '../document/edit';
import { type AssetFile, describeAsset, extensionsOfKind } from '../formats/asset-file';
import { baseName } from '../formats/files';
import { IconButton } from '../ui/button';
import { SelectField } from '../ui/fields';
import { chooseFiles } from '../ui/files';
import { t } from '../ui/i18n';

export function acceptFor(kind: AssetKind): string {
  return extensionsOfKind(kind)
    .map((extension) => `.${extension}`)
    .join(',');
}

/** Reads a file as an asset, and makes sure that this browser can use it. */
export async function readAssetFile(name: string, bytes: Uint8Array, expected?: AssetKind): Promise<AssetFile> {
  const file = await describeAsset(name, bytes);
  const { fields } = file;
  if (expected && expected !== 'other' && fields.kind !== expected) {
    throw new UserError('“{{name}}” is the wrong kind of file. Choose one of: {{endings}}.', {
      name,
      endings: extensionsOfKind(expected).join(', '),
    });
  }
  const blob = new Blob([file.bytes as Uint8Array<ArrayBuffer>], { type: fields.mime });
  try {
    if (fields.kind === 'font') await new FontFace('trial', await blob.arrayBuffer()).load();
    if (fields.kind === 'audio')
      fields.duration = (await new OfflineAudioContext(1, 1, 8000).decodeAudioData(await blob.arrayBuffer())).duration;
    if (fields.kind === 'image' && fields.mime !== 'image/svg+xml') {
      // A photo can be stored on its side, so the decoded size is the one that counts.
      const bitmap = await createImageBitmap(blob);
      Object.assign(fields, { width: bitmap.width, height: bitmap.height });
      bitmap.close();
    }
  } catch {
    throw new UserError('“{{name}}” is damaged or cut off, or this browser cannot read its format.', { name });
  }
  return file;
}

/** Lets the user choose a file, adds it as an asset and hands its id to `use`, in one undo step. */
export async function chooseAsset(
  session: Session,
  kind: AssetKind,
  use: (edit: Edit, id: string) => void,
): Promise<void> {
  const [chosen] = await chooseFiles({ accept: acceptFor(kind) });
  if (!chosen) return;
  await attempt(t('Reading the files…'), async (signal) => {
    const file = await readAssetFile(baseName(chosen.path), await chosen.read(), kind);
    signal.throwIfAborted();
    await session.addAssets('Add a file', [file], (edit, [id]) => use(edit, id));
  });
}

interface AssetFieldProps {
  label: string;
  kind: AssetKind;
  /** An asset's id, or nothing. */
  value: string;
  layout?: 'beside' | 'stacked';
  error?: string;
  /** Makes the change, inside the edit that the field has begun. */
  apply(edit: Edit, id: string): void;
}

export function AssetField({ kind, apply, ...field }: AssetFieldProps): JSX.Element {
  const session = useSession();
  const assets = session.doc
    .children('asset', session.doc.id, 'assets')
    .filter((asset) => asset.kind === kind || kind === 'other');
  const options = [
    { value: '', label: kind === 'font' ? t('Standard') : t('None') },
    ...assets.map(({ id, name }) => ({ value: id, label: name })),
  ];
  return (
    <SelectField
      {...field}
      options={options}
      placeholder={t('Missing file')}
      onChange={(id) => session.edit('Choose a file', (edit) => apply(edit, id))}
    >
      <IconButton
        icon={FolderOpen}
        label={t('Add a file for {{name}}', { name: field.label })}
        onClick={() => chooseAsset(session, kind, apply)}
      />
    </SelectField>
  );
}
