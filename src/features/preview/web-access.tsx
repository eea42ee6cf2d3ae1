import type { WebAnswer, WebRequest } from '../../../runtime/extension/view';
import { sendRequest } from '../../../runtime/player/outside';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { t } from '../../ui/i18n';
import { showOverlay } from '../../ui/overlays';

function askAbout(site: string): Promise<boolean> {
  return new Promise((resolve) => {
    showOverlay((close) => {
      const answer = (allowed: boolean) => (): void => {
        close();
        resolve(allowed);
      };
      const footer = (
        <>
          <Button onClick={answer(false)}>{t('Don’t allow')}</Button>
          <Button look="primary" onClick={answer(true)}>
            {t('Allow')}
          </Button>
        </>
      );
      return (
        <Dialog title={t('Let the game use the internet?')} footer={footer} onClose={answer(false)}>
          <p>{t('It wants to contact {{site}}. That site will see whatever the game sends it.', { site })}</p>
        </Dialog>
      );
    });
  });
}

/** Makes a previewed game's requests, for each site that the user allows while the project is open. */
export class WebAccess {
  private readonly decisions = new Map<string, Promise<boolean>>();
  private asking: Promise<unknown> = Promise.resolve();

  async request(request: WebRequest): Promise<WebAnswer> {
    const site = URL.canParse(request.url) ? new URL(request.url).origin : '';
    if (!site.startsWith('http')) return sendRequest({ ...request, url: '' });
    let decision = this.decisions.get(site);
    if (!decision) {
      // One question at a time.
      decision = this.asking.then(() => askAbout(site));
      this.asking = decision;
      this.decisions.set(site, decision);
    }
    // A redirect could lead to a site that the user was not asked about.
    return (await decision) ? sendRequest(request, 'error') : { status: 0, text: 'The request was not allowed' };
  }
}
