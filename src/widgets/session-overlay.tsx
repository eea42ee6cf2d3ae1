import type { ComponentChildren } from 'preact';
import { type Session, SessionContext } from '../app/session';
import { showOverlay } from '../ui/overlays';

/** Shows a dialog or a popover whose components can use the open project. */
export function showSessionOverlay(session: Session, render: (close: () => void) => ComponentChildren): () => void {
  return showOverlay((close) => <SessionContext.Provider value={session}>{render(close)}</SessionContext.Provider>);
}
