import type { Report, Servers } from '../../../extensions/multiplayer/protocol';
import { Station } from '../../../extensions/multiplayer/station/station';
import { invitationIn, type Surroundings } from '../../../extensions/multiplayer/station/surroundings';
import { joinRoom } from '../../../runtime/network';
import { sendRequest } from '../../../runtime/player/outside';
import { roomOptions } from '../../app/network-settings';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { t } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';
import { readCommand } from './network-commands';

export interface NetworkOptions {
  /** The link that the game came by. Such a game is a stranger's, and connects only once the user agrees. */
  link?: string;
  /** Puts the game in a room within this page. */
  local?: Pick<Surroundings, 'joinRoom' | 'invitation'>;
  /** The lists of sites that the user has allowed. */
  allowed?: Set<string>;
}

function ask(title: string, text: string, yes: string): Promise<boolean> {
  return new Promise((resolve) => {
    showOverlay((close) => {
      const answer = (agrees: boolean) => (): void => {
        close();
        resolve(agrees);
      };
      const footer = (
        <>
          <Button onClick={answer(false)}>{t('Not now')}</Button>
          <Button look="primary" onClick={answer(true)}>
            {yes}
          </Button>
        </>
      );
      return (
        <Dialog title={title} footer={footer} onClose={answer(false)}>
          <p>{text}</p>
        </Dialog>
      );
    });
  });
}

function sitesOf({ broker, ice, credentialsUrl }: Servers): string[] {
  const named = [broker === roomOptions().broker ? '' : broker, credentialsUrl, ...ice.flatMap(({ urls }) => urls)];
  return [...new Set(named.filter(Boolean).map((url) => (URL.canParse(url) && new URL(url).host) || url))];
}

/** Stands in for the network and the microphone, which a sandboxed game does not have. */
export class NetworkBridge {
  private readonly station: Station;
  private readonly allowed: Set<string>;
  private question: Promise<boolean> | undefined;

  constructor(
    private readonly options: NetworkOptions,
    report: (report: Report) => void,
    warn: (text: string) => void,
    focus: () => void,
  ) {
    const { link, local } = options;
    this.allowed = options.allowed ?? new Set();
    this.station = new Station({
      report,
      warn,
      joinRoom,
      defaults: () => (local ? { broker: 'local' } : roomOptions()),
      allows: async (servers) => Boolean(local) || this.allows(servers),
      fetchText: async (url) =>
        local ? '[]' : (await sendRequest({ url, method: 'GET', body: '', contentType: '' }, 'error')).text,
      askForMicrophone: () =>
        this.askAlone(
          t('Turn on your microphone?'),
          t('The other players in this room will hear you. Talk only with people you know.'),
          t('Turn it on'),
        ).finally(focus),
      markWords: () => ({ live: t('Microphone on'), muted: t('Microphone muted'), turnOff: t('Turn off') }),
      page: link,
      invitation: link ? invitationIn(link) : undefined,
      ...local,
    });
  }

  obey(data: unknown): void {
    const command = readCommand(data);
    if (command) this.station.obey(command);
  }

  close(): void {
    this.station.leave();
  }

  /** A game that asks while a question is open is refused, so it cannot pile up dialogs. */
  private async askAlone(title: string, text: string, yes: string): Promise<boolean> {
    if (this.question) return false;
    this.question = ask(title, text, yes);
    const agrees = await this.question;
    this.question = undefined;
    return agrees;
  }

  private async allows(servers: Servers): Promise<boolean> {
    const site = sitesOf(servers).join(', ');
    if (this.allowed.has(site) || (!site && !this.options.link)) return true;
    const text = site
      ? t('To find the others, Playloom will contact {{site}}.', { site })
      : t('The other players will see what you do in the game.');
    const agrees = await this.askAlone(t('Let the game connect to other players?'), text, t('Allow'));
    if (agrees) this.allowed.add(site);
    return agrees;
  }
}
