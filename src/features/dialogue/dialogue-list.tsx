import { Download, MessageSquareText, Pencil, Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Script } from '../../../runtime/project/types';
import { useSession } from '../../app/session';
import { isSameTab } from '../../app/tabs';
import { encodeText } from '../../formats/text';
import { Button, IconButton } from '../../ui/button';
import { download } from '../../ui/files';
import { t } from '../../ui/i18n';
import { ListRow } from '../../ui/list-row';
import { Section } from '../../ui/section';
import { InspectorHeader, nodeMenu } from '../../widgets/name-field';
import { addDialogue, BOX, dialoguesOf } from './additions';

function save({ name, source }: Script): void {
  download(`${name}.yarn`, encodeText(source), 'application/octet-stream');
}

export function DialogueList(): JSX.Element {
  const session = useSession();
  return (
    <Section
      title={t('Dialogue')}
      look="list"
      actions={<IconButton icon={Plus} label={t('Write a dialogue')} onClick={() => addDialogue(session)} />}
    >
      {dialoguesOf(session.doc).map((script) => (
        <ListRow
          key={script.id}
          label={script.name}
          picture={<MessageSquareText size={18} />}
          selected={isSameTab({ editor: 'dialogue', id: script.id }, session.tabs.current.value)}
          menu={() => [
            { label: t('Rename and change'), icon: Pencil, run: () => session.inspect(script.id) },
            { label: t('Download'), icon: Download, run: () => save(script) },
            ...nodeMenu(session, script.id),
          ]}
          onClick={() => session.open({ editor: 'dialogue', id: script.id })}
        />
      ))}
    </Section>
  );
}

function Reminder(): JSX.Element {
  const forms = [
    [t('Owl: Hello!'), t('A line, and who says it')],
    [`-> ${t('Yes, please')}`, t('An option. Indent what follows from it.')],
    ['<<jump Shop>>', t('Go on in another node')],
    ['<<set $coins = 5>>', t('Remember something')],
    ['{$coins}', t('Show it in a line')],
    ['<<if $coins > 3>> … <<endif>>', t('Lines that are said only sometimes')],
    ['<<wait 1>>', t('Pause for a second')],
    ['<<open door>>', t('A command of your own, for events')],
  ];
  return (
    <Section title={t('How to write it')}>
      {forms.map(([code, meaning]) => (
        <p key={code} class="hint">
          <code style={{ display: 'block', color: 'var(--text)', fontFamily: 'var(--font-code)' }} dir="ltr">
            {code}
          </code>
          {meaning}
        </p>
      ))}
    </Section>
  );
}

export function DialogueInspector({ id }: { id: string }): JSX.Element | null {
  if (useSession().doc.get('script', id)?.language !== 'yarn') return null;
  return (
    <>
      <InspectorHeader id={id} kind={t('Dialogue')} picture={<MessageSquareText size={22} />} />
      <Reminder />
    </>
  );
}

export function WriteButton({ id }: { id: string }): JSX.Element | null {
  const session = useSession();
  const { doc } = session;
  if (doc.get('object', id)?.type !== BOX) return null;
  const [first] = dialoguesOf(doc);
  return (
    <Section title={t('Dialogue')}>
      <Button
        look="primary"
        icon={Pencil}
        onClick={() => (first ? session.open({ editor: 'dialogue', id: first.id }) : addDialogue(session))}
      >
        {t('Write the dialogue')}
      </Button>
    </Section>
  );
}
