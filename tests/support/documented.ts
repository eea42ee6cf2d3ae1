import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The example files of the pages on extensions and plugins, by the path in the title of their code block. */
export const DOCUMENTED = new Map(
  ['docs/extensions.md', 'docs/plugins.md'].flatMap((page) =>
    Array.from(readFileSync(page, 'utf8').matchAll(/^```\w+ title="(.+)"\n([\s\S]*?)^```$/gm), ([, path, text]) => [
      path,
      text,
    ]),
  ),
);

export function writeDocumented(folder) {
  for (const [path, text] of DOCUMENTED) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
