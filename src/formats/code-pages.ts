/** What Windows saves as "ANSI" for each language, where that is not the Western code page. */
const LATIN_PAGES = {
  'windows-1250': 'bs cs hr hu pl ro sk sl sq',
  'windows-1254': 'az tr',
  'windows-1257': 'et lt lv',
};
const OTHER_PAGES = {
  big5: 'zh-tw zh-hk zh-hant',
  gbk: 'zh',
  shift_jis: 'ja',
  'euc-kr': 'ko',
  'windows-874': 'th',
  'windows-1251': 'be bg kk mk ru sr uk',
  'windows-1253': 'el',
  'windows-1255': 'he',
  'windows-1256': 'ar fa ur',
};

/** Bytes 128 to 159 of the Western code page. Node 20 reads them as control characters. */
const WESTERN_SIGNS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const UTF8_LETTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
/** Western languages have a few accented letters among plain ones; other scripts have nothing else. */
const OTHER_SCRIPT = /(?<![a-z\x80-\xff])([\x80-\xff])(?!\1{3})[\x80-\xff]{3}|(?:[\x81-\x9f][\x40-\xfc]){4}/i;

function pageFor(pages: Record<string, string>, locale: string): string | undefined {
  const tag = `${locale.toLowerCase()}-`;
  return Object.keys(pages).find((page) => pages[page].split(' ').some((each) => tag.startsWith(`${each}-`)));
}

function western(raw: string): string {
  return raw.replace(/[\x80-\x9f]/g, (byte) => WESTERN_SIGNS[byte.charCodeAt(0) - 0x80]);
}

/** One character for each byte. */
function rawText(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
}

export function decodeWith(charset: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(charset);
  return decoder.encoding === 'windows-1252' ? western(rawText(bytes)) : decoder.decode(bytes);
}

/**
 * Reads what is not Unicode as the device's own text editor would, by the code page of its language. `doubtfulLine` is
 * the first that is in some other script, and so has come out wrong.
 */
export function decodeLegacy(bytes: Uint8Array, locale: string): { text: string; doubtfulLine?: number } {
  const raw = rawText(bytes);
  const strays = raw.replace(UTF8_LETTER, '').replace(/[^\x80-\xff]/g, '').length;
  if (strays <= (raw.match(UTF8_LETTER)?.length ?? 0) && !OTHER_SCRIPT.test(raw.replace(UTF8_LETTER, 'a'))) {
    // UTF-8 into which something Western was pasted.
    const letter = (part: string): string =>
      new TextDecoder().decode(Uint8Array.from(part, (byte) => byte.charCodeAt(0)));
    const pieces = new RegExp(`${UTF8_LETTER.source}|[\\x80-\\x9f]`, 'g');
    return { text: raw.replace(pieces, (part) => (part.length > 1 ? letter(part) : western(part))) };
  }
  const foreign = OTHER_SCRIPT.exec(raw);
  const page = pageFor(foreign ? OTHER_PAGES : LATIN_PAGES, locale);
  const text = page && decodeWith(page, bytes);
  if (text && !text.includes('\uFFFD')) return { text };
  return {
    text: western(raw),
    doubtfulLine: foreign ? raw.slice(0, foreign.index).split(/\r\n?|\n/).length : undefined,
  };
}
