/** A file from a drop, a zip or a folder. Its path uses forward slashes. */
export interface SourceFile {
  path: string;
  read(): Promise<Uint8Array>;
}

export function memoryFile(path: string, bytes: Uint8Array): SourceFile {
  return { path, read: async () => bytes };
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** With its closing slash; empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? '';
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]+$/, '');
}

/** Resolves `.` and `..`, and turns backslashes round. */
export function normalisePath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]+/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** A name that every system accepts for a file. */
export function safeFileName(name: string, fallback: string): string {
  return (
    name
      .replace(/[\\/:*?"<>|\p{Cc}]+/gu, '-')
      .replace(/^[.\s-]+|[.\s]+$/g, '')
      .slice(0, 120) || fallback
  );
}

/** What operating systems leave in folders and zips. */
export function isClutter(path: string): boolean {
  return /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$|\.git\/|node_modules\/)/i.test(path);
}

/** Paths compare equal whatever their letter case and however their accents are encoded. */
export function comparablePath(path: string): string {
  return normalisePath(path).normalize('NFC').toLowerCase();
}

/** Files that belong together, found the forgiving way that Windows and macOS do. */
export class FileSet {
  readonly files: SourceFile[];
  private readonly byPath = new Map<string, SourceFile>();

  constructor(files: readonly SourceFile[]) {
    this.files = files.filter(({ path }) => !isClutter(path));
    for (const file of this.files) this.byPath.set(comparablePath(file.path), file);
    for (const file of this.files) this.byPath.set(`=${normalisePath(file.path)}`, file);
  }

  /** The file at a path, as written in a file of the folder `from`. */
  find(path: string, from = ''): SourceFile | undefined {
    return this.byPath.get(`=${normalisePath(from + path)}`) ?? this.byPath.get(comparablePath(from + path));
  }

  /** As `find`, or else the only file of that name anywhere, as when files are chosen without their folders. */
  findAnywhere(path: string, from = ''): SourceFile | undefined {
    const exact = this.find(path, from);
    if (exact) return exact;
    const name = comparablePath(baseName(path));
    const namesakes = this.files.filter((file) => comparablePath(baseName(file.path)) === name);
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }
}
