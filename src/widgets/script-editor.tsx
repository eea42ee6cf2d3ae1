import { members } from 'virtual:api-members';
import { javascript } from '@codemirror/lang-javascript';
import { indentUnit } from '@codemirror/language';
import { Prec } from '@codemirror/state';
import { EditorView, tooltips } from '@codemirror/view';
import type { JSX } from 'preact';
import { isCode, scriptEventMistakes } from '../../runtime/compiler/scripts';
import { useSession } from '../app/session';
import { scopeAt } from '../document/commands/events';
import { t, tMessage } from '../ui/i18n';
import { CodeEditor } from './code-editor';
import { completeScript } from './script-completion';

const LANGUAGE = [
  javascript({ typescript: true }),
  Prec.high(indentUnit.of('  ')),
  // An event's row is too small to hold the list of completions.
  tooltips({ parent: document.body }),
  EditorView.theme({
    '.cm-tooltip': {
      border: '1px solid var(--line)',
      borderRadius: 'var(--radius)',
      background: 'var(--surface)',
      boxShadow: 'var(--shadow)',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
      alignContent: 'center',
      minBlockSize: 'calc(var(--control) - 8px)',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
      background: 'var(--accent)',
      color: 'var(--on-accent)',
    },
  }),
];

/** Edits a script, or the code of a script event. */
export function ScriptEditor({ id }: { id: string }): JSX.Element {
  const session = useSession();
  const { doc, registry } = session;
  const event = doc.get('event', id);
  const scope = event && scopeAt(doc, session.index.value, id);
  const mistakes = scope
    ? scriptEventMistakes(event.source ?? '', scope)
    : registry.mistakes.filter(({ script }) => script === id);
  const problems = mistakes.map(({ line, message }) => ({ line, text: tMessage(message) }));
  const names = (symbols: readonly { name: string }[] = []): string[] => symbols.map(({ name }) => name);
  const surroundings = () => ({
    members,
    isEvent: scope !== undefined,
    objects: names(scope?.objects.all()),
    variables: names(scope?.variables.all()),
    scripts: names(doc.children('script', doc.id, 'scripts').filter((script) => isCode(script) && script.id !== id)),
  });
  return (
    <>
      <CodeEditor
        id={id}
        label={event ? t('Script') : doc.nameOf(id)}
        language={LANGUAGE}
        complete={(context) => completeScript(context, surroundings())}
        problems={problems}
      />
      {event && problems.length > 0 && (
        <p class="notice error">{t('Line {{line}}: {{cause}}', { line: problems[0].line, cause: problems[0].text })}</p>
      )}
    </>
  );
}
