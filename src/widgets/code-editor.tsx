import { autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { defaultKeymap, indentLess, indentMore, indentWithTab } from '@codemirror/commands';
import { indentUnit, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation, type ChangeSpec, EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type * as Y from 'yjs';
import { type Session, useSession } from '../app/session';
import { nodesOf, sharedText } from '../document/records';
import { t } from '../ui/i18n';
import { sharedCarets } from './code-carets';
import './code-editor.css';

export interface LineProblem {
  /** From 1. */
  line: number;
  text: string;
}

interface CodeEditorProps {
  /** A node with a shared text. */
  id: string;
  label: string;
  language: Extension;
  complete?: CompletionSource;
  problems: readonly LineProblem[];
  /** Each new object puts the cursor on that line. */
  goTo?: { line: number };
  /** Each new object moves the selected lines in or out, as Tab and Shift+Tab do. */
  indent?: { direction: 'in' | 'out' };
  onCursor?(line: number): void;
}

/** Typing makes one undo step until it rests for this many milliseconds. */
const PAUSE = 700;
const fromDocument = Annotation.define<boolean>();

function changesOf({ delta }: Y.YTextEvent): ChangeSpec[] {
  const changes: ChangeSpec[] = [];
  let from = 0;
  for (const step of delta) {
    if (typeof step.insert === 'string') changes.push({ from, insert: step.insert });
    if (step.delete) changes.push({ from, to: from + step.delete });
    from += step.retain ?? step.delete ?? 0;
  }
  return changes;
}

/** Sends what is typed to the project, whose own history undoes it. */
function typingInto(session: Session, id: string): Extension {
  let run = { until: 0 };
  const { history } = session.doc;
  const step = (direction: 'undo' | 'redo') => (): boolean => {
    history[direction]();
    return true;
  };
  return [
    keymap.of([
      { key: 'Mod-z', run: step('undo'), shift: step('redo'), preventDefault: true, stopPropagation: true },
      { key: 'Mod-y', run: step('redo'), preventDefault: true, stopPropagation: true },
    ]),
    EditorState.changeFilter.of((change) => !change.docChanged || change.annotation(fromDocument) || session.mayEdit()),
    EditorView.updateListener.of(({ docChanged, transactions, changes }) => {
      if (!docChanged || transactions.some((each) => each.annotation(fromDocument))) return;
      if (Date.now() > run.until) run = { until: 0 };
      run.until = Date.now() + PAUSE;
      session.edit(
        'Type',
        (edit) => changes.iterChanges((from, to, at, _, text) => edit.splice(id, at, at + to - from, text.toString())),
        run,
      );
    }),
  ];
}

export function CodeEditor({
  id,
  label,
  language,
  complete,
  problems,
  goTo,
  indent,
  onCursor,
}: CodeEditorProps): JSX.Element {
  const session = useSession();
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const latest = useRef({ complete, onCursor });
  latest.current = { complete, onCursor };
  const shared = sharedText(nodesOf(session.doc.ydoc).get(id));

  useLayoutEffect(() => {
    if (!shared || !parent.current) return undefined;
    const view = new EditorView({
      parent: parent.current,
      doc: shared.toString(),
      extensions: [
        // Positions must count as the document does, whatever line ends it holds.
        EditorState.lineSeparator.of('\n'),
        EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
        typingInto(session, id),
        sharedCarets(session, id),
        lintGutter(),
        lineNumbers(),
        highlightActiveLine(),
        EditorView.lineWrapping,
        EditorView.perLineTextDirection.of(true),
        EditorView.contentAttributes.of({
          'aria-label': label,
          'aria-description': t('Press Escape, then Tab, to leave.'),
          tabindex: '0',
        }),
        indentUnit.of('    '),
        language,
        syntaxHighlighting(classHighlighter),
        autocompletion({ override: complete && [(context) => latest.current.complete?.(context) ?? null] }),
        keymap.of([...defaultKeymap, indentWithTab]),
        EditorView.updateListener.of(({ state, selectionSet }) => {
          if (selectionSet) latest.current.onCursor?.(state.doc.lineAt(state.selection.main.head).number);
        }),
      ],
    });
    const follow = (event: Y.YTextEvent): void => {
      if (view.state.doc.toString() === shared.toString()) return;
      view.dispatch({ changes: changesOf(event), annotations: fromDocument.of(true) });
    };
    shared.observe(follow);
    editor.current = view;
    return () => {
      shared.unobserve(follow);
      view.destroy();
    };
  }, [shared]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    const { doc } = view.state;
    const found = problems.map(({ line, text }): Diagnostic => {
      const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
      return { from, to, severity: 'error', message: text };
    });
    view.dispatch(setDiagnostics(view.state, found));
  }, [shared, JSON.stringify(problems)]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !goTo) return;
    const { to } = view.state.doc.line(Math.max(1, Math.min(goTo.line, view.state.doc.lines)));
    view.dispatch({ selection: { anchor: to }, effects: EditorView.scrollIntoView(to, { y: 'center' }) });
    view.focus();
  }, [goTo]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || !indent) return;
    (indent.direction === 'in' ? indentMore : indentLess)(view);
    view.focus();
  }, [indent]);

  return <div ref={parent} class="code-editor" dir="ltr" />;
}
