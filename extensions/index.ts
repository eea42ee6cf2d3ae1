import type { Extension } from '../runtime/extension';

/** Every built-in extension: the default export of each folder's `index.ts`. A folder is named after its id. */
export const builtInExtensions: Extension[] = Object.values(
  import.meta.glob<Extension>('./*/index.ts', { eager: true, import: 'default' }),
);
