/** Reads `#rgb`, `#rrggbb` or `red;green;blue` as 0xRRGGBB. */
export function parseColour(text: string, fallback = 0): number {
  const hex = /^#([0-9a-f]{3}|[0-9a-f]{6})$/i.exec(text.trim())?.[1];
  if (hex) return Number.parseInt(hex.length === 3 ? hex.replace(/./g, '$&$&') : hex, 16);
  const parts = text.split(';').map((part) => Number.parseInt(part, 10));
  if (parts.length !== 3 || parts.some(Number.isNaN)) return fallback;
  return parts.reduce((colour, part) => (colour << 8) | Math.max(0, Math.min(255, part)), 0);
}

export function formatColour(colour: number): string {
  return `#${colour.toString(16).padStart(6, '0')}`;
}
