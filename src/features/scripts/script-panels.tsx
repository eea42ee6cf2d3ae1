import { Code, Download, FileCode2, Plus, Puzzle } from 'lucide-preact';
import type { JSX } from 'preact';
import { isCode } from '../../../runtime/compiler/scripts';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { SelectField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { MenuButton, type MenuItems } from '../../ui/menu';
import { Section } from '../../ui/section';
import { iconNamed } from '../../widgets/icons';
import { InspectorHeader, nodeMenu } from '../../widgets/name-field';
import { addScript, downloadScript, downloadTypes } from './actions';

export function ScriptList(): JSX.Element {
  const session = useSession();
  const { doc } = session;
  const scripts = doc.children('script', doc.id, 'scripts').filter(isCode);
  const additions = (): MenuItems => [
    {
      label: t('Scripted extension'),
      detail: t('Your own behaviours, objects, actions and effects'),
      icon: Puzzle,
      run: () => addScript(session, 'extension'),
    },
    {
      label: t('Module'),
      detail: t('Functions for other scripts to import'),
      icon: FileCode2,
      run: () => addScript(session, 'module'),
    },
  ];
  return (
    <Section
      title={t('Scripts')}
      look="list"
      folded={scripts.length === 0}
      actions={<MenuButton icon={Plus} label={t('Add a script')} items={additions} />}
    >
      {scripts.length === 0 && <p class="hint">{t('Write TypeScript or JavaScript, or drop such a file here.')}</p>}
      {scripts.map(({ id, name }) => (
        <ListRow
          key={id}
          label={name}
          picture={<Code size={18} />}
          selected={session.tabs.current.value?.id === id}
          menu={() => [
            { label: t('Export to a file'), icon: Download, run: () => downloadScript(session, id) },
            ...nodeMenu(session, id),
          ]}
          onClick={() => session.open({ editor: 'script', id })}
        />
      ))}
    </Section>
  );
}

export function ScriptInspector({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc, registry } = session;
  const script = doc.get('script', id);
  if (!script || !isCode(script)) return null;
  const declared = [...registry.extensions.values()].filter((extension) => extension.script === id);
  const mistake = registry.mistakes.find((each) => each.script === id);
  return (
    <>
      <InspectorHeader id={id} kind={t('Script')} picture={<Code />} />
      <Section title={t('About')}>
        <SelectField
          label={t('Language')}
          value={script.language}
          options={[
            { value: 'typescript', label: 'TypeScript' },
            { value: 'javascript', label: 'JavaScript' },
          ]}
          onChange={(language) => session.edit('Change a script', (edit) => edit.set('script', id, { language }))}
        />
        <p class="hint">{t('Other scripts import it from “./{{name}}”.', { name: script.name })}</p>
        {mistake && (
          <p class="notice error" role="alert">
            {t('Line {{line}}: {{cause}}', { line: mistake.line, cause: tMessage(mistake.message) })}
          </p>
        )}
        <Button icon={Download} onClick={downloadTypes}>
          {t('Types for another editor')}
        </Button>
      </Section>
      {declared.map(({ id: key, name, icon, objects = [], behaviours = [], effects = [], instructions = [] }) => {
        const lists: [string, readonly { name: string }[]][] = [
          [t('Objects'), objects],
          [t('Behaviours'), behaviours],
          [t('Effects'), effects],
          [t('Conditions'), instructions.flat().filter(({ kind }) => kind === 'condition')],
          [t('Actions'), instructions.flat().filter(({ kind }) => kind === 'action')],
          [t('Expressions'), instructions.flat().filter(({ kind }) => kind === 'expression')],
        ];
        return (
          <Section key={key} title={t('“{{name}}” adds', { name })} icon={iconNamed(icon)}>
            {lists.map(
              ([title, items]) =>
                items.length > 0 && (
                  <p key={title}>
                    <strong>{title}</strong> <span class="muted">{items.map((item) => item.name).join(', ')}</span>
                  </p>
                ),
            )}
          </Section>
        );
      })}
    </>
  );
}
