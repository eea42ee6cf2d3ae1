import { signal } from '@preact/signals';
import { ClipboardCopy, ClipboardPaste, Scissors } from 'lucide-preact';
import type { Point } from '../../../runtime/project/types';
import { attempt } from '../../app/attempt';
import type { Command } from '../../app/feature';
import type { Session } from '../../app/session';
import {
  type Clip,
  canCopy,
  copyNodes,
  pasteInstances,
  pasteLogic,
  pasteObject,
} from '../../document/commands/clipboard';
import { instructionKindOf } from '../../document/commands/events';
import { positionAfter, remove } from '../../document/commands/nodes';
import { outermost } from '../../document/commands/selection';
import type { Position } from '../../document/edit';
import { readAssetBytes, storeAssets } from '../../storage/asset-store';
import { t } from '../../ui/i18n';
import { showToast } from '../../ui/toast';

/** The system's clipboard asks for permission, and tablets have no keys for it. This one reaches every tab too. */
const KEY = 'playloom/clipboard/1';
const PASTE_OFFSET = 24;

function readStored(): Clip | undefined {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

const clipboard = signal(readStored());

/** Follows what other tabs copy, until the returned function is called. */
export function shareClipboard(): () => void {
  const follow = (): void => {
    clipboard.value = readStored() ?? clipboard.peek();
  };
  follow();
  window.addEventListener('storage', follow);
  return () => window.removeEventListener('storage', follow);
}

function copy(session: Session): void {
  clipboard.value = copyNodes(session.doc, session.index.peek(), session.selection.peek());
  try {
    localStorage.removeItem(KEY);
    localStorage.setItem(KEY, JSON.stringify(clipboard.value));
  } catch {
    // What is too large to store can still be pasted in this tab.
  }
}

/** After the selection, or at the end of the selected event's list of that kind. */
function logicPositions({ doc, selection, tabs }: Session, clip: Clip): Position[] {
  const last = outermost(doc, selection.value).at(-1) ?? '';
  const event = doc.closest(last, 'event');
  if (clip.events.length > 0)
    return [(event && positionAfter(doc, event)) || { parent: tabs.current.value?.id ?? '', list: 'events' }];
  if (!event || ['comment', 'group', 'link'].includes(doc.get('event', event)?.type ?? '')) return [];
  const after = last === event ? undefined : positionAfter(doc, last);
  return (['conditions', 'actions'] as const)
    .filter((list) => clip[list].length > 0)
    .map((list) =>
      after && instructionKindOf(after.list) === instructionKindOf(list) ? after : { parent: event, list },
    );
}

/** Under the pointer if there is one. Otherwise where they were, and a little aside if the originals are there. */
function instanceOffset({ doc, canvas }: Session, { instances }: Clip, owner: string): Point {
  const middle = (axis: 'x' | 'y'): number => instances.reduce((sum, each) => sum + each[axis], 0) / instances.length;
  const view = canvas.peek()?.middle();
  const { width, height } = doc.settings;
  const isFar = view && (Math.abs(view.x - middle('x')) > width / 2 || Math.abs(view.y - middle('y')) > height / 2);
  const to = canvas.peek()?.pointer.peek() ?? (isFar ? view : undefined);
  if (to) return { x: Math.round(to.x - middle('x')), y: Math.round(to.y - middle('y')) };
  const taken = new Set(doc.children('instance', owner, 'instances').map(({ x, y }) => `${x} ${y}`));
  let aside = 0;
  while (taken.has(`${instances[0].x + aside} ${instances[0].y + aside}`)) aside += PASTE_OFFSET;
  return { x: aside, y: aside };
}

function hasLogic({ events, conditions, actions }: Clip): boolean {
  return events.length + conditions.length + actions.length > 0;
}

function canPaste(session: Session): boolean {
  const clip = clipboard.value;
  const editor = session.tabs.current.value?.editor;
  if (!clip) return false;
  if (hasLogic(clip)) return editor === 'events' && logicPositions(session, clip).length > 0;
  return clip.instances.length === 0 || editor === 'scene';
}

async function paste(session: Session): Promise<void> {
  const { doc } = session;
  const clip = clipboard.peek();
  if (!clip) return;
  if (hasLogic(clip)) {
    const [positions, index] = [logicPositions(session, clip), session.index.peek()];
    session.select(session.edit('Paste', (edit) => positions.flatMap((at) => pasteLogic(doc, edit, index, clip, at))));
    return;
  }
  const [owner, scene] = [session.tabs.current.peek()?.id ?? '', session.scene.peek() ?? doc.id];
  await attempt(t('Pasting…'), async (signal) => {
    const known = new Set(doc.outline().assets.map(({ hash }) => hash));
    const contents = new Map<string, Uint8Array>();
    for (const { hash, name } of clip.assets.filter((asset) => asset.hash && !known.has(asset.hash))) {
      const bytes = await readAssetBytes(hash);
      if (bytes) contents.set(hash, bytes);
      else showToast({ text: t('The file “{{name}}” is missing.', { name }), tone: 'error' });
    }
    if (contents.size > 0) await storeAssets(doc.id, contents);
    signal.throwIfAborted();
    const pasted = session.edit('Paste', (edit) =>
      clip.instances.length > 0
        ? pasteInstances(doc, edit, clip, { owner, scene, offset: instanceOffset(session, clip, owner) })
        : clip.objects.map((object) => pasteObject(doc, edit, clip, object, scene)),
    );
    session.select(pasted);
  });
}

/** Text that the user has highlighted is the browser's to copy. */
function hasCopyable({ selection, doc }: Session): boolean {
  return selection.value.some((id) => canCopy(doc, id)) && !window.getSelection()?.toString();
}

export const clipboardCommands: Command[] = [
  { id: 'edit.copy', label: 'Copy', icon: ClipboardCopy, shortcuts: ['Mod+C'], isAvailable: hasCopyable, run: copy },
  {
    id: 'edit.cut',
    label: 'Cut',
    icon: Scissors,
    shortcuts: ['Mod+X'],
    // Taking an object away takes its instances too, and pasting would not bring those back.
    isAvailable: (session) => hasCopyable(session) && session.doc.kindOf(session.selection.value[0]) !== 'object',
    run(session) {
      const ids = session.selection.peek();
      copy(session);
      session.edit('Cut', (edit) => {
        for (const id of ids) remove(session.doc, edit, id);
      });
    },
  },
  { id: 'edit.paste', label: 'Paste', icon: ClipboardPaste, shortcuts: ['Mod+V'], isAvailable: canPaste, run: paste },
];
