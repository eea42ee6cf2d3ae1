import type { Animation, Frame } from '../../../runtime/project/types';
import type { Edit } from '../edit';
import type { ProjectDocument } from '../project-document';
import { removeUnusedAssets } from './assets';
import { freeName } from './nodes';
import { addObject, identifierFrom } from './objects';

export const SPRITE = 'sprite.sprite';
export type NewAnimation = Omit<Animation, 'id'>;

/** Where imported animations go. `id` is an object, or for `append` an animation. */
export interface SpriteTarget {
  kind: 'new' | 'separate' | 'update' | 'add' | 'append';
  id?: string;
}

/** What the user drew on a frame outlives its picture. */
function withMarksOf(old: Frame | undefined, frame: Frame): Frame {
  const { origin = frame.origin, centre = frame.centre, mask, resolution = frame.resolution } = old ?? {};
  const points = (old?.points || frame.points) && { ...frame.points, ...old?.points };
  return JSON.parse(JSON.stringify({ ...frame, origin, centre, mask, points, resolution }));
}

function addAnimation(doc: ProjectDocument, edit: Edit, object: string, animation: NewAnimation): void {
  const position = { parent: object, list: 'animations' };
  edit.add('animation', position, { ...animation, name: freeName(doc, position, animation.name) });
}

/** Animations keep their ids, so events still find them. One that the new sheet lacks is left as it is. */
function update(doc: ProjectDocument, edit: Edit, object: string, animations: readonly NewAnimation[]): void {
  const existing = doc.children('animation', object, 'animations');
  const unmatched = existing.filter(({ name }) => !animations.some((animation) => animation.name === name));
  const isRenamed = animations.length === existing.length;
  for (const [index, animation] of animations.entries()) {
    const old =
      existing.find(({ name }) => name === animation.name) ??
      (isRenamed && unmatched.includes(existing[index]) ? existing[index] : undefined);
    const frames = animation.frames.map((frame, at) => withMarksOf(old?.frames[at] ?? old?.frames.at(-1), frame));
    if (old) edit.set('animation', old.id, { frames, direction: animation.direction });
    else addAnimation(doc, edit, object, animation);
  }
  const replaced = new Map(
    existing.flatMap(({ frames }) => frames.map(({ image }) => [image, doc.nameOf(image)] as const)),
  );
  removeUnusedAssets(doc, edit, replaced.keys());
  // The new picture was numbered while the old one held its name.
  const freed = [...replaced].filter(([id]) => !doc.kindOf(id)).map(([, name]) => name);
  for (const image of new Set(animations.flatMap(({ frames }) => frames.map((frame) => frame.image)))) {
    const name = doc.nameOf(image).replace(/ \d+(?=\.\w+$)/, '');
    if (freed.includes(name)) edit.set('asset', image, { name });
  }
}

/** A sprite starts with its first animation, which in a sheet is often just the first by the alphabet. */
function restingFirst(animations: readonly NewAnimation[]): NewAnimation[] {
  const isResting = ({ name }: NewAnimation): number => Number(/(^|[^a-z])(idle|stand)$/i.test(name));
  return animations.toSorted((a, b) => isResting(b) - isResting(a));
}

/** Puts imported animations where the user wants them, and returns the object. `owner` is a scene or the project. */
export function importAnimations(
  doc: ProjectDocument,
  edit: Edit,
  owner: string,
  { name, animations, target }: { name: string; animations: readonly NewAnimation[]; target: SpriteTarget },
): string {
  const { kind, id = '' } = target;
  const appended = kind === 'append' ? doc.get('animation', id) : undefined;
  if (appended) {
    const added = animations.flatMap(({ frames }) => frames.map((frame) => withMarksOf(appended.frames.at(-1), frame)));
    edit.set('animation', id, { frames: [...appended.frames, ...added] });
    return doc.closest(id, 'object') ?? id;
  }
  if (kind === 'separate') {
    const create = (animation: NewAnimation): string =>
      addObject(doc, edit, owner, {
        name: identifierFrom(animation.name, name),
        type: SPRITE,
        animations: [animation],
      });
    return animations.map(create)[0];
  }
  const object = doc.kindOf(id) === 'object' ? id : addObject(doc, edit, owner, { name, type: SPRITE });
  if (kind === 'update') update(doc, edit, object, animations);
  else for (const animation of restingFirst(animations)) addAnimation(doc, edit, object, animation);
  return object;
}

/** The sprite, among some objects, that was made from pictures of these names. */
export function spriteMadeFrom(
  doc: ProjectDocument,
  objects: readonly string[],
  pictures: readonly string[],
): string | undefined {
  const users = objects.filter((object) =>
    doc
      .children('animation', object, 'animations')
      .some(({ frames }) => frames.some(({ image }) => pictures.includes(doc.nameOf(image)))),
  );
  return users.length === 1 ? users[0] : undefined;
}
