import type { WebAnswer, WebRequest } from '../extension/view';

const TIME_LIMIT_MILLISECONDS = 30_000;

/** Makes a game's request, with no cookies. It never rejects. */
export async function sendRequest(
  { url, method, body, contentType }: WebRequest,
  redirect: RequestRedirect = 'follow',
): Promise<WebAnswer> {
  if (!/^https?:\/\//i.test(url)) return { status: 0, text: 'The address must start with https://' };
  const hasBody = body !== '' && method !== 'GET' && method !== 'HEAD';
  try {
    const response = await fetch(url, {
      method,
      redirect,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(TIME_LIMIT_MILLISECONDS),
      ...(hasBody && { body, headers: { 'content-type': contentType || 'application/x-www-form-urlencoded' } }),
    });
    return { status: response.status, text: await response.text() };
  } catch {
    return { status: 0, text: 'The server could not be reached' };
  }
}

export function savePicture(name: string, picture: Blob): void {
  const href = URL.createObjectURL(picture.slice(0, picture.size, 'image/png'));
  const stem = name.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '');
  Object.assign(document.createElement('a'), { href, download: `${stem || 'screenshot'}.png` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
