import type { Connection } from '../../../runtime/extension/network';
import type { Microphone, Mix } from '../protocol';
import { MicrophoneMark } from './microphone-mark';
import type { GameRoom, Surroundings } from './surroundings';

const SILENT: Mix = { muted: false, sending: {}, hearing: {} };
const METER_MILLISECONDS = 100;
/** The time constant of a change of volume, in seconds. A sudden one would click. */
const EASING = 0.04;
/** What is left of a level after one reading, so that "speaking" lasts between syllables. */
const LEVEL_DECAY = 0.6;
const GESTURES = ['pointerup', 'keydown'];

/** The sound between us and one peer, for as long as one WebRTC connection lasts. */
interface Line {
  connection: Connection;
  stream?: MediaStream;
  outgoing?: GainNode;
  incoming?: { source: AudioNode; gain: GainNode; meter: AnalyserNode; element: HTMLAudioElement };
}

function fade({ gain, context }: GainNode, value: number): void {
  gain.cancelScheduledValues(context.currentTime);
  gain.setTargetAtTime(value, context.currentTime, EASING);
  // Easing alone never quite arrives, and silence must be complete.
  if (value === 0) gain.setValueAtTime(0, context.currentTime + 5 * EASING);
}

/** Each peer is sent its own copy of the microphone, at its own volume. So what is out of earshot never leaves us. */
export class VoiceChat {
  private microphone: Microphone = 'off';
  private isListening = false;
  private mix = SILENT;
  private room: GameRoom | undefined;
  private context: AudioContext | undefined;
  private live: { stream: MediaStream; source: AudioNode; meter: AnalyserNode; mark: MicrophoneMark } | undefined;
  private readonly lines = new Map<string, Line>();
  private readonly samples = new Float32Array(8192);
  private levels: Record<string, number> = {};
  private timer: ReturnType<typeof setInterval> | undefined;
  /** Counts releases, so that an answer which comes after one is not acted on. */
  private turn = 0;
  private reported = '';

  constructor(private readonly surroundings: Surroundings) {}

  attach(room: GameRoom): void {
    this.room = room;
    room.on('connection', (id, connection) => {
      const line: Line = { connection };
      this.hangUp(id);
      this.lines.set(id, line);
      connection.on('track', (track) => {
        if (track.kind === 'audio') line.stream ??= new MediaStream([track]);
        this.apply();
      });
    });
    room.on('join', this.apply);
    room.on('route', this.apply);
    room.on('leave', ({ id }) => this.hangUp(id));
  }

  detach(): void {
    this.stop();
    for (const id of [...this.lines.keys()]) this.hangUp(id);
    this.context?.close().catch(() => {});
    this.room = this.context = undefined;
    this.mix = SILENT;
  }

  async start(): Promise<void> {
    this.listen();
    if (this.microphone === 'asking' || this.live) return;
    const { turn } = this;
    this.setMicrophone('asking');
    const agrees = await this.surroundings.askForMicrophone();
    if (turn !== this.turn) return;
    if (!agrees) return this.setMicrophone('refused');
    try {
      const audio = { echoCancellation: true, noiseSuppression: true, autoGainControl: true };
      const stream = await navigator.mediaDevices.getUserMedia({ audio });
      if (turn === this.turn) this.goLive(stream);
      else for (const track of stream.getTracks()) track.stop();
    } catch (error) {
      if (turn === this.turn) this.setMicrophone((error as Error).name === 'NotAllowedError' ? 'refused' : 'missing');
    }
  }

  stop(): void {
    if (!this.isListening) return;
    this.isListening = false;
    clearInterval(this.timer);
    for (const type of GESTURES) window.removeEventListener(type, this.wake, true);
    document.removeEventListener('visibilitychange', this.apply);
    this.levels = {};
    this.release('off');
    this.apply();
  }

  setMix(mix: Mix): void {
    this.mix = mix;
    this.apply();
  }

  private listen(): void {
    if (this.isListening) return;
    this.isListening = true;
    this.context ??= new AudioContext();
    this.timer = setInterval(() => this.measure(), METER_MILLISECONDS);
    for (const type of GESTURES) window.addEventListener(type, this.wake, true);
    document.addEventListener('visibilitychange', this.apply);
    this.apply();
  }

  private goLive(stream: MediaStream): void {
    const context = this.context as AudioContext;
    const source = context.createMediaStreamSource(stream);
    const meter = this.meterOn(source);
    const mark = new MicrophoneMark(this.surroundings.markWords(), () => this.release('refused'));
    this.live = { stream, source, meter, mark };
    for (const track of stream.getTracks()) track.onended = () => this.release('missing');
    for (const { outgoing } of this.lines.values()) if (outgoing) source.connect(outgoing);
    this.wake();
    this.apply();
    this.setMicrophone('live');
  }

  private release(state: Microphone): void {
    this.turn++;
    for (const track of this.live?.stream.getTracks() ?? []) track.stop();
    this.live?.source.disconnect();
    this.live?.mark.remove();
    this.live = undefined;
    this.setMicrophone(state);
  }

  private readonly wake = (): void => {
    if (this.context?.state !== 'running') this.context?.resume().catch(() => {});
  };

  private readonly apply = (): void => {
    const { context, live, mix } = this;
    if (!context) return;
    // A hidden game does not step, so it cannot tell who is still in earshot.
    const isMuted = mix.muted || document.hidden;
    live?.mark.show(isMuted);
    for (const [id, line] of this.lines) {
      const isUp = this.room?.peer(id)?.connection === line.connection && !line.connection.destroyed;
      if (live && isUp && !line.outgoing) {
        const destination = context.createMediaStreamDestination();
        line.outgoing = new GainNode(context, { gain: 0 });
        live.source.connect(line.outgoing).connect(destination);
        line.connection.addTrack(destination.stream.getAudioTracks()[0], destination.stream);
      }
      if (line.stream && !line.incoming) {
        // Chromium gives Web Audio silence unless an element plays the stream too.
        const element = Object.assign(new Audio(), { srcObject: line.stream, muted: true });
        element.play().catch(() => {});
        const source = context.createMediaStreamSource(line.stream);
        const gain = new GainNode(context, { gain: 0 });
        source.connect(gain).connect(context.destination);
        line.incoming = { source, gain, element, meter: this.meterOn(source) };
      }
      if (line.outgoing) fade(line.outgoing, isMuted ? 0 : (mix.sending[id] ?? 0));
      if (line.incoming) fade(line.incoming.gain, this.isListening ? (mix.hearing[id] ?? 0) : 0);
    }
  };

  private hangUp(id: string): void {
    const { incoming, outgoing } = this.lines.get(id) ?? {};
    this.lines.delete(id);
    if (outgoing) this.live?.source.disconnect(outgoing);
    for (const node of [outgoing, incoming?.source, incoming?.gain]) node?.disconnect();
    if (incoming) incoming.element.srcObject = null;
  }

  private meterOn(source: AudioNode): AnalyserNode {
    const meter = new AnalyserNode(source.context, { fftSize: this.samples.length });
    source.connect(meter);
    return meter;
  }

  private measure(): void {
    const levels: Record<string, number> = {};
    const read = (id: string, meter: AnalyserNode): void => {
      meter.getFloatTimeDomainData(this.samples);
      let peak = (this.levels[id] ?? 0) * LEVEL_DECAY;
      for (const sample of this.samples) peak = Math.max(peak, sample);
      levels[id] = Math.floor(Math.min(1, peak) * 100) / 100;
    };
    if (this.live && this.room && !this.mix.muted) read(this.room.id, this.live.meter);
    for (const [id, { incoming }] of this.lines) if (incoming) read(id, incoming.meter);
    this.levels = levels;
    // Taps inside a sandboxed game do not reach this page's listeners.
    if (navigator.userActivation?.isActive) this.wake();
    this.setMicrophone(this.microphone);
  }

  private setMicrophone(microphone: Microphone): void {
    this.microphone = microphone;
    const report = { type: 'voice' as const, microphone, levels: this.levels };
    const text = JSON.stringify(report);
    if (text !== this.reported) this.surroundings.report(report);
    this.reported = text;
  }
}
