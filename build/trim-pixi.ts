import type { Plugin } from 'vite';

/** Pixi's lazy set-up for pointer events, accessibility and workers. The stage never asks for it. */
const UNUSED = /pixi\.js\/lib\/environment-(browser|webworker)\/\w+All\.mjs$/;

/** Leaves out of a build the parts of Pixi that tree shaking cannot prove unused. */
export function trimPixi(): Plugin {
  return { name: 'trim-pixi', enforce: 'pre', load: (id) => (UNUSED.test(id) ? 'export {};' : undefined) };
}
