const ALPHABET = 'abcdefghijklmnopqrstuvwxyz0123456789';

export const ID_PATTERN = /^[\w.:-]{1,120}$/;

/** The readable part of an id: the name in plain lower-case letters. */
export function slug(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '')
    .slice(0, 20);
}

/** A fresh id. It starts with the thing's first name, so that a diff of `project.json` stays readable. */
export function newId(name = ''): string {
  const random = Array.from(crypto.getRandomValues(new Uint8Array(9)), (byte) => ALPHABET[byte % ALPHABET.length]);
  return `${slug(name) || 'n'}-${random.join('')}`;
}

/** What to call the target of a reference once it is gone. */
export function nameInId(id: string): string {
  return id.replace(/-[^-]*$/, '');
}

/** `wanted`, or `wanted` with the first number that makes it differ from every name in `taken`. */
export function uniqueName(wanted: string, taken: Iterable<string>, separator = ''): string {
  const names = new Set(taken);
  if (!names.has(wanted)) return wanted;
  const stem = wanted.replace(/\s*\d+$/, '');
  let number = 2;
  while (names.has(`${stem}${separator}${number}`)) number++;
  return `${stem}${separator}${number}`;
}
