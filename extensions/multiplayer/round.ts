import type { Game, Scene } from '../../runtime/extension';
import { Party } from './party';
import type { LobbyPress } from './protocol';

/** How long a player may be in another scene than the host. Their own events usually take both there at once. */
const STRAY_STEPS = 30;

/** The time in which the players of a room play, as against waiting for each other. The host starts and ends it. */
export class Round {
  isRunning = false;
  justStarted = false;
  justEnded = false;
  showsLobby = false;
  lobbyCanClose = true;
  endsWithHost = false;
  followsHost = false;
  sharesAllVariables = false;
  /** The host starts the round as soon as there are this many players; 0 for never. */
  startsWith = 0;
  private readonly party: Party;
  /** The host's word, which takes effect in the next step so that every event sees it. */
  private isWanted = false;
  private toldEpoch = -1;
  private hostScene = '';
  private strayed = 0;

  constructor(game: Game) {
    this.party = game.state(Party);
  }

  setRunning(isRunning: boolean): void {
    if (!this.party.isHost || isRunning === this.isWanted) return;
    this.isWanted = isRunning;
    this.toldEpoch = -1;
  }

  beginStep(scene: Scene): void {
    const { party } = this;
    for (const press of party.presses) this.obey(press);
    if (party.just.hostChanged) this.hostScene = '';
    for (const { sender, packet } of party.packets) {
      if (sender !== party.host) continue;
      if (packet.type === 'round') this.isWanted = packet.isRunning;
      if (packet.type === 'here') this.hostScene = packet.scene;
    }
    if (party.state !== 'in' || (party.just.hostChanged && this.endsWithHost)) this.isWanted = false;
    if (this.startsWith > 0 && party.players.length >= this.startsWith) this.setRunning(true);
    this.justStarted = this.isWanted && !this.isRunning;
    this.justEnded = !this.isWanted && this.isRunning;
    this.isRunning = this.isWanted;
    if (this.justStarted) this.showsLobby = false;
    if (this.isRunning || party.state === 'out') this.startsWith = 0;
    this.followHost(scene);
  }

  endStep(): void {
    const { party } = this;
    if (party.isHost && this.toldEpoch !== party.epoch) party.send({ type: 'round', isRunning: this.isWanted });
    this.toldEpoch = party.epoch;
  }

  private obey({ button, text }: LobbyPress): void {
    const { party } = this;
    if (button === 'host' || button === 'join') party.open(button, text);
    else if (button === 'name') party.setName(text);
    else if (button === 'copy') party.command({ type: 'copyInvitation' });
    else if (button === 'start') this.setRunning(true);
    else party.leave();
    if (button === 'close') this.showsLobby = false;
  }

  private followHost({ game, definition }: Scene): void {
    const isAway = this.followsHost && this.isRunning && !this.party.isHost && this.hostScene !== definition.id;
    this.strayed = isAway ? this.strayed + 1 : 0;
    if (this.strayed < STRAY_STEPS) return;
    this.strayed = 0;
    const scene = game.project.scenes.find(({ id }) => id === this.hostScene);
    if (scene) game.sceneChange = { type: 'replace', scene };
  }
}
