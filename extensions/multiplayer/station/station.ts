import { type IceServer, newRoomCode } from '../../../runtime/extension/network';
import { type Command, type Failure, LIMITS, type Servers } from '../protocol';
import { isUsable, readCredentials } from './credentials';
import type { Surroundings } from './surroundings';
import { secretOf, Visit, type Wish } from './visit';
import { VoiceChat } from './voice-chat';

const EXPLANATIONS: Partial<Record<Failure, string>> = {
  'no broker': 'Multiplayer needs a broker. Enter its wss:// address in the game’s settings, under Multiplayer.',
  'broker unreachable': 'The broker does not answer. Check its address in the game’s settings, under Multiplayer.',
};

/** Carries out a game's commands: holds its room and its microphone. */
export class Station {
  private visit: Visit | undefined;
  private wish: Wish | undefined;
  private readonly voice: VoiceChat;

  constructor(private readonly surroundings: Surroundings) {
    this.voice = new VoiceChat(surroundings);
  }

  obey(command: Command): void {
    const { visit, wish, voice, surroundings } = this;
    switch (command.type) {
      case 'hello':
        if (surroundings.invitation) surroundings.report({ type: 'invited', ...surroundings.invitation });
        break;
      case 'open':
        this.leave();
        this.open({ ...command, code: command.code || (command.way === 'join' ? '' : newRoomCode()) });
        break;
      case 'leave':
        this.leave();
        break;
      case 'send':
        visit?.send(command.packet, command.to);
        break;
      case 'name':
        if (wish) wish.name = command.name;
        visit?.setName(command.name);
        break;
      case 'rename':
        visit?.rename(command.code);
        break;
      case 'lock':
        visit?.lock(command.isLocked);
        break;
      case 'remove':
        visit?.remove(command.id);
        break;
      case 'servers':
        this.changeServers(command.servers);
        break;
      case 'copyInvitation':
        if (visit && navigator.userActivation?.isActive !== false)
          navigator.clipboard?.writeText(visit.invitation).catch(() => {});
        break;
      case 'startVoice':
        if (wish) voice.start();
        break;
      case 'stopVoice':
        voice.stop();
        break;
      case 'mix':
        voice.setMix(command.mix);
    }
  }

  leave(): void {
    this.voice.detach();
    this.visit?.end();
    this.visit = this.wish = undefined;
  }

  private async open(wish: Wish): Promise<void> {
    const { surroundings } = this;
    const fail = (failure: Failure): void => {
      if (this.wish !== wish) return;
      this.leave();
      if (EXPLANATIONS[failure]) surroundings.warn(EXPLANATIONS[failure]);
      surroundings.report({ type: 'closed', failure });
    };
    this.wish = wish;
    // Actions in the same step may still add servers.
    await new Promise((resolve) => setTimeout(resolve));
    const { servers } = wish;
    const broker = servers.broker || surroundings.defaults().broker;
    if (!wish.code) return fail('not found');
    if (!broker) return fail('no broker');
    if (!(await surroundings.allows(servers))) return fail('not allowed');
    const iceServers = await this.iceServersOf(servers);
    if (this.wish !== wish) return;
    const options = { secret: secretOf(wish.game, wish.code), broker, iceServers, turnOnly: servers.relayOnly };
    const room = await surroundings
      .joinRoom({ ...options, maxPeers: LIMITS.players + 8, maxMessageBytes: LIMITS.packetBytes + 1 })
      .catch(() => undefined);
    if (!room) return fail('no broker');
    if (this.wish !== wish) return room.leave();
    this.visit = new Visit(room, wish, surroundings, fail);
    this.voice.attach(room);
  }

  private async changeServers(servers: Servers): Promise<void> {
    if (this.wish) this.wish.servers = servers;
    const { visit } = this;
    if (visit && (await this.surroundings.allows(servers)))
      visit.room.setIce(await this.iceServersOf(servers), servers.relayOnly);
  }

  private async iceServersOf({ ice, credentialsUrl }: Servers): Promise<IceServer[]> {
    const { surroundings } = this;
    const fetched = credentialsUrl ? readCredentials(await surroundings.fetchText(credentialsUrl).catch(() => '')) : [];
    if (!fetched) surroundings.warn(`No TURN credentials came from ${credentialsUrl}.`);
    const named = [...ice, ...(fetched ?? [])];
    for (const { urls } of named.filter((server) => !isUsable(server)))
      surroundings.warn(
        `“${urls}” is left out. It must start with stun:, or with turn: and have a user name and a password.`,
      );
    return named.length > 0 ? named.filter(isUsable) : (surroundings.defaults().iceServers ?? []);
  }
}
