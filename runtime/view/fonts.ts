import type { TextStyle } from '../world/host';

/** The family under which a font asset is registered. Ids hold no character that needs escaping. */
export function fontFamily(assetId: string): string {
  return `playloom-${assetId.replace(/[^\w-]/g, '_')}`;
}

export function cssFont({ font, family: named = '', size, bold, italic }: TextStyle): string {
  const first = font ? fontFamily(font) : /^[a-z][a-z -]*$/i.test(named) && named;
  const family = `${first ? `${first}, ` : ''}Arial, "Liberation Sans", sans-serif`;
  return `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px ${family}`;
}

let ruler: CanvasRenderingContext2D | null | undefined;

export function measureText(text: string, style: TextStyle): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return 0;
  ruler.font = cssFont(style);
  return ruler.measureText(text).width;
}
