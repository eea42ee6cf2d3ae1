import { test as base, button, expect, field } from './browser';

/** `device()` opens a page in a browser context of its own, which fails the test on an uncaught error. */
export const test = base.extend({
  device: async ({ browser, baseURL }, use) => {
    const contexts = [];
    const errors = [];
    await use(async ({ broker, prepare, ...options } = {}) => {
      const context = await browser.newContext({ baseURL, serviceWorkers: 'block', ...options });
      contexts.push(context);
      context.on('weberror', (found) => errors.push(found.error().stack));
      await prepare?.(context);
      const page = await context.newPage();
      if (broker === undefined) return page;
      await page.goto('./');
      await button(page, 'Connection settings').click();
      await field(page, 'Broker').fill(broker);
      await page.keyboard.press('Enter');
      await button(page, 'Close').click();
      return page;
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },
});

export const together = (page) => page.getByRole('dialog', { name: 'Work together' });

export async function openTogether(page) {
  await button(page, 'Work together').click();
  return together(page);
}

export const closeTogether = (page) => button(together(page), 'Close').click();

/** Starts sharing the open project, and returns both links. */
export async function invite(page, name) {
  const dialog = await openTogether(page);
  await field(dialog, 'Your name').fill(name);
  await button(dialog, 'Make an invitation').click();
  const links = await readLinks(page);
  await closeTogether(page);
  return links;
}

export async function readLinks(page) {
  const link = field(together(page), 'Invitation link');
  const edit = await link.inputValue();
  await field(together(page), 'People with the link').selectOption('view');
  await expect(link).not.toHaveValue(edit);
  return { edit, view: await link.inputValue() };
}

export async function knock(page, link, name) {
  await page.goto(link);
  await field(page, 'Your name').fill(name);
  await button(page, 'Join').click();
}

export async function join(page, link, name) {
  await knock(page, link, name);
  await expect(field(page, 'Project name')).toBeVisible();
  return page;
}

export const expectConnection = (page, text) => expect(button(page, 'Work together')).toHaveAttribute('title', text);

/** The hashes of the stored files, each worked out afresh from what is stored. */
export function storedFiles(page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((done) => Object.assign(request, { onsuccess: () => done(request.result) }));
    const database = await result(indexedDB.open('playloom'));
    const rows = await result(database.transaction('assets').objectStore('assets').getAll());
    database.close();
    const digests = await Promise.all(
      rows.map(async ({ blob }) => crypto.subtle.digest('SHA-256', await blob.arrayBuffer())),
    );
    return digests.map((digest) =>
      [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, '0')).join(''),
    );
  });
}

/** A sound of noise, which nothing can compress. */
export function noise(length) {
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; at += 65_536) crypto.getRandomValues(bytes.subarray(at, at + 65_536));
  bytes.write('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x44\xac\0\0\x88\x58\x01\0\x02\0\x10\0data', 'latin1');
  bytes.writeUInt32LE(length - 8, 4);
  bytes.writeUInt32LE(length - 44, 40);
  return { name: 'noise.wav', bytes };
}

const unplugged = new WeakSet();

/** Chromium's offline mode lets WebSockets through, so a context that is to go offline needs this as its `prepare`. */
export function unpluggable(context) {
  return context.routeWebSocket(/./, (socket) => (unplugged.has(context) ? socket.close() : socket.connectToServer()));
}

export async function setOffline(page, isOffline) {
  unplugged[isOffline ? 'add' : 'delete'](page.context());
  await page.context().setOffline(isOffline);
  // With only loopback, the browser counts itself offline from the start, and so announces no change.
  if (isOffline) await page.evaluate(() => dispatchEvent(new Event('offline')));
}
