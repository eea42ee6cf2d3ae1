import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { describeError, UserError } from '../../../runtime/project/message';
import type { Session } from '../../app/session';
import { packageOf } from '../../formats/plugins/package';
import { decodeText, encodeText } from '../../formats/text';
import { type InstalledPlugin, installPlugin } from '../../storage/plugin-store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { SelectField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { showSessionOverlay } from '../../widgets/session-overlay';
import '../../widgets/code-editor.css';

/** What has been typed and not yet run, by a plugin's id and code, so that closing the dialog loses nothing. */
const drafts = new Map<string, { original: InstalledPlugin['files']; files: InstalledPlugin['files'] }>();

function draftOf({ id, files }: InstalledPlugin): InstalledPlugin['files'] {
  const known = drafts.get(id);
  const isSame =
    known?.original.size === files.size &&
    [...files].every(([path, bytes]) => String(known.original.get(path)) === String(bytes));
  const draft = known && isSame ? known : { original: files, files: new Map(files) };
  drafts.set(id, draft);
  return draft.files;
}

function SourceDialog({ plugin, onClose }: { plugin: InstalledPlugin; onClose(): void }): JSX.Element {
  const [files] = useState(() => draftOf(plugin));
  const [path, setPath] = useState(plugin.manifest.main);
  const [mistake, setMistake] = useState('');
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: decodeText(files.get(path) ?? new Uint8Array()),
      extensions: [
        lineNumbers(),
        highlightActiveLine(),
        history(),
        javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        autocompletion(),
        keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
        EditorView.contentAttributes.of({
          tabindex: '0',
          'aria-label': path,
          'aria-description': t('Press Escape, then Tab, to leave.'),
        }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && files.set(path, encodeText(state.doc.toString())),
        ),
      ],
    });
    return () => view.destroy();
  }, [path]);
  const run = async (): Promise<void> => {
    try {
      const changed = packageOf(new Map(files));
      if (changed.manifest.id !== plugin.id) throw new UserError('The id of a plugin that is installed cannot change.');
      await installPlugin(changed, plugin.granted);
      onClose();
    } catch (error) {
      setMistake(tMessage(describeError(error)));
    }
  };
  const paths = [...files.keys()].filter((each) => /\.([mc]?[jt]s|json|svg|md|txt)$/.test(each));
  return (
    <Dialog
      title={plugin.manifest.name}
      size="large"
      footer={
        <Button look="primary" onClick={run}>
          {t('Save and reload')}
        </Button>
      }
      onClose={onClose}
    >
      <SelectField
        label={t('File')}
        value={path}
        options={paths.map((value) => ({ value, label: value }))}
        onChange={setPath}
      />
      {mistake && (
        <p class="notice error" role="alert">
          {mistake}
        </p>
      )}
      <div ref={parent} class="code-editor" dir="ltr" />
    </Dialog>
  );
}

export function showSource(session: Session, plugin: InstalledPlugin): void {
  showSessionOverlay(session, (close) => <SourceDialog plugin={plugin} onClose={close} />);
}
