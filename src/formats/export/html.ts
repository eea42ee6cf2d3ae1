import { encodeText } from '../text';
import { writeZip } from '../zip';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `<` can only stand before these in a string or a regular expression, where the escape means the same. */
export function inlineScript(code: string): string {
  return `<script>${code.replace(/<(?=\/script|!--)/gi, '\\x3c')}</script>`;
}

/** A page that needs no other file, alone or as the `index.html` of a zip. */
export async function packPage(page: string, format: 'zip' | 'html'): Promise<Uint8Array> {
  return format === 'html' ? encodeText(page) : writeZip(new Map([['index.html', page]]));
}
