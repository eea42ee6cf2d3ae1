// Inlined, so that a game needs no request, and in a module of their own, so that the editor never loads them.
// The build without SIMD runs on older tablets too.
export { default as bindings } from 'box2d-wasm/dist/umd/Box2D.js?raw';
export { default as wasmUrl } from 'box2d-wasm/dist/umd/Box2D.wasm?url&inline';
