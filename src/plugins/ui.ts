/** A piece of interface, made by `ui`. The editor draws it with its own controls. */
export interface View {
  readonly type: string;
}

/** A text stands for a paragraph. `false`, `null` and `undefined` are skipped, so that parts can be conditional. */
export type Content = View | string | false | null | undefined | readonly Content[];

/** In the pixels of a canvas. */
export interface Pointer {
  type: 'down' | 'move' | 'up';
  x: number;
  y: number;
}

interface Field<Value> {
  label: string;
  value: Value;
  onChange(value: Value): unknown;
}

const DENSITY = 2;

function view(type: string, fields: object): View {
  return { ...fields, type };
}

export function viewsOf(content: Content): View[] {
  if (Array.isArray(content)) return content.flatMap(viewsOf);
  if (!content) return [];
  return [typeof content === 'object' ? (content as View) : ui.text(String(content))];
}

export const ui = {
  column: (...children: Content[]): View => view('column', { children: viewsOf(children) }),
  row: (...children: Content[]): View => view('row', { children: viewsOf(children) }),
  /** A part that folds under a heading. */
  section: (title: string, ...children: Content[]): View => view('section', { title, children: viewsOf(children) }),
  heading: (text: string): View => view('heading', { text }),
  text: (text: string, look?: 'muted' | 'code' | 'warning'): View => view('text', { text, look }),
  button: (
    label: string,
    onClick: () => unknown,
    options: { look?: 'primary' | 'danger'; disabled?: boolean } = {},
  ): View => view('button', { ...options, label, onClick }),
  /** `onChange` runs on Enter, or when the user leaves the field. */
  textField: (field: Field<string> & { multiline?: boolean }): View => view('textField', field),
  numberField: (field: Field<number> & { min?: number; max?: number; step?: number }): View =>
    view('numberField', field),
  toggle: (field: Field<boolean>): View => view('toggle', field),
  /** `value` is `#rrggbb`. */
  colourField: (field: Field<string>): View => view('colourField', field),
  select: (field: Field<string> & { options: string[] }): View => view('select', field),
  table: (headings: string[], rows: (string | number)[][]): View =>
    view('table', { headings, rows: rows.map((row) => row.map(String)) }),
  /** The form for one of the plugin's custom assets, by its id, or else for its settings. It needs no permission. */
  form: (asset?: string): View => view('form', { asset }),
  /** `source` is the id of one of the project's pictures, or the path of one of the plugin's. */
  image: (source: string, label: string, size = 64): View => view('image', { source, label, size }),
  /** Anything else, drawn on each render. `label` describes it for those who cannot see it. */
  canvas({
    draw,
    ...rest
  }: {
    label: string;
    width: number;
    height: number;
    draw(context: OffscreenCanvasRenderingContext2D): void;
    onPointer?(pointer: Pointer): unknown;
  }): View {
    const canvas = new OffscreenCanvas(Math.max(1, rest.width * DENSITY), Math.max(1, rest.height * DENSITY));
    const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
    context.scale(DENSITY, DENSITY);
    draw(context);
    return view('canvas', { ...rest, picture: canvas.transferToImageBitmap() });
  },
};
