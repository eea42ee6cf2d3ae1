import { t } from './i18n';

/** A file that the user gave, with its path inside a dropped or chosen folder. */
export interface ChosenFile {
  path: string;
  read(): Promise<Uint8Array>;
}

function chosen(file: File, path = file.webkitRelativePath || file.name): ChosenFile {
  return { path, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

/** Opens the system's chooser. Empty if the user cancels. */
export function chooseFiles(
  options: { accept?: string; multiple?: boolean; folder?: boolean } = {},
): Promise<ChosenFile[]> {
  const { accept = '', multiple = false, folder = false } = options;
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    webkitdirectory: folder,
  });
  return new Promise((resolve) => {
    input.onchange = () => resolve([...(input.files ?? [])].map((file) => chosen(file)));
    input.oncancel = () => resolve([]);
    input.click();
  });
}

async function filesIn(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [chosen(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: ChosenFile[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

/** Call it during the drop event: the browser empties the transfer afterwards. */
export async function droppedFiles({ items }: DataTransfer): Promise<ChosenFile[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) return filesIn(entry);
    return file ? [chosen(file)] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Saves through a link with `download`, so that the page is never left, even if saving fails. */
export function download(name: string, bytes: Uint8Array, type: string): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type }));
  Object.assign(document.createElement('a'), { href, download: name, target: '_blank' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A button that passes a file to the system's share sheet, where there is one that takes such files. */
export function sendAction(
  name: string,
  bytes: Uint8Array,
  type: string,
): { label: string; run(): unknown } | undefined {
  const files = [new File([bytes as Uint8Array<ArrayBuffer>], name, { type })];
  // Closing the sheet without choosing counts as a failure.
  return navigator.canShare?.({ files })
    ? { label: t('Send…'), run: () => navigator.share({ files }).catch(() => {}) }
    : undefined;
}
