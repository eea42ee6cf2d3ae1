import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

/** The emoji categories that make game pieces, with the shelf that each goes on. */
const SHELVES: Record<string, string> = {
  'People & Body': 'Characters',
  'Smileys & Emotion': 'Characters',
  'Animals & Nature': 'Nature',
  'Food & Drink': 'Food',
  Activities: 'Play',
  'Travel & Places': 'Places',
  Objects: 'Things',
  Symbols: 'Symbols',
};
const WANTED_ONLY: Record<string, RegExp> = {
  Symbols: /arrow$|circle$|square$|check-mark|cross-mark|question|exclamation|(play|pause|stop)-button|warning|diamond/,
  'People & Body':
    /^(ninja|fairy|elf|genie|zombie|troll|prince|princess|santa-claus|astronaut|detective|(person-)?(mage|superhero|supervillain|vampire|running|walking))$/,
};
const UNWANTED =
  /o-?clock|thirty|cigarette|beer|wine|cocktail|champagne|sake|tumbler|bottle-with|clinking|syringe|pill$|bikini|briefs|love-hotel|symbols-on/;
/** Leaves out the few very detailed drawings, which would double the size. */
const LONGEST_BODY = 4200;

/** The library's pictures as `[name, shelf, SVG body]`, chosen from Fluent Emoji Flat when the editor is built. */
export function pictureLibrary(): Plugin {
  const id = 'virtual:picture-library';
  const read = (file: string): string =>
    readFileSync(createRequire(import.meta.url).resolve(`@iconify-json/fluent-emoji-flat/${file}`), 'utf8');
  return {
    name: 'picture-library',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    load(requested) {
      if (requested !== `\0${id}`) return undefined;
      const icons: Record<string, { body: string } | undefined> = JSON.parse(read('icons.json')).icons;
      const categories: Record<string, string[]> = JSON.parse(read('metadata.json')).categories;
      const pictures = Object.entries(SHELVES).flatMap(([category, shelf]) =>
        categories[category]
          .filter((name) => (WANTED_ONLY[category]?.test(name) ?? true) && !UNWANTED.test(name))
          .map((name) => [name.replaceAll('-', ' '), shelf, icons[name]?.body ?? ''])
          .filter(([, , body]) => body && (body.length <= LONGEST_BODY || category === 'People & Body')),
      );
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(pictures))});`;
    },
  };
}
