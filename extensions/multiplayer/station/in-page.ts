import { brokerBeside, joinRoom } from '../../../runtime/extension/network';
import type { Report } from '../protocol';
import { Station } from './station';
import { invitationIn } from './surroundings';

const FETCH_MILLISECONDS = 8000;
const BUTTON =
  'min-height:44px;margin:8px 8px 0 0;padding:0 18px;border:0;border-radius:12px;font:inherit;font-weight:700;';

/** A browser remembers an earlier yes, perhaps someone else's, so the player is asked each time. */
function askForMicrophone(): Promise<boolean> {
  const dialog = document.createElement('dialog');
  dialog.style.cssText =
    'max-width:min(380px,80vw);padding:24px;border:0;border-radius:18px;font:16px/1.4 system-ui,sans-serif';
  dialog.ariaLabel = 'Turn on your microphone?';
  dialog.innerHTML = `<form method="dialog"><b style="font-size:20px">${dialog.ariaLabel}</b>
<p>The other players in this room will hear you. Talk only with people you know.</p>
<button style="${BUTTON}background:#e9e7f3;color:#1f2433">Not now</button>
<button value="yes" style="${BUTTON}background:#6349e0;color:#fff">Turn it on</button></form>`;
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
    markWords: () => ({ live: 'Microphone on', muted: 'Microphone muted', turnOff: 'Turn off' }),
    page: location.href,
    invitation: invitationIn(location.href),
  });
}
