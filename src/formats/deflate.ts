function streamOf(content: Uint8Array | Blob): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new Blob([content as BlobPart]).stream();
}

/** In the zlib format, whose checksum shows any damage. The browser does the work off this thread. */
export async function deflate(bytes: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  const packed = streamOf(bytes).pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(packed).arrayBuffer());
}

/** Throws a `RangeError` as soon as the result passes `limit` bytes. */
export async function inflate(packed: Uint8Array | Blob, limit = Infinity): Promise<Uint8Array> {
  let size = 0;
  const meter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > limit) controller.error(new Error('Too long'));
      else controller.enqueue(chunk);
    },
  });
  const unpacked = streamOf(packed).pipeThrough(new DecompressionStream('deflate')).pipeThrough(meter);
  try {
    return new Uint8Array(await new Response(unpacked).arrayBuffer());
  } catch (error) {
    throw size > limit ? new RangeError(`It unpacks to more than ${limit} bytes.`) : error;
  }
}
