import { UserError } from '../../../runtime/project/message';
import { SAMPLE_RATE } from '../../formats/sounds/synthesiser';
import { tidyRecording } from '../../formats/sounds/wav';

export const MAX_SECONDS = 60;

async function openMicrophone(): Promise<MediaStream> {
  if (!navigator.mediaDevices)
    throw new UserError('Recording needs a secure page. Open Playloom through https or on this computer.');
  return navigator.mediaDevices.getUserMedia({ audio: true }).catch((error: Error) => {
    if (error.name === 'NotAllowedError')
      throw new UserError('The browser may not use the microphone. Allow it beside the address, then try again.');
    throw new UserError('No microphone was found, or another app is using it.');
  });
}

/** Records until `stop` is aborted or the time is up, and returns the tidied samples. `onStart` runs once it can be heard. */
export async function record(stop: AbortSignal, onStart: () => void): Promise<Float32Array> {
  const stream = await openMicrophone();
  const parts: Blob[] = [];
  try {
    stop.throwIfAborted();
    const recorder = new MediaRecorder(stream);
    recorder.ondataavailable = ({ data }) => parts.push(data);
    const timer = setTimeout(() => recorder.stop(), MAX_SECONDS * 1000);
    stop.addEventListener('abort', () => recorder.stop());
    recorder.start();
    onStart();
    await new Promise((resolve) => recorder.addEventListener('stop', resolve));
    clearTimeout(timer);
  } finally {
    for (const track of stream.getTracks()) track.stop();
  }
  const decoded = await new OfflineAudioContext(1, 1, SAMPLE_RATE)
    .decodeAudioData(await new Blob(parts).arrayBuffer())
    .catch(() => undefined);
  const samples = tidyRecording(decoded?.getChannelData(0) ?? new Float32Array(), SAMPLE_RATE);
  if (samples.length === 0) throw new UserError('Nothing was heard. Come closer to the microphone and try again.');
  return samples;
}
