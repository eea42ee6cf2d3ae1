/** Removes what this device noted of a project, under the keys `playloom/KIND/PROJECT` and those below them. */
export function removeLocalKeys(project: string): void {
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith('playloom/') && key.split('/')[2] === project) localStorage.removeItem(key);
  } catch {}
}
