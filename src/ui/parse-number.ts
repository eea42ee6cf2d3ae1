const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\S/gi;
const MAX_TOKENS = 200;

/** Works out + − * / and brackets, taking tokens from the front. */
function readSum(tokens: string[]): number {
  const takes = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());
  const factor = (): number => {
    if (takes('-')) return -factor();
    if (takes('+')) return factor();
    if (!takes('(')) return Number(tokens.shift());
    const inner = readSum(tokens);
    return takes(')') ? inner : Number.NaN;
  };
  const product = (): number => {
    let value = factor();
    while (tokens[0] === '*' || tokens[0] === '/') value = tokens.shift() === '*' ? value * factor() : value / factor();
    return value;
  };
  let sum = product();
  while (tokens[0] === '+' || tokens[0] === '-') sum += product();
  return sum;
}

/**
 * A number, or a sum such as `400 + 2 * 16`. It takes a decimal comma as well as a point, and the digits of Arabic and
 * Japanese keyboards. NaN when it is neither.
 */
export function parseNumber(text: string): number {
  const plain = text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[−ー]/g, '-')
    .replace(/[,٫。]/g, '.');
  const tokens = plain.match(TOKEN) ?? [];
  const value = tokens.length > MAX_TOKENS ? Number.NaN : readSum(tokens);
  return tokens.length === 0 ? value : Number.NaN;
}

/** A number or a sum with the opposite sign, as text. Nothing, or 0, becomes a minus for digits to follow. */
export function negated(text: string): string {
  const sum = text.trim();
  if (sum === '' || sum === '0') return '-';
  if (/^-[^-+]*$/.test(sum)) return sum.slice(1);
  const inner = /^-\((.*)\)$/.exec(sum)?.[1];
  if (inner !== undefined && Number.isFinite(parseNumber(inner))) return inner;
  return /[-+−ー＋－]/.test(sum) ? `-(${sum})` : `-${sum}`;
}
