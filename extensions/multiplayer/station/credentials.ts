import * as v from 'valibot';
import type { IceServer } from '../../../runtime/extension/network';

const addresses = v.union([v.string(), v.array(v.string())]);
const secrets = { username: v.optional(v.string()), credential: v.optional(v.string()) };
const server = v.union([
  v.object({ urls: addresses, ...secrets }),
  // The shape of the TURN REST API draft, which coturn follows.
  v.pipe(
    v.object({ uris: addresses, username: v.string(), password: v.string() }),
    v.transform(({ uris, username, password }) => ({ urls: uris, username, credential: password })),
  ),
]);
const servers = v.union([
  v.array(server),
  v.pipe(
    server,
    v.transform((one) => [one]),
  ),
]);
const answer = v.union([
  servers,
  v.pipe(
    v.object({ iceServers: servers }),
    v.transform(({ iceServers }) => iceServers),
  ),
]);

/** The servers in a credentials service's answer, if it lists any. */
export function readCredentials(text: string): IceServer[] | undefined {
  try {
    return v.parse(answer, JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** One server that a browser cannot make sense of would stop every connection. */
export function isUsable({ urls, username, credential }: IceServer): boolean {
  return [urls]
    .flat()
    .every((url) => /^stuns?:[^/]+$/.test(url) || (/^turns?:[^/]+$/.test(url) && username && credential));
}
