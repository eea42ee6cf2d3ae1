import { defineView, type NetworkLine, type Shell } from '../../runtime/extension/view';
import { LobbyWindow } from './lobby-window';
import { Party } from './party';
import { type Command, DEVICE, type Report } from './protocol';
import { Voices } from './voices';

/** A hidden tab does not step, and must not pile up packets for ever. */
const MAX_WAITING = 3000;

/** An exported game has its station in its own page. */
function ownLine(): NetworkLine {
  let listener = (_: unknown): void => {};
  const station = import('./station/in-page').then(({ stationInPage }) => stationInPage((report) => listener(report)));
  return {
    send: (command) => void station.then((ready) => ready.obey(command as Command)),
    listen: (given) => {
      listener = given;
    },
  };
}

function describeVoices(party: Party, voices: Voices): string {
  const rows = party.players.map(({ number, id, direct }) => {
    const level = '█'.repeat(Math.round(voices.levelOf(number) * 10)).padEnd(10, '·');
    if (number === party.me) return `${number} ${level} me ${id.slice(0, 6)}`;
    const distance = voices.distances.get(number)?.toFixed(0) ?? '?';
    const sent = Math.round(voices.loudnessFor(number) * 100);
    const muted = voices.allMuted || voices.mutedPeers.has(id) ? ' muted' : '';
    return `${number} ${level} ${direct ? 'WebRTC' : 'broker, no voice'} ${distance} px, sent at ${sent}%${muted}`;
  });
  const mode = voices.proximity ? `${voices.referenceDistance} to ${voices.maximumDistance} px` : 'flat';
  return [
    `Room ${party.code} · microphone ${party.microphone}${voices.muted ? ', muted' : ''} · ${mode}`,
    ...rows,
  ].join('\n');
}

function showDebug({ game, overlay }: Shell, panel: HTMLElement): void {
  const voices = game.state(Voices);
  if (!voices.showsDebug) {
    panel.remove();
    return;
  }
  if (!panel.isConnected) overlay.append(panel);
  const text = describeVoices(game.state(Party), voices);
  if (panel.textContent !== text) panel.textContent = text;
}

export default defineView({
  connect(shell) {
    const line = shell.outside.network ?? ownLine();
    const sent = new WeakSet<Command>();
    const panel = document.createElement('pre');
    panel.style.cssText =
      'position:absolute;left:8px;bottom:8px;margin:0;padding:8px;border-radius:8px;background:#000c;color:#fff;font:13px monospace';
    let waiting: Report[] = [];
    line.listen((report) => {
      if (waiting.push(report as Report) < MAX_WAITING) return;
      const last = (type: Report['type']): Report[] => waiting.filter((each) => each.type === type).slice(-1);
      waiting = [...last('room'), ...last('voice'), ...last('closed'), { type: 'gap' }];
    });
    line.send({ type: 'hello' });
    const lobby = new LobbyWindow(shell.game, (press) => waiting.push(press));
    const flush = (): void => {
      for (const command of shell.game.state(Party).outbox) {
        if (sent.has(command)) continue;
        // News of the room before would be taken for news of the next.
        if (command.type === 'open') waiting = waiting.filter(({ type }) => type === 'voice');
        sent.add(command);
        line.send(command);
      }
    };
    return {
      beforeStep() {
        flush();
        if (waiting.length > 0) shell.send({ type: 'device', name: DEVICE, value: waiting.splice(0) });
      },
      sync() {
        if (!shell.paused) flush();
        if (shell.game.hasQuit) line.send({ type: 'leave' });
        showDebug(shell, panel);
        lobby.sync();
      },
    };
  },
});
