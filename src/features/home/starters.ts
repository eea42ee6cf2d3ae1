export interface Starter {
  /** Its folder in `public/starters`, which holds an unpacked archive and `thumbnail.png`. */
  id: string;
  name: string;
  description: string;
}

export const STARTERS: Starter[] = [
  { id: 'platformer', name: 'Platformer', description: 'Run, jump and collect coins.' },
];

/** Small projects that each show one feature. They have no thumbnail. */
export const EXAMPLES: Starter[] = [
  { id: 'riddle', name: 'The owl’s riddle', description: 'Dialogue with choices' },
  { id: 'orchard', name: 'Orchard', description: 'A game in three languages' },
  { id: 'fishing', name: 'Fishing', description: 'Bell curves and rare finds' },
];

export function starterFile({ id }: Starter, path: string): string {
  return `starters/${id}/${path}`;
}
