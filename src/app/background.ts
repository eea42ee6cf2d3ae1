import { type Message, UserError } from '../../runtime/project/message';
import type { SourceFile } from '../formats/files';
import { reportProgress } from './attempt';
import type { JOBS, ReadFiles } from './background-jobs';

type Jobs = typeof JOBS;

/** A worker that has finished its job, kept for the next. */
let idle: Worker | undefined;

/** Runs heavy work off the main thread. Aborting stops it at once; the signal of an `attempt` also shows its progress. */
export function inBackground<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = idle ?? new Worker(new URL('./background-worker.ts', import.meta.url), { type: 'module' });
    idle = undefined;
    const fail = (reason: unknown): void => {
      worker.terminate();
      reject(reason);
    };
    const abort = (): void => fail(signal?.reason);
    signal?.addEventListener('abort', abort);
    worker.onerror = () => fail(new UserError('The work stopped, probably for lack of memory. Try smaller files.'));
    worker.onmessage = ({ data }: MessageEvent<{ progress?: number; failure?: Message; result: never }>) => {
      if (data.progress !== undefined) {
        if (signal) reportProgress(signal, data.progress);
        return;
      }
      signal?.removeEventListener('abort', abort);
      idle?.terminate();
      idle = worker;
      if (data.failure) reject(new UserError(data.failure.text, data.failure.values));
      else resolve(data.result);
    };
    worker.postMessage({ job, input });
  });
}

export function readAll(files: readonly SourceFile[]): Promise<ReadFiles> {
  return Promise.all(files.map(async ({ path, read }) => ({ path, bytes: await read() })));
}
