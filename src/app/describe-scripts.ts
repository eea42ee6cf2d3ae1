import { scriptModules } from '../../runtime/compiler/scripts';
import type { Script } from '../../runtime/project/types';
import type { PlayerKit } from '../formats/export/player-kit';
import { SealedWorker } from './sealed-worker';

const PATIENCE_MILLISECONDS = 15_000;

/** Runs scripts in a new sandbox, which the caller must close. `answer` is for `readDeclarations`. */
export function describeScripts(
  scripts: Script[],
  kit: PlayerKit,
): { worker?: SealedWorker; answer?: Promise<unknown> } {
  const modules = scriptModules({ scripts });
  if (modules.length === 0) return {};
  const worker = new SealedWorker(kit, 'script-worker.js');
  const timer = setTimeout(() => worker.close(), PATIENCE_MILLISECONDS);
  const answer = worker.channel
    .call('describe', modules)
    .catch(() => undefined)
    .finally(() => clearTimeout(timer));
  return { worker, answer };
}
