export interface Starter {
  /** Its folder in `public/starters`, which holds an unpacked archive and `thumbnail.png`. */
  id: string;
  name: string;
  description: string;
}

export const STARTERS: Starter[] = [
  { id: 'platformer', name: 'Platformer', description: 'Run, jump and collect coins.' },
  { id: 'adventure', name: 'Adventure', description: 'Talk to the owl and find its gems.' },
  { id: 'shooter', name: 'Space shooter', description: 'Dodge, fire and beat the boss.' },
  { id: 'puzzle', name: 'Physics puzzle', description: 'Break the right wood to roll home.' },
  { id: 'runner', name: 'Endless runner', description: 'One tap to jump. How far can you go?' },
  { id: 'duel', name: 'Race for two', description: 'Two players on one split screen.' },
];

/** Small projects that each show one feature. They have no thumbnail. */
export const EXAMPLES: Starter[] = [
  { id: 'riddle', name: 'The owl’s riddle', description: 'Dialogue with choices' },
  { id: 'orchard', name: 'Orchard', description: 'A game in three languages' },
  { id: 'fishing', name: 'Fishing', description: 'Bell curves and rare finds' },
  { id: 'hide-and-seek', name: 'Hide and seek', description: 'Multiplayer with voice chat' },
];

/** Each is a file in `public/lessons`. */
export const LESSONS: Starter[] = [
  { id: 'first-platformer', name: 'Your first game', description: 'Mend a platformer in five minutes.' },
  { id: 'sprite-sheet', name: 'Bring in a sprite sheet', description: 'Cut a picture into animations.' },
  { id: 'dialogue', name: 'Make characters talk', description: 'Write a dialogue with choices.' },
  { id: 'sharing', name: 'Share and work together', description: 'Send a link, or invite a friend.' },
];

export function starterFile({ id }: Pick<Starter, 'id'>, path: string): string {
  return `starters/${id}/${path}`;
}
