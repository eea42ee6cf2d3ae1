import type { ExtensionView } from '../runtime/extension/view';

/** The views of every built-in extension, for the scene editor. A game ships only those that it uses. */
export const builtInViews: ExtensionView[] = Object.values(
  import.meta.glob<ExtensionView>('./*/view.ts', { eager: true, import: 'default' }),
);
