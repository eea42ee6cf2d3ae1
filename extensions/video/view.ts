import { Container, Graphics, ImageSource, Sprite, Texture } from 'pixi.js';
import { type AssetLibrary, type Device, defineView, type ObjectView, type Shell } from '../../runtime/extension/view';
import { deviceName, VIDEO, type Video } from '.';

/** The player is moved to the world's time once they are this many seconds apart. */
const DRIFT = 0.35;
/** Some tablets load nothing before the first tap, and a game must not wait for that. */
const PATIENCE_MS = 2000;

const players = new Map<Video, HTMLVideoElement>();

function createPlayer(url: string | undefined): HTMLVideoElement {
  return Object.assign(
    document.createElement('video'),
    { playsInline: true, preload: 'auto' },
    url ? { src: url } : {},
  );
}

function playerOf(video: Video, assets: AssetLibrary): HTMLVideoElement {
  const player = players.get(video) ?? createPlayer(assets.url(video.settings.video));
  players.set(video, player);
  return player;
}

function release(player: HTMLVideoElement): void {
  player.removeAttribute('src');
  player.load();
}

function follow(player: HTMLVideoElement, { playing, time, settings, instance }: Video, shell: Shell): void {
  const rate = settings.speed * instance.scene.timeScale * instance.layer.timeScale;
  const plays = playing && rate > 0 && !shell.paused && !document.hidden && instance.scene === shell.game.scene;
  player.loop = settings.loop;
  player.volume = settings.volume / 100;
  // Browsers allow sound only after a tap or a key, but a silent film may start at once.
  player.muted = settings.muted || navigator.userActivation?.hasBeenActive === false;
  if (plays) player.playbackRate = Math.min(16, Math.max(1 / 16, rate));
  if (player.readyState === 0) return;
  const apart = Math.abs(player.currentTime - time);
  const drift = settings.loop ? Math.min(apart, Math.abs(player.duration - apart)) : apart;
  if (!player.seeking && drift > (plays ? DRIFT : 0.05)) player.currentTime = time;
  if (plays && player.paused && !player.ended) player.play().catch(() => {});
  if (!plays) player.pause();
}

function measure(shell: Shell, asset: string): Promise<unknown> {
  const player = createPlayer(shell.assets.url(asset));
  return new Promise((done) => {
    setTimeout(done, PATIENCE_MS);
    player.onerror = done;
    player.onloadedmetadata = player.onseeked = () => {
      // A file recorded in a browser states no length, until the player is sent to its end.
      if (player.duration === Infinity) player.currentTime = 1e9;
      if (!Number.isFinite(player.duration)) return;
      const value = { width: player.videoWidth, height: player.videoHeight, duration: player.duration };
      shell.game.receive({ type: 'device', name: deviceName(asset), value });
      release(player);
      done(undefined);
    };
  });
}

function connect(shell: Shell): Device {
  const { game, assets } = shell;
  const sync = (): void => {
    for (const kind of game.scene.kinds) {
      if (kind.definition.type === VIDEO) for (const { body } of kind.live()) playerOf(body as Video, assets);
    }
    for (const [video, player] of players) {
      if (video.instance.alive && video.instance.body === video && game.stack.includes(video.instance.scene))
        follow(player, video, shell);
      else if (players.delete(video)) release(player);
    }
  };
  document.addEventListener('visibilitychange', sync);
  const files = game.project.assets.filter(({ kind, id }) => kind === 'video' && assets.blob(id));
  return { sync, ready: Promise.all(files.map(({ id }) => measure(shell, id))) };
}

/** What the editor shows: a dark screen with a play sign. */
function standIn(width: number, height: number): Graphics {
  const [x, y, size] = [width / 2, height / 2, Math.min(width, height) / 6];
  const screen = new Graphics().rect(0, 0, width, height).fill(0x1f2033);
  return screen.poly([x - size * 0.7, y - size, x + size, y, x - size * 0.7, y + size]).fill(0xffffff);
}

const videoView: ObjectView<Video> = {
  space: 'size',
  create(body, { assets, editing }) {
    const { instance } = body;
    const node = new Container();
    if (editing) return { node: standIn(instance.width, instance.height), update() {} };
    let sprite: Sprite | undefined;
    let shownTime = -1;
    return {
      node,
      destroy: () => sprite?.texture.destroy(true),
      update() {
        const player = playerOf(body, assets);
        if (
          player.readyState >= player.HAVE_CURRENT_DATA &&
          player.videoWidth > 0 &&
          player.currentTime !== shownTime
        ) {
          sprite ??= node.addChild(new Sprite(new Texture({ source: new ImageSource({ resource: player }) })));
          sprite.texture.source.update();
          shownTime = player.currentTime;
        }
        if (!sprite) return;
        const { width, height } = instance;
        if (body.settings.stretches) sprite.setSize(width, height);
        else sprite.scale.set(Math.min(width / sprite.texture.width, height / sprite.texture.height));
        sprite.position.set((width - sprite.width) / 2, (height - sprite.height) / 2);
      },
    };
  },
};

export default defineView({ objects: { [VIDEO]: videoView }, connect });
