import { SendHorizontal } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useSession } from '../../app/session';
import { IconButton } from '../../ui/button';
import { language, t } from '../../ui/i18n';
import { Collaboration } from './collaboration';
import { LIMITS } from './messages';
import { ownName } from './own-name';
import { colourOf } from './people';
import { Avatar } from './presence-marks';

export function ChatPanel(): JSX.Element {
  const { chat, people } = useSession().state(Collaboration);
  const [draft, setDraft] = useState('');
  const log = useRef<HTMLDivElement>(null);
  const lines = chat.lines.value;
  useEffect(() => {
    chat.unread.value = 0;
    log.current?.scrollTo(0, log.current.scrollHeight);
  }, [lines, chat.unread.value]);
  const send = (event: Event): void => {
    event.preventDefault();
    if (draft.trim()) chat.say(ownName.peek().trim() || t('Guest'), draft.trim());
    setDraft('');
  };
  const clock = new Intl.DateTimeFormat(language(), { weekday: 'short', hour: 'numeric', minute: '2-digit' });
  return (
    <div class="chat">
      <div ref={log} class="chat-log" role="log">
        {lines.length === 0 && <p class="hint">{t('Say hello. Only people with the invitation can read this.')}</p>}
        {lines.map(({ id, name, text, time }) => (
          <div key={id} class="chat-line">
            <Avatar name={name} colour={colourOf(name)} />
            <p class="grow">
              <strong>
                <bdi>{name}</bdi>
              </strong>{' '}
              <bdi>{text}</bdi>
            </p>
            <time class="hint">{clock.format(time)}</time>
          </div>
        ))}
      </div>
      {people.isAlone.value && (
        <p class="hint">{t('No one else is here now. They get your messages when you next meet.')}</p>
      )}
      <form class="row" onSubmit={send}>
        <div class="box grow">
          <input
            aria-label={t('Message')}
            placeholder={t('Write a message')}
            dir="auto"
            enterKeyHint="send"
            maxLength={LIMITS.chatText}
            value={draft}
            onInput={({ currentTarget }) => setDraft(currentTarget.value)}
          />
        </div>
        <IconButton icon={SendHorizontal} label={t('Send')} disabled={!draft.trim()} onClick={send} />
      </form>
    </div>
  );
}
