import type { TextStyle } from '../world/host';

/** The family under which a font asset is registered. Ids hold no character that needs escaping. */
export function fontFamily(assetId: string): string {
  return `playloom-${assetId.replace(/[^\w-]/g, '_')}`;
}

export function cssFont({ font, size, bold, italic }: TextStyle): string {
  const family = `${font ? `${fontFamily(font)}, ` : ''}Arial, "Liberation Sans", sans-serif`;
  return `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}${size}px ${family}`;
}

let ruler: CanvasRenderingContext2D | null | undefined;

export function measureText(text: string, style: TextStyle): number {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) return 0;
  ruler.font = cssFont(style);
  return ruler.measureText(text).width;
}
