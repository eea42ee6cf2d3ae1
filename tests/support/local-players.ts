import { afterEach, beforeEach, vi } from 'vitest';
import { Party } from '../../extensions/multiplayer/party';
import { DEVICE } from '../../extensions/multiplayer/protocol';
import { Station } from '../../extensions/multiplayer/station/station';
import { localRooms } from '../../src/features/preview/local-rooms';
import { start } from './games';

/** Headless games that share a room in memory, on a fake clock. Each test of the calling file starts with none. */
export function localPlayers(usualProject) {
  let games = [];
  let joinRoom = localRooms();
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'] });
    games = [];
    joinRoom = localRooms();
  });
  afterEach(() => vi.useRealTimers());

  async function steps(count = 20, isStepping = () => true) {
    for (let done = 0; done < count; done++) {
      for (const run of games.filter(isStepping)) {
        run.send({ type: 'device', name: DEVICE, value: run.reports.splice(0) }).step();
        for (const command of run.party.outbox) run.station.obey(command);
      }
      await vi.advanceTimersByTimeAsync(17);
    }
  }

  /** Without a way into the room, the game is left to find one. */
  function launch(way, project = usualProject, ownRoom = joinRoom) {
    const reports = way ? [{ type: 'invited', way, code: 'ROOM' }] : [];
    const report = (news) => reports.push(structuredClone(news));
    const station = new Station({
      report,
      joinRoom: ownRoom,
      defaults: () => ({ broker: 'local' }),
      allows: async () => true,
    });
    const run = start(project);
    games.push(Object.assign(run, { reports, station, party: run.game.state(Party) }));
    return run;
  }

  async function room(size) {
    for (let at = 0; at < size; at++) {
      launch(games.length === 0 ? 'host' : 'join');
      await steps();
    }
    return games;
  }

  return { steps, launch, room };
}
