export const TILE_SIDE = 32;

interface Material {
  body: string;
  /** The outline and the pattern. */
  shade: string;
  /** A cap on the upper edge. */
  top?: string;
  pattern: 'pebbles' | 'bricks' | 'planks' | 'waves' | 'plates';
  isPassable?: boolean;
}

/** By English name. */
export const MATERIALS: Record<string, Material> = {
  Grass: { body: '#b57a45', shade: '#8c5a2e', top: '#63c04a', pattern: 'pebbles' },
  Sand: { body: '#e8c170', shade: '#c79a48', top: '#f8e2a0', pattern: 'pebbles' },
  Snow: { body: '#8ba6c9', shade: '#6a86ad', top: '#ffffff', pattern: 'pebbles' },
  Stone: { body: '#9aa0ae', shade: '#6d7384', pattern: 'bricks' },
  Brick: { body: '#cf6a4c', shade: '#94422f', pattern: 'bricks' },
  Wood: { body: '#d19a5b', shade: '#9a6833', pattern: 'planks' },
  Metal: { body: '#6f8196', shade: '#47566a', top: '#ffd23f', pattern: 'plates' },
  Cave: { body: '#4b4266', shade: '#332c49', top: '#9d7bff', pattern: 'pebbles' },
  Candy: { body: '#8a5236', shade: '#663823', top: '#ff9ecb', pattern: 'pebbles' },
  Lawn: { body: '#7ccb5e', shade: '#5fae46', pattern: 'pebbles', isPassable: true },
  Water: { body: '#4db3f0', shade: '#2d8fd6', top: '#c8ecff', pattern: 'waves', isPassable: true },
  Lava: { body: '#f4581f', shade: '#c2320f', top: '#ffc53d', pattern: 'waves', isPassable: true },
};

const PATTERNS = {
  pebbles: 'M7 15h3v2H7zM21 11h3v2h-3zM16 23h4v2h-4zM4 27h2v1H4z',
  bricks: 'M0 15h32v2H0zM0 31h32v1H0zM0 0h32v1H0zM15 0h2v16h-2zM0 16h1v16H0zM31 16h1v16h-1z',
  planks: 'M0 10h32v1H0zM0 21h32v1H0zM0 31h32v1H0zM9 0h1v10H9zM23 11h1v10h-1zM14 22h1v10h-1z',
  waves: 'M4 16q4 4 8 0v2q-4 4-8 0zM19 25q4 4 8 0v2q-4 4-8 0z',
  plates: 'M0 0h32v1H1v31H0zM5 13h2v2H5zM25 13h2v2h-2zM5 25h2v2H5zM25 25h2v2h-2z',
};

/** A sheet of 4 × 4 auto-tiles as SVG: a patch, a pillar, a ledge and a lone block, in the order that `terrainTiles` takes. */
export function terrainSvg({ body, shade, top, pattern }: Material): string {
  const blocks = [
    [0, 0, 96, 96],
    [96, 0, 32, 96],
    [0, 96, 96, 32],
    [96, 96, 32, 32],
  ];
  const drawn = blocks.map(([x, y, width, height], index) => {
    const box = `x="${x}" y="${y}" width="${width}" height="${height}" rx="6"`;
    const cap = top ? `<path fill="${top}" d="M${x} ${y}v8${'q4 5 8 0'.repeat(width / 8)}v-8z"/>` : '';
    const inside = `<rect ${box} fill="${body}"/><rect ${box} fill="url(#p)" stroke="${shade}" stroke-width="4"/>${cap}`;
    return `<clipPath id="c${index}"><rect ${box}/></clipPath><g clip-path="url(#c${index})">${inside}</g>`;
  });
  const fill = `<pattern id="p" width="32" height="32" patternUnits="userSpaceOnUse"><path fill="${shade}" d="${PATTERNS[pattern]}"/></pattern>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128">${fill}${drawn.join('')}</svg>`;
}
