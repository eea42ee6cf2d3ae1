import { fromBase64, toBase64 } from '../formats/text';

/** IndexedDB can drop a write when the page closes. localStorage is synchronous, so the last edits wait there. */
const PREFIX = 'playloom/unsaved/';

function keysOf(project: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(`${PREFIX}${project}/`));
  } catch {
    return [];
  }
}

/** Says whether the update could be kept. */
export function writeJournal(project: string, writer: number, update: Uint8Array): boolean {
  try {
    localStorage.setItem(`${PREFIX}${project}/${writer}`, toBase64(update));
    return true;
  } catch {
    return false;
  }
}

/** The updates left behind for a project, and a way to forget them once they are stored. */
export function readJournal(project: string): { updates: Uint8Array[]; clear(): void } {
  const keys = keysOf(project);
  return {
    updates: keys.map((key) => fromBase64(localStorage.getItem(key) ?? '')),
    clear() {
      for (const key of keys) localStorage.removeItem(key);
    },
  };
}
