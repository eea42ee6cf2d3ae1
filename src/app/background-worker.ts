import { describeError } from '../../runtime/project/message';
import { JOBS } from './background-jobs';

const PROGRESS_STEP = 0.02;

self.onmessage = async ({ data }: MessageEvent<{ job: keyof typeof JOBS; input: never }>): Promise<void> => {
  let told = 0;
  const onProgress = (progress: number): void => {
    if (Math.abs(progress - told) < PROGRESS_STEP) return;
    told = progress;
    self.postMessage({ progress });
  };
  try {
    self.postMessage({ result: await JOBS[data.job](data.input, onProgress) });
  } catch (error) {
    self.postMessage({ failure: describeError(error) });
  }
};
