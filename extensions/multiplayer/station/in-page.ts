import { brokerBeside, joinRoom } from '../../../runtime/extension/network';
import type { Report } from '../protocol';
import { playerWords } from '../words';
import { Station } from './station';
import { invitationIn } from './surroundings';

const FETCH_MILLISECONDS = 8000;
const BUTTON =
  'min-height:44px;margin-block-start:8px;margin-inline-end:8px;padding:0 18px;border:0;border-radius:12px;font:inherit;font-weight:700;';

/** A browser remembers an earlier yes, perhaps someone else's, so the player is asked each time. */
function askForMicrophone(): Promise<boolean> {
  const { words, lang, dir } = playerWords();
  const dialog = Object.assign(document.createElement('dialog'), { lang, dir });
  dialog.style.cssText =
    'max-width:min(380px,80vw);padding:24px;border:0;border-radius:18px;font:16px/1.4 system-ui,sans-serif';
  dialog.ariaLabel = words.question;
  dialog.innerHTML = `<form method="dialog"><b style="font-size:20px">${dialog.ariaLabel}</b>
<p>${words.warning}</p>
<button style="${BUTTON}background:#e9e7f3;color:#1f2433">${words.no}</button>
<button value="yes" style="${BUTTON}background:#6349e0;color:#fff">${words.yes}</button></form>`;
  for (const type of ['keydown', 'pointerdown']) dialog.addEventListener(type, (event) => event.stopPropagation());
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === 'yes');
    };
  });
}

/** The station of an exported game. */
export function stationInPage(report: (report: Report) => void): Station {
  return new Station({
    report,
    joinRoom,
    askForMicrophone,
    warn: (text) => console.warn(text),
    defaults: () => ({ broker: brokerBeside(location.href) }),
    allows: async () => true,
    fetchText: async (url) =>
      (await fetch(url, { credentials: 'omit', signal: AbortSignal.timeout(FETCH_MILLISECONDS) })).text(),
    markWords: () => playerWords().words,
    page: location.href,
    invitation: invitationIn(location.href),
  });
}
