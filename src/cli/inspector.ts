import type { FileSet, SourceFile } from '../formats/files';

/** The file that `playloom inspect` was given. */
export interface Inspected {
  /** Its path is its place among `companions`. */
  file: SourceFile;
  bytes: Uint8Array;
  /** The files in and below its folder, or in the zip. */
  companions(): Promise<FileSet>;
}

/** One family of files: the default export of a file in `inspectors/`. */
export interface Inspector {
  /** Lower is asked first. */
  order: number;
  /** What the editor would import, or nothing if the file is not of this family. For a broken one, throw a `UserError`. */
  inspect(inspected: Inspected): Promise<object | undefined>;
}
