import type { Session } from '../../app/session';
import { positionAfter } from '../../document/commands/nodes';
import { canMoveTo, moveAll } from '../../document/commands/selection';
import type { Position } from '../../document/edit';
import { trackDrag } from '../../ui/drag';
import { SheetState } from './sheet-state';

/** This near the top or the bottom of the sheet, a drag scrolls it. */
const EDGE = 56;
/** This far into an event, a drop below it makes a sub-event. */
const NESTING_REACH = 110;
const INDENT = 22;

interface Drop {
  position: Position;
  /** Where the line that shows it is drawn, in the window. */
  line: { left: number; right: number; y: number };
}

function eventDrop(session: Session, under: Element, x: number, y: number): Drop | undefined {
  const { doc } = session;
  const row =
    under.closest('.event-sheet') && (under.closest('[data-index]')?.querySelector<HTMLElement>('.event') ?? undefined);
  const id = row ? row.dataset.node : undefined;
  const place = id && doc.placeOf(id);
  if (!row || !id || !place) return undefined;
  const { left, right, top, bottom } = row.getBoundingClientRect();
  if (y < (top + bottom) / 2)
    return { position: { parent: place.parent, list: 'events', before: id }, line: { left, right, y: top - 3 } };
  const [first] = session.state(SheetState).folded.peek().has(id) ? [] : doc.childIds(id, 'events');
  const depth = getComputedStyle(row).direction === 'rtl' ? right - x : x - left;
  const nests = first || (depth > NESTING_REACH && !['comment', 'link'].includes(row.dataset.type ?? ''));
  const position = nests ? { parent: id, list: 'events', before: first } : positionAfter(doc, id);
  return position && { position, line: { left: left + (nests ? INDENT : 0), right, y: bottom + 3 } };
}

function instructionDrop(under: Element, y: number): Drop | undefined {
  const list = under.closest<HTMLElement>('[data-list]');
  if (!list) return undefined;
  const items = [...list.querySelectorAll<HTMLElement>(':scope > ul > li')];
  const next = items.find((item) => y < item.getBoundingClientRect().top + item.offsetHeight / 2);
  const { left, right, top } = list.getBoundingClientRect();
  const edge = next?.getBoundingClientRect().top ?? items.at(-1)?.getBoundingClientRect().bottom ?? top + 4;
  const { parent = '', list: name = '' } = list.dataset;
  return { position: { parent, list: name, before: next?.dataset.node }, line: { left, right, y: edge } };
}

/** Lets a press on an event's handle, or on an instruction, drag it and whatever is selected with it. */
export function dragNode(session: Session, id: string, down: PointerEvent): void {
  const sheet = (down.target as Element).closest('.event-sheet');
  if (!sheet || down.button !== 0) return;
  const line = Object.assign(document.createElement('div'), { className: 'drop-line' });
  let pointer = down;
  let drop: Drop | undefined;
  let request = 0;

  const aim = (): void => {
    const { clientX: x, clientY: y } = pointer;
    const under = document.elementFromPoint(x, y);
    const isEvent = session.doc.kindOf(id) === 'event';
    const found = under && (isEvent ? eventDrop(session, under, x, y) : instructionDrop(under, y));
    // Past the last event, the last place that was aimed at still holds.
    if (!found && isEvent && sheet.contains(under)) return;
    drop = found && canMoveTo(session.doc, id, found.position) ? found : undefined;
    line.hidden = !drop;
    if (drop)
      Object.assign(line.style, {
        left: `${drop.line.left}px`,
        top: `${drop.line.y}px`,
        width: `${drop.line.right - drop.line.left}px`,
      });
  };
  const scroll = (): void => {
    const { top, bottom } = sheet.getBoundingClientRect();
    const push = Math.min(0, pointer.clientY - top - EDGE) + Math.max(0, pointer.clientY - bottom + EDGE);
    sheet.scrollTop += push / 4;
    if (push !== 0) aim();
    request = requestAnimationFrame(scroll);
  };

  trackDrag(down, {
    start() {
      if (!session.selection.peek().includes(id)) session.select([id]);
      // The row that was pressed may be scrolled out of existence.
      sheet.setPointerCapture(down.pointerId);
      line.hidden = true;
      document.body.append(line);
      scroll();
    },
    move(event) {
      pointer = event;
      aim();
    },
    end(up) {
      cancelAnimationFrame(request);
      line.remove();
      const position = up && drop?.position;
      const ids = session.selection.peek();
      if (position) session.edit('Move', (edit) => moveAll(session.doc, edit, ids, position));
    },
  });
}
