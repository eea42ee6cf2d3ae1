import { registerRoute } from 'workbox-routing';

/** Leaves what another app shares where the editor will find it. A shared link to this Playloom is opened instead. */
export function receiveShares(scope: string): void {
  const receive = async ({ request }: { request: Request }): Promise<Response> => {
    const form = await request.formData();
    await caches.delete('playloom-shared');
    const cache = await caches.open('playloom-shared');
    for (const [index, file] of form.getAll('files').entries()) {
      if (typeof file !== 'string')
        await cache.put(`${scope}shared/${index}?name=${encodeURIComponent(file.name)}`, new Response(file));
    }
    const link = `${form.get('url')} ${form.get('text')}`.split(/\s+/).find((word) => word.startsWith(`${scope}#/`));
    return Response.redirect(link ?? `${scope}#/shared`, 303);
  };
  registerRoute(({ url }) => url.href === `${scope}share`, receive, 'POST');
}
