import { MaxRectsPacker } from 'maxrects-packer/dist/maxrects-packer.mjs';
import type { Asset, Frame, Project, Rectangle } from '../../../runtime/project/types';
import { hashOf } from '../asset-file';
import { blankPixels, copyPixels, extrude, type Pixels } from '../pixels/pixels';
import { decodePng, encodePng, isDecodablePng } from '../pixels/png';

export const ATLAS_SIDE = 4096;
export const EXTRUSION = 2;
/** A whole picture with a longer side than this, such as a backdrop, gains nothing from sharing a texture. */
const LARGE_PICTURE = 1024;

export interface PackingJob {
  project: Project;
  /** The pictures that frames use, by hash. */
  contents: Map<string, Uint8Array>;
}

export interface Packed {
  /** With its frames in the atlases, which are added to its assets. */
  project: Project;
  /** The atlases, by hash. */
  contents: Map<string, Uint8Array>;
}

interface Piece {
  asset: Asset;
  /** As stored: a turned frame stays turned. */
  area: Rectangle;
  frames: Frame[];
}

export function framesOf(project: Project): Frame[] {
  return [project, ...project.scenes].flatMap(({ objects }) =>
    objects.flatMap(({ animations }) => animations.flatMap(({ frames }) => frames)),
  );
}

/** The distinct areas that frames show, of the pictures that can be packed whole. */
function piecesOf(project: Project, contents: PackingJob['contents']): Piece[] {
  const assets = new Map(project.assets.map((asset) => [asset.id, asset]));
  const pieces = new Map<string, Piece>();
  const refused = new Set<Asset>();
  for (const frame of new Set(framesOf(project))) {
    const asset = assets.get(frame.image);
    const bytes = asset && contents.get(asset.hash);
    if (!asset || !bytes || !isDecodablePng(bytes)) continue;
    const { x, y, width, height } = frame.region ?? { x: 0, y: 0, width: asset.width ?? 0, height: asset.height ?? 0 };
    const area = frame.rotation ? { x, y, width: height, height: width } : { x, y, width, height };
    const limit = frame.region ? ATLAS_SIDE - 2 * EXTRUSION : LARGE_PICTURE;
    if (Math.max(width, height) > limit || width * height === 0 || !Object.values(area).every(Number.isInteger))
      refused.add(asset);
    const key = `${asset.hash} ${asset.smooth} ${Object.values(area)}`;
    const piece = pieces.get(key) ?? { asset, area, frames: [] };
    pieces.set(key, piece);
    piece.frames.push(frame);
  }
  return [...pieces.values()].filter(({ asset }) => !refused.has(asset));
}

/** Moves the frames of sprites into a few atlases. Pictures that are not PNG, or cannot be read, stay as they are. */
export async function packAtlases(job: PackingJob, onProgress?: (share: number) => void): Promise<Packed> {
  const project = structuredClone(job.project);
  const pieces = piecesOf(project, job.contents);
  const contents = new Map<string, Uint8Array>();
  let done = 0;
  for (const smooth of [true, false]) {
    const packer = new MaxRectsPacker<Rectangle & { piece: Piece }>(ATLAS_SIDE, ATLAS_SIDE, 0, {
      smart: true,
      pot: false,
    });
    const slots = pieces
      .filter(({ asset }) => (asset.smooth ?? !project.pixelArt) === smooth)
      .map((piece) => ({
        x: 0,
        y: 0,
        width: piece.area.width + 2 * EXTRUSION,
        height: piece.area.height + 2 * EXTRUSION,
        piece,
      }));
    packer.addArray(slots);
    for (const bin of packer.bins) {
      const atlas = blankPixels(bin.width, bin.height);
      const id = `atlas:${project.assets.length}`;
      let source: { hash: string; pixels?: Pixels } | undefined;
      const placed = bin.rects.map((slot) => ({ slot, ...slot.piece }));
      for (const { slot, asset, area, frames } of placed.sort((a, b) => a.asset.hash.localeCompare(b.asset.hash))) {
        onProgress?.(done++ / pieces.length);
        if (source?.hash !== asset.hash)
          source = { hash: asset.hash, pixels: tryDecoding(job.contents.get(asset.hash), asset.name) };
        if (!source.pixels) continue;
        const place = { x: slot.x + EXTRUSION, y: slot.y + EXTRUSION };
        copyPixels(source.pixels, area, atlas, place.x, place.y);
        extrude(atlas, { ...area, ...place }, EXTRUSION);
        for (const frame of frames)
          Object.assign(frame, { image: id, region: { ...(frame.region ?? area), ...place } });
      }
      const bytes = encodePng(atlas);
      const hash = await hashOf(bytes);
      contents.set(hash, bytes);
      project.assets.push({
        id,
        name: id,
        kind: 'image',
        mime: 'image/png',
        hash,
        width: bin.width,
        height: bin.height,
        smooth,
      });
    }
  }
  return { project, contents };
}

/** A browser may still show a picture that the strict decoder refuses, so it is left for the game to try. */
function tryDecoding(bytes: Uint8Array | undefined, name: string): Pixels | undefined {
  try {
    return bytes && decodePng(bytes, name);
  } catch {
    return undefined;
  }
}
