import type { Project } from '../../../runtime/project/types';
import { hashOf } from '../asset-file';
import { encodePng } from '../pixels/png';
import { encodeText } from '../text';

const ICON_SIDES = [192, 512];
const ICON_COLOURS = [0x6349e0, 0xc2255c, 0x1971c2, 0x237a35, 0xd9480f, 0x0b7285];

/** A page on `file://` can have neither a manifest nor a service worker, and a portal's frame needs neither. */
export const INSTALL_SCRIPT = `if (/^https?:/.test(location.protocol) && top === self) {
  for (const [rel, href] of [["manifest", "manifest.webmanifest"], ["apple-touch-icon", "icon-192.png"]])
    document.head.append(Object.assign(document.createElement("link"), { rel, href }));
  navigator.serviceWorker?.register("service-worker.js").catch(() => {});
}`;

/** A play sign within the part that every shape of mask leaves, on a colour that tells games apart. */
function icon(side: number, name: string): Uint8Array {
  const colour = ICON_COLOURS[encodeText(name).reduce((sum, byte) => sum + byte, 0) % ICON_COLOURS.length];
  const channels = [colour >> 16, (colour >> 8) & 255, colour & 255];
  const data = new Uint8ClampedArray(side * side * 4).fill(255);
  for (let at = 0; at < side * side; at++) {
    const [x, y] = [(at % side) / side - 0.5, Math.abs(Math.floor(at / side) / side - 0.5)];
    const inside = Math.min(x + 0.13, 0.13 - x / 2 - y * 0.866);
    const white = Math.max(0, Math.min(1, inside * side + 0.5));
    for (let channel = 0; channel < 3; channel++)
      data[at * 4 + channel] = channels[channel] + (255 - channels[channel]) * white;
  }
  return encodePng({ width: side, height: side, data });
}

/** Caches are named by folder, since one site may hold many games. A new upload takes over at the next visit. */
function serviceWorker(files: string[], version: string): string {
  return `const family = "playloom-game " + registration.scope + " ";
const current = family + "${version}";
const files = ${JSON.stringify(files)};
addEventListener("install", (event) => {
  const requests = files.map((file) => new Request(file, { cache: "reload" }));
  event.waitUntil(caches.open(current).then((cache) => cache.addAll(requests)).then(() => skipWaiting()));
});
addEventListener("activate", (event) => {
  const isOld = (name) => name.startsWith(family) && name !== current;
  event.waitUntil(caches.keys().then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name)))));
});
addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const file = address.startsWith(registration.scope) && (address.slice(registration.scope.length) || "index.html");
  if (event.request.method !== "GET" || !files.includes(file)) return;
  event.respondWith(caches.match(file, { cacheName: current }).then(
    // A host may redirect index.html to its folder, and a page cannot be shown from a redirected answer.
    (found) => (found ? new Response(found.body, found) : fetch(event.request)),
  ));
});
`;
}

/** Adds what lets a hosted game be installed and played offline. */
export async function makeInstallable(
  { name }: Project,
  game: Map<string, string>,
): Promise<Map<string, string | Uint8Array>> {
  const icons = ICON_SIDES.map((side) => ({
    src: `icon-${side}.png`,
    sizes: `${side}x${side}`,
    type: 'image/png',
    purpose: 'any maskable',
  }));
  const manifest = {
    name: name || 'Game',
    start_url: './',
    scope: './',
    display: 'fullscreen',
    background_color: '#000000',
    icons,
  };
  const files = new Map<string, string | Uint8Array>(game);
  files.set('manifest.webmanifest', JSON.stringify(manifest, null, 2));
  for (const [index, side] of ICON_SIDES.entries()) files.set(icons[index].src, icon(side, name));
  const hashes: string[] = [];
  for (const content of game.values()) hashes.push(await hashOf(encodeText(content)));
  return files.set('service-worker.js', serviceWorker([...files.keys()], await hashOf(encodeText(hashes.join()))));
}
