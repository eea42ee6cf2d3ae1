import { elementsOf, parseXml } from '../xml';
import { checkFrameCount, type SheetData, type SheetFrame, trimOf } from './sheet';

/** Starling, Sparrow and Kenney XML, and TexturePacker's own with its short attribute names. */
export function readXmlSheet(text: string, file: string): SheetData {
  const root = parseXml(text, file);
  const elements = elementsOf(root).filter(({ tagName }) => /^(SubTexture|sprite)$/i.test(tagName));
  checkFrameCount(file, elements.length);
  const resolution = Number(root.attributes.scale ?? 1);
  const frames = elements.map(({ attributes }, index): SheetFrame => {
    const number = (name: string, fallback = Number.NaN): number => Number(attributes[name] ?? fallback);
    const isTurned = attributes.rotated === 'true' || attributes.r === 'y';
    // These formats give the size of the area in the picture, not that of the upright frame.
    const stored = [number('width', number('w')), number('height', number('h'))];
    const [width, height] = isTurned ? stored.reverse() : stored;
    const region = { x: number('x'), y: number('y'), width, height };
    const trim = {
      x: number('oX', 0 - number('frameX', 0)),
      y: number('oY', 0 - number('frameY', 0)),
      width: number('frameWidth', number('oW', 0)) || width,
      height: number('frameHeight', number('oH', 0)) || height,
    };
    const pivot = { x: number('pivotX', number('pX') * trim.width), y: number('pivotY', number('pY') * trim.height) };
    return {
      name: attributes.name ?? attributes.n ?? String(index),
      page: 0,
      region,
      ...trimOf(region, trim),
      ...(isTurned && { rotation: 90 }),
      ...(Number.isFinite(pivot.x + pivot.y) && { origin: pivot, centre: pivot }),
      ...(resolution > 0 && resolution !== 1 && { resolution }),
    };
  });
  return { pages: [root.attributes.imagePath ?? ''], frames, animations: [] };
}
