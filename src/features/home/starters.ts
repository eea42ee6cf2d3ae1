export interface Starter {
  /** Its folder in `public/starters`, which holds an unpacked archive and `thumbnail.png`. */
  id: string;
  name: string;
  description: string;
}

export const STARTERS: Starter[] = [
  { id: 'platformer', name: 'Platformer', description: 'Run, jump and collect coins.' },
];

export function starterFile({ id }: Starter, path: string): string {
  return `starters/${id}/${path}`;
}
