import { type PackingJob, packAtlases } from '../formats/export/atlases';
import { FileSet, memoryFile } from '../formats/files';
import { readMaps } from '../formats/maps/read-map';
import { findSprites } from '../formats/pixels/find-sprites';
import { guessGrid } from '../formats/pixels/guess-grid';
import { backgroundColour, keyOut, type Pixels } from '../formats/pixels/pixels';
import { encodePng } from '../formats/pixels/png';
import { readSheets } from '../formats/sheets/read-sheet';
import type { SheetFormat } from '../formats/sheets/sheet';

export type ReadFiles = { path: string; bytes: Uint8Array }[];
type OnProgress = (share: number) => void;

const fileSet = (files: ReadFiles): FileSet => new FileSet(files.map(({ path, bytes }) => memoryFile(path, bytes)));

/** The heavy work that `inBackground` runs on another thread. */
export const JOBS = {
  readSheets: ({ files, format }: { files: ReadFiles; format?: SheetFormat }, onProgress: OnProgress) =>
    readSheets(fileSet(files), { format, onProgress }),
  readMaps: (files: ReadFiles) => readMaps(fileSet(files)),
  studyPicture: (pixels: Pixels) => ({ grid: guessGrid(pixels), background: backgroundColour(pixels) }),
  findSprites: ({ pixels, gap }: { pixels: Pixels; gap: number }) => findSprites(pixels, gap),
  keyOut: ({ pixels, colour, tolerance }: { pixels: Pixels; colour: number; tolerance: number }) =>
    keyOut(pixels, colour, tolerance),
  encodePng,
  packAtlases: (job: PackingJob, onProgress: OnProgress) => packAtlases(job, onProgress),
};
