/// <reference types="box2d-wasm" />

export type Engine = typeof Box2D & EmscriptenModule;

/** Box2D, once `loadEngine` has finished. */
export let box2d: Engine;
let loading: Promise<void> | undefined;
let scratch: Box2D.b2Vec2[];

async function instantiate(): Promise<void> {
  const { bindings, wasmUrl } = await import('./engine-files');
  // Hiding `process` keeps the bindings from reading files and from catching all of Node's errors.
  const factory = new Function('process', 'exports', 'define', `${bindings}\nreturn Box2D;`)();
  const wasmBinary = Uint8Array.from(atob(wasmUrl.slice(wasmUrl.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));
  box2d = await factory({ wasmBinary });
  scratch = [new box2d.b2Vec2(), new box2d.b2Vec2()];
}

export function loadEngine(): Promise<void> {
  loading ??= instantiate();
  return loading;
}

/** Box2D aborts on NaN and infinity, which a formula gives as easily as by dividing by zero. */
export function finite(value: number): number {
  return Math.abs(value) < 1e12 ? value : 0;
}

/** A vector for one call into Box2D. A call that takes two uses slots 0 and 1. */
export function vector(x: number, y: number, slot = 0): Box2D.b2Vec2 {
  scratch[slot].Set(finite(x), finite(y));
  return scratch[slot];
}
