/** What pictures are good for in a game, in English, by the names that they match. */
const ROLES: [role: string, names: RegExp][] = [
  ['Player', /^(ninja|astronaut|elf|fairy|mage|person .*|superhero|prince|princess|robot|cat|frog|chicken|rocket)$/],
  ['Enemy', /alien|monster|ghost|ogre|goblin|skull|troll|vampire|villain|zombie|dragon|^(bat|spider|snake|shark)$/],
  ['Spaceship', /^(rocket|flying saucer|satellite)$/],
  ['Weapon', /pistol|sword|dagger|bow and|^(bomb|axe|hammer|boomerang|shield|magic wand)$/],
  ['Bullet', /^(comet|fire|droplet|high voltage|(red|orange|yellow|blue|white) circle|small .* diamond)$/],
  ['Treasure', /^(coin|gem stone|crown|ring|money bag|star|key|old key|trophy|wrapped gift)$/],
  ['Explosion', /^(collision|fireworks|sparkles|sparkler|firecracker|fire)$/],
];

export function rolesOf(name: string): string[] {
  return ROLES.filter(([, names]) => names.test(name)).map(([role]) => role);
}
