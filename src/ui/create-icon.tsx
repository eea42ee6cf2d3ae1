import type { JSX, SVGAttributes } from 'preact';

type Shape = readonly [tag: string, attributes: Readonly<Record<string, string>>];

const GREY = '#7c7a96';

const outlines = new WeakMap<object, () => { line: string; solid: string }>();
const images = new WeakMap<object, string>();

function oval(x: number, y: number, across: number, down: number): string {
  const half = `a${across} ${down} 0 1 0`;
  return `M${x - across} ${y}${half} ${2 * across} 0${half} ${-2 * across} 0Z`;
}

function roundedBox(x: number, y: number, width: number, height: number, rx: number, ry: number): string {
  const [across, down] = [Math.min(rx, width / 2), Math.min(ry, height / 2)];
  const corner = (dx: number, dy: number): string => `a${across} ${down} 0 0 1 ${dx * across} ${dy * down}`;
  const [flat, upright] = [width - 2 * across, height - 2 * down];
  return `M${x + across} ${y}h${flat}${corner(1, 1)}v${upright}${corner(-1, 1)}h${-flat}${corner(-1, -1)}v${-upright}${corner(1, -1)}Z`;
}

function outlineOf([tag, given]: Shape): string {
  const read = (name: string, other = name): number => Number(given[name] ?? given[other] ?? 0);
  if (tag === 'circle' || tag === 'ellipse') return oval(read('cx'), read('cy'), read('rx', 'r'), read('ry', 'r'));
  if (tag === 'rect')
    return roundedBox(read('x'), read('y'), read('width'), read('height'), read('rx', 'ry'), read('ry', 'rx'));
  if (tag === 'line') return `M${read('x1')} ${read('y1')}L${read('x2')} ${read('y2')}`;
  if (tag === 'polyline' || tag === 'polygon') return `M${given.points}${tag === 'polygon' ? 'Z' : ''}`;
  // A path may begin with a relative move.
  return `M0 0${given.d}`;
}

/**
 * The build puts this in the place of Lucide's own factory. It draws an icon as one path, styled by `.lucide`, which
 * takes the browser a fraction of the elements and attributes. A sheet of events shows a hundred icons at a time.
 */
export default function createIcon({ name, node }: { name: string; node: readonly Shape[] }) {
  let paths: { line: string; solid: string } | undefined;
  const outline = (): { line: string; solid: string } => {
    paths ??= {
      line: node.map(outlineOf).join(''),
      solid: node.flatMap((shape) => (shape[1].fill === 'currentColor' ? outlineOf(shape) : [])).join(''),
    };
    return paths;
  };
  const Icon = ({
    size = 24,
    class: extra = '',
    ...rest
  }: SVGAttributes<SVGSVGElement> & { size?: number }): JSX.Element => {
    const { line, solid } = outline();
    return (
      // biome-ignore lint/a11y/noSvgWithoutTitle: it is hidden unless it is given a role and a label
      <svg
        class={`lucide lucide-${name} ${extra}`}
        width={size}
        height={size}
        viewBox="0 0 24 24"
        aria-hidden={rest.role || rest['aria-label'] ? undefined : true}
        {...rest}
      >
        <path d={line} />
        {solid && <path d={solid} fill="currentColor" />}
      </svg>
    );
  };
  outlines.set(Icon, outline);
  return Icon;
}

/**
 * An icon as a CSS image, in a grey that shows on light and dark. It is for lists, where each SVG element makes every
 * frame dearer. Nothing for an icon that was not made here.
 */
export function iconImage(icon: object): string | undefined {
  const paths = images.has(icon) ? undefined : outlines.get(icon)?.();
  if (paths) {
    const pen = `fill="none" stroke="${GREY}" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"`;
    const drawing = `<path d="${paths.line}"/><path d="${paths.solid}" fill="${GREY}"/>`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" ${pen}>${drawing}</svg>`;
    images.set(icon, `url("data:image/svg+xml,${encodeURIComponent(svg)}")`);
  }
  return images.get(icon);
}
