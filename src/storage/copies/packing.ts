/** A row as one file: JSON, followed by the bytes that it refers to by `[start, size]`. */
const JSON_LENGTH = 'json-length';

interface Marked {
  $bytes?: [number, number];
  /** The type of a Blob. Plain bytes have none. */
  type?: string;
}

/** Takes what JSON does, and blobs and byte arrays. */
export function pack(row: object): Response {
  const parts: (Blob | Uint8Array)[] = [];
  let end = 0;
  const mark = (_key: string, value: unknown): unknown => {
    if (!(value instanceof Blob || value instanceof Uint8Array)) return value;
    const [size, type] = value instanceof Blob ? [value.size, value.type] : [value.length];
    parts.push(value);
    end += size;
    return { $bytes: [end - size, size], type };
  };
  const json = new TextEncoder().encode(JSON.stringify(row, mark));
  return new Response(new Blob([json, ...parts] as BlobPart[]), { headers: { [JSON_LENGTH]: String(json.length) } });
}

/** Throws if the file is damaged or cut short. */
export async function unpack(response: Response): Promise<unknown> {
  const file = new Uint8Array(await response.arrayBuffer());
  const length = Number(response.headers.get(JSON_LENGTH));
  return JSON.parse(new TextDecoder().decode(file.subarray(0, length)), (_key, value: Marked | null) => {
    if (!Array.isArray(value?.$bytes)) return value;
    const [start, size] = value.$bytes;
    const bytes = file.slice(length + start, length + start + size);
    if (bytes.length < size) throw new Error('The file is cut short.');
    return value.type === undefined ? bytes : new Blob([bytes], { type: value.type });
  });
}
