import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view';
import { effect } from '@preact/signals';
import type { OtherCaret, Session } from '../app/session';

const replace = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { changes, effects }) => effects.findLast((each) => each.is(replace))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function draw(view: EditorView, carets: readonly OtherCaret[]): void {
  const { doc } = view.state;
  // A position can arrive before the edit that makes room for it.
  const within = (position: number): number => Math.min(position, doc.length);
  const ranges = carets.flatMap(({ anchor, head, name, colour }) => {
    const [from, to] = [within(Math.min(anchor, head)), within(Math.max(anchor, head))];
    const style = `--peer: ${colour}`;
    const line = Decoration.line({ class: 'peer-line', attributes: { style, 'data-name': name } });
    const selection = Decoration.mark({ class: 'peer-text', attributes: { style } });
    return [line.range(doc.lineAt(within(head)).from), ...(from < to ? [selection.range(from, to)] : [])];
  });
  const followed = carets.filter(({ isFollowed }) => isFollowed);
  const scrolls = followed.map(({ head }) => EditorView.scrollIntoView(within(head), { yMargin: 80 }));
  view.dispatch({ effects: [replace.of(Decoration.set(ranges, true)), ...scrolls] });
}

/** Tells the session where this user is in a shared text, and marks the lines and selections of others. */
export function sharedCarets(session: Session, id: string): Extension {
  const plugin = ViewPlugin.define((view) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let drawn = '[]';
    const stop = effect(() => {
      const carets = session.otherCarets.value.filter((caret) => caret.id === id);
      if (JSON.stringify(carets) === drawn) return;
      drawn = JSON.stringify(carets);
      // The view takes no change while it is being made or updated.
      clearTimeout(timer);
      timer = setTimeout(() => draw(view, carets));
    });
    const withdraw = (): void => {
      if (session.caret.peek()?.id === id) session.caret.value = undefined;
    };
    return {
      update({ state, selectionSet, docChanged, focusChanged }): void {
        if (!selectionSet && !docChanged && !focusChanged) return;
        const { anchor, head } = state.selection.main;
        if (view.hasFocus) session.caret.value = { id, anchor, head };
        else withdraw();
      },
      destroy(): void {
        stop();
        clearTimeout(timer);
        withdraw();
      },
    };
  });
  return [marks, plugin];
}
