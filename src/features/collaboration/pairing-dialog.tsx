import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { PairingOffer } from '../../../runtime/network';
import { describeError } from '../../../runtime/project/message';
import { useSession } from '../../app/session';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import { t, tMessage } from '../../ui/i18n';
import { LinkBox } from '../../ui/link-box';
import { Collaboration } from './collaboration';

const PATIENCE_MILLISECONDS = 20_000;

export function PairingDialog({ canEdit, onClose }: { canEdit: boolean; onClose(): void }): JSX.Element {
  const collaboration = useSession().state(Collaboration);
  const channel = collaboration.channel.value;
  const [offer, setOffer] = useState<PairingOffer>();
  const [answer, setAnswer] = useState('');
  const [problem, setProblem] = useState<string>();
  const [isConnecting, setConnecting] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const fail = (error: unknown): void => setProblem(tMessage(describeError(error)));
  useEffect(() => {
    const offering = channel?.room.offerPairing();
    offering?.then(setOffer, fail);
    const stop = channel?.room.on('join', () => timer.current && onClose());
    return () => {
      stop?.();
      clearTimeout(timer.current);
      offering?.then(({ cancel }) => cancel(), fail);
    };
  }, [channel]);
  const canFinish = answer.trim() !== '' && !isConnecting;
  const finish = (event: Event): void => {
    event.preventDefault();
    if (!canFinish) return;
    try {
      offer?.finish(answer);
      setProblem(undefined);
      setConnecting(true);
      timer.current = setTimeout(
        () => setProblem(t('The two devices cannot reach each other. Put both on the same network, and pair again.')),
        PATIENCE_MILLISECONDS,
      );
    } catch (error) {
      fail(error);
    }
  };
  const footer = (
    <Button look="primary" disabled={!canFinish} onClick={finish}>
      {isConnecting && !problem ? t('Connecting…') : t('Connect')}
    </Button>
  );
  return (
    <Dialog title={t('Pair by codes')} size="medium" footer={footer} onClose={onClose}>
      <p>{t('1. Give this link to one person. It needs no broker, and works once.')}</p>
      {offer && <LinkBox label={t('Pairing link')} link={collaboration.link(canEdit, offer.code)} />}
      <p>{t('2. They get a code to give back. Paste it here soon after.')}</p>
      <form onSubmit={finish}>
        <TextField label={t('Their code')} layout="stacked" value={answer} onChange={setAnswer} />
      </form>
      {problem && (
        <p class="notice error" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
