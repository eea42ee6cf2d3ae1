import { join } from 'node:path';
import engine from '@jitl/quickjs-singlefile-mjs-release-sync';
import { newQuickJSWASMModuleFromVariant, shouldInterruptAfterDeadline } from 'quickjs-emscripten-core';
import { builtInExtensions } from '../../extensions';
import { scriptModules } from '../../runtime/compiler/scripts';
import { quote } from '../../runtime/compiler/unit';
import { Registry } from '../../runtime/extension/registry';
import type { Project } from '../../runtime/project/types';
import { linkModules, type PlayerKit } from '../formats/export/player-kit';
import { readDeclarations } from '../formats/scripts/declarations';
import { parseJson } from '../formats/text';
import { APP_FOLDER } from './built-files';
import { readBytes } from './disk';

const LIMITS = { milliseconds: 15_000, memoryLimitBytes: 256e6, maxStackSizeBytes: 256e3 };

export async function readPlayerKit(): Promise<PlayerKit> {
  return parseJson(await readBytes(join(APP_FOLDER, 'player-kit.json')), 'player-kit.json') as PlayerKit;
}

/** Evaluates code in a JavaScript engine inside WebAssembly, which is given no files, no network and no part of Node. */
async function evaluateSealed(code: string): Promise<unknown> {
  const quickJs = await newQuickJSWASMModuleFromVariant(engine);
  const { milliseconds, ...limits } = LIMITS;
  try {
    return quickJs.evalCode(code, {
      ...limits,
      shouldInterrupt: shouldInterruptAfterDeadline(Date.now() + milliseconds),
    });
  } catch {
    return undefined;
  }
}

/** The built-in extensions, and what a project's scripts declare, without their code. */
export async function registryFor(project: Project): Promise<Registry> {
  const builtIn = new Registry(builtInExtensions);
  const modules = scriptModules(project);
  if (modules.length === 0) return builtIn;
  const main = `answer = require("describe-scripts.js").describeScripts(${quote(modules)});`;
  const described = await evaluateSealed(
    `let answer;\n${linkModules(await readPlayerKit(), ['describe-scripts.js'], main)}answer`,
  );
  const { extensions, mistakes } = readDeclarations(described, project.scripts, builtIn);
  return new Registry([...builtInExtensions, ...extensions], mistakes);
}
